package org.skerry.markov.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.Solvers;

class PeriodicSolverTest {
  private static final int STATES = 6;

  private static SteadyState steady(Generator chain) {
    return Solvers.solve(chain, 1e-10, Workbench.plain());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e2, 1e4, 1e6, 1e9})
  void agreesWithDenseMatricesWithinItsErrors(double period) {
    Random random = new Random(Double.hashCode(period));
    for (int trial = 0; trial < 3; trial++) {
      List<Links> phases = List.of(new Links(), new Links());
      Links both = new Links();
      for (int link = 0; link < 2 * STATES; link++) {
        int from = link % STATES;
        int to = link < STATES ? (from + 1) % STATES : random.nextInt(STATES);
        double scale = Math.pow(10, -6 * random.nextDouble());
        double step = random.nextInt(3) - 0.5;
        for (int k = 0; k < 2; k++) {
          double rate = scale * Math.exp(random.nextGaussian());
          double back = scale * Math.exp(random.nextGaussian());
          phases.get(k).add(from, to, rate, back, step);
          both.add(2 * from + k, 2 * to + k, rate, back, step);
        }
      }
      double[] stays = {0.3 * period, 0.7 * period};
      List<Phase> clock = new ArrayList<>();
      for (int k = 0; k < 2; k++) {
        Generator chain = phases.get(k).chain();
        clock.add(new Phase(chain, steady(chain), stays[k]));
      }
      for (int state = 0; state < STATES; state++) {
        both.add(2 * state, 2 * state + 1, 1 / stays[0], 1 / stays[1], 0);
      }

      PeriodicState found =
          PeriodicSolver.solve(clock, both.chain(), steady(both.chain()), 1e-8, Workbench.plain());

      DenseClock exact = DenseClock.of(clock);
      assertThat(found.velocity().value())
          .isCloseTo(exact.velocity(), within(found.velocity().error()));
      assertThat(found.diffusion().value())
          .isCloseTo(exact.diffusion(), within(found.diffusion().error()));
      assertThat(found.diffusion().error()).isLessThan(2e-8 * exact.diffusion());
    }
  }
}
