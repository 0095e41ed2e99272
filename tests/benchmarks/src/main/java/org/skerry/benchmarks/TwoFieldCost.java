package org.skerry.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.skerry.api.Workbench;
import org.skerry.islands.Alternation;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.Model;
import org.skerry.islands.RateLaw;
import org.skerry.islands.Rates;
import org.skerry.islands.exact.ConstantField;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.TwoFields;
import org.skerry.markov.Generator;
import org.skerry.markov.solve.Solvers;

/**
 * What a point with Markov switching costs, in points of one of its two fields held constant. The
 * argument is the size, 12 by default. All solves run on one thread, after one to warm up.
 */
public final class TwoFieldCost {
  private static final double TEMPERATURE = 500;
  private static final Angle AXIS = Angle.of(0);
  private static final RateLaw COPPER =
      (before, after) -> BigDecimal.valueOf(258 + 260L * Math.max(0, before - after), 3);

  private record Drive(String name, Field first, Field second, double share) {}

  private TwoFieldCost() {}

  public static void main(String[] arguments) {
    int size = arguments.length == 0 ? 12 : Integer.parseInt(arguments[0]);
    States states = States.enumerate(Model.REDUCED, size, Workbench.plain());
    var unused = seconds(() -> constant(states, field(0.06, 0)));
    double onAxis = seconds(() -> constant(states, field(0.06, 0)));
    print("0.06 eV along the axis: %.2f s%n", onAxis);
    for (Drive drive :
        List.of(
            new Drive("ratchet", field(0.06, 0), field(0.02, 180), 0.25),
            new Drive("pulsed", field(0.06, 10), field(0.06, -10), 0.5),
            new Drive("no symmetry", field(0.06, 10), field(0.03, 130), 0.4))) {
      double constant =
          (seconds(() -> constant(states, drive.first()))
                  + seconds(() -> constant(states, drive.second())))
              / 2;
      print("%s; one of its fields alone, on average: %.2f s%n", drive.name(), constant);
      for (double period : new double[] {1, 1e2, 1e4, 1e9}) {
        double time = seconds(() -> doubled(states, drive, period));
        print(
            "  period %.0e: %.2f s = %.1f of those = %.1f along the axis%n",
            period, time, time / constant, time / onAxis);
      }
    }
  }

  private static Field field(double strength, double degrees) {
    return new Field(strength, Angle.of(degrees));
  }

  private static Generator constant(States states, Field field) {
    return ConstantField.generator(states, new Rates(COPPER, TEMPERATURE, field), field, AXIS);
  }

  private static Generator doubled(States states, Drive drive, double period) {
    double unit = Math.exp((0.258 - drive.first().strength()) / (Rates.BOLTZMANN * TEMPERATURE));
    var both = new Alternation(drive.first(), drive.second(), drive.share(), period * unit, false);
    return new TwoFields(COPPER, TEMPERATURE, both, AXIS).doubled(states);
  }

  private static double seconds(Supplier<Generator> chain) {
    long start = System.nanoTime();
    var unused = Solvers.solve(chain.get(), 1e-8, Workbench.plain());
    return (System.nanoTime() - start) / 1e9;
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
