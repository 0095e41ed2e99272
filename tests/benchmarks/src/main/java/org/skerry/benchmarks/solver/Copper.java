package org.skerry.benchmarks.solver;

import java.math.BigDecimal;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.RateLaw;
import org.skerry.islands.Rates;
import org.skerry.islands.exact.ConstantField;
import org.skerry.islands.exact.States;
import org.skerry.markov.Generator;

/** The chain of a copper island that is pushed along the x axis. */
final class Copper {
  private static final RateLaw LAW =
      (before, after) -> BigDecimal.valueOf(258 + 260L * Math.max(0, before - after), 3);

  private Copper() {}

  static Generator chain(States states, double temperature, double strength) {
    Field field = new Field(strength, Angle.of(0));
    return ConstantField.generator(states, new Rates(LAW, temperature, field), field, Angle.of(0));
  }
}
