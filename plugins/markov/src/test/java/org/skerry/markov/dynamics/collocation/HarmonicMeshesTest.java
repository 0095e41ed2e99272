package org.skerry.markov.dynamics.collocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.api.Workbench;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;

class HarmonicMeshesTest {
  private static final int STATES = 11;
  private static final double TOLERANCE = 1e-8;

  /**
   * A ring of wells and barriers over some decades, which is the same when read backwards from
   * state 0. Moves 2s and 2s + 1 lead from state s up and down, and each is a class of its own.
   */
  private static DoubleFunction<Generator> ring(double decades, double bias) {
    var random = new Random(7);
    double[] wells = random.doubles(STATES).toArray();
    double[] barriers = random.doubles(STATES).toArray();
    int[] targets = new int[2 * STATES];
    int[] reverses = new int[targets.length];
    byte[] classes = new byte[targets.length];
    double[] resting = new double[targets.length];
    double[] steps = new double[targets.length];
    for (int move = 0; move < targets.length; move++) {
      int from = move / 2;
      steps[move] = move % 2 == 0 ? 1 : -1;
      targets[move] = Math.floorMod(from + (int) steps[move], STATES);
      reverses[move] = 2 * targets[move] + 1 - move % 2;
      classes[move] = (byte) move;
      int lower = move % 2 == 0 ? from : targets[move];
      double height =
          wells[Math.min(from, STATES - from)] + barriers[Math.min(lower, STATES - 1 - lower)];
      resting[move] = Math.pow(10, -decades * height / 2);
    }
    var graph =
        new Graph(
            IntStream.rangeClosed(0, STATES).map(state -> 2 * state).toArray(),
            targets,
            classes,
            reverses,
            List.of(IntStream.range(0, STATES).map(state -> (STATES - state) % STATES).toArray()));
    return turns -> {
      double field = bias + (turns < 0.5 ? 1 : -1) * Math.sin(2 * Math.PI * (turns % 0.5));
      return Generator.of(
          graph,
          IntStream.range(0, steps.length)
              .mapToDouble(move -> resting[move] * Math.exp(field * steps[move]))
              .toArray(),
          new Generator.Displacement(steps, false));
    };
  }

  private static void assertHolds(Bounded found, Bounded finer) {
    assertThat(found.value()).isCloseTo(finer.value(), within(found.error() + finer.error()));
  }

  @ParameterizedTest
  @CsvSource({"0.01, 0", "100, 0", "1e5, 0", "1e12, 0", "1, 0.3", "1e4, 0.3", "1e9, 0.3"})
  void agreesWithTheOtherCorrectorOnAFinerMesh(double period, double bias) {
    DoubleFunction<Generator> chainAt = ring(9, bias);
    Workbench bench = Workbench.plain();
    List<Integer> halfTurn = bias == 0 ? List.of(0) : List.of();

    SmoothState found =
        new HarmonicMeshes(chainAt, halfTurn, period, 23, bench).refine(TOLERANCE, 400, bench);

    TimeMesh mesh = TimeMesh.fourier((3 * found.nodes() / 2) | 1);
    List<Generator> chains =
        IntStream.range(0, mesh.nodes()).mapToObj(j -> chainAt.apply(mesh.time(j))).toList();
    MeshResult result = EulerRing.solve(chains, new TimeCoupling(mesh, period), 1e-13, bench);
    SmoothState finer = result.judged(result.error(), result);
    assertThat(result.error()).isLessThan(1e-10);
    assertThat(found.averages().probabilityError()).isLessThan(1.01 * TOLERANCE);
    assertHolds(found.averages().velocity(), finer.averages().velocity());
    assertHolds(found.averages().diffusion(), finer.averages().diffusion());
    for (int k = 0; k < SmoothState.HARMONICS; k++) {
      assertHolds(found.harmonics().get(k).amplitude(), finer.harmonics().get(k).amplitude());
    }
    for (int k = 0; k < 2 * STATES; k++) {
      assertHolds(found.averages().flows().get(k), finer.averages().flows().get(k));
    }
  }
}
