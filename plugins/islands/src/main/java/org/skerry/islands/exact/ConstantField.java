package org.skerry.islands.exact;

import java.util.Arrays;
import java.util.List;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.MoveClass;
import org.skerry.islands.Rates;
import org.skerry.markov.DoubleDouble;
import org.skerry.markov.Generator;
import org.skerry.markov.Generator.Displacement;

/** The chain of an island in a constant field. */
public final class ConstantField {
  private ConstantField() {}

  /** The generator for {@code rates}, which must be those of {@code field}. */
  public static Generator generator(States states, Rates rates, Field field, Angle direction) {
    double[] high = new double[MoveClass.COUNT];
    double[] low = new double[MoveClass.COUNT];
    double[] resting = new double[MoveClass.COUNT];
    for (int code = 0; code < MoveClass.COUNT; code++) {
      resting[code] = rates.resting(MoveClass.of(code)).high();
      DoubleDouble rate = rates.precisely(MoveClass.of(code));
      high[code] = rate.high();
      low[code] = rate.low();
    }
    Angle across = direction.plus(90);
    return new Generator(
        states.graph(),
        high,
        low,
        new Displacement(steps(states.size(), direction), field.forbidsDriftAlong(direction)),
        new Displacement(steps(states.size(), across), field.forbidsDriftAlong(across)),
        field.isSymmetricAbout(direction) ? States.mirrorIn(direction) : List.of(),
        0,
        resting);
  }

  /**
   * How far each class of move shifts the centre of mass. The two components are rounded to one
   * grid, so that their sums are exact and a closed path adds up to exactly nothing.
   */
  static double[] steps(int size, Angle direction) {
    double grid = Math.ulp(Math.sqrt(2) / size);
    double x = Math.rint(direction.cos().high() / size / grid) * grid;
    double y = Math.rint(direction.sin().high() / size / grid) * grid;
    double[] steps = new double[MoveClass.COUNT];
    Arrays.setAll(steps, code -> MoveClass.of(code).dx() * x + MoveClass.of(code).dy() * y + 0.0);
    return steps;
  }
}
