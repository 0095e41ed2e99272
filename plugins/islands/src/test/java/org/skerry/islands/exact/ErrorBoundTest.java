package org.skerry.islands.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.skerry.api.TaskFailure;
import org.skerry.api.Workbench;
import org.skerry.islands.Model;
import org.skerry.markov.Bounded;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.Solver;
import org.skerry.markov.solve.Solvers;

/** No stated error is below the true one, for any solver at any tolerance. */
class ErrorBoundTest {

  static Stream<Setting> settings() {
    Random random = new Random(1);
    return Stream.concat(
        Stream.generate(() -> Setting.random(random, 5, 100))
            .limit(Boolean.getBoolean("skerry.thorough") ? 200 : 30),
        Stream.of(
            new Setting(Model.REDUCED, 6, 100, 0.02, 0, 0),
            new Setting(Model.REDUCED, 6, 150, 0.4, 25, 0),
            new Setting(Model.REDUCED, 6, 500, 0.06, 45, 45),
            new Setting(Model.FULL, 4, 120, 0.1, 10, 0)));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void boundsHoldAgainstArbitraryPrecision(Setting setting) {
    Oracle truth = new Oracle(setting);
    for (double tolerance : List.of(0.1, 1e-4, 1e-8, 1e-12)) {
      for (Solver solver : List.of(Solvers.GTH, Solvers.MULTILEVEL, Solvers.KRYLOV)) {
        try {
          SteadyState found = Solvers.solve(setting.chain(), solver, tolerance, Workbench.plain());
          check(found, truth, tolerance);
        } catch (TaskFailure declined) {
          assertThat(solver == Solvers.KRYLOV || tolerance < 1e-8)
              .as("may decline at %s: %s", tolerance, declined.getMessage())
              .isTrue();
        }
      }
    }
  }

  private static void check(SteadyState found, Oracle truth, double tolerance) {
    covers(found.velocity(), truth.velocity);
    covers(found.transverseVelocity(), truth.transverse);
    covers(found.diffusion(), truth.diffusion);
    double[] p = found.probability().high();
    assertThat(Arrays.stream(p).min().orElseThrow()).isPositive();
    assertThat(IntStream.range(0, p.length).mapToDouble(k -> gap(p[k], truth.probability[k])).sum())
        .isLessThanOrEqualTo(found.probabilityError());
    double speed = Math.hypot(found.velocity().value(), found.transverseVelocity().value());
    assertThat(found.velocity().error()).isLessThanOrEqualTo(tolerance * speed);
    assertThat(found.diffusion().error())
        .isLessThanOrEqualTo(tolerance * found.diffusion().value());
  }

  private static void covers(Bounded found, BigDecimal truth) {
    // Where symmetry gives exactly 0, the oracle has its own rounding.
    assertThat(gap(found.value(), truth)).isLessThanOrEqualTo(found.error() + 1e-70);
  }

  private static double gap(double value, BigDecimal truth) {
    return new BigDecimal(value).subtract(truth).abs().doubleValue();
  }
}
