package org.skerry.markov.dynamics.collocation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Internal;
import org.skerry.api.TaskFailure;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.dynamics.derived.QuietBench;
import org.skerry.markov.solve.network.Unsolved;

/**
 * Finds the periodic state of a chain whose rates change smoothly, by Fourier collocation. Its
 * error falls exponentially with the number of nodes, so the difference from a coarser mesh is a
 * generous estimate of it. See docs/methods.md, "Smooth drives".
 */
@Internal
public final class SmoothSolver {
  /** Each mesh has so many times the nodes of the last. */
  private static final double GROWTH = 1.3;

  private static final int MOST_NODES = 1200;

  /** Where the rates span more, the preconditioner of harmonic balance needs too many digits. */
  private static final double MILD = 1e16;

  private final DoubleFunction<Generator> chainAt;
  private final double period;
  private final Workbench bench;

  private SmoothSolver(DoubleFunction<Generator> chainAt, double period, Workbench bench) {
    this.chainAt = chainAt;
    this.period = period;
    this.bench = bench;
  }

  /**
   * The nodes of the first mesh. It is seldom more than two meshes from the last.
   *
   * @param swing the most by which the logarithm of a rate departs from its mean
   */
  public static int firstNodes(double swing, double tolerance) {
    return odd(
        Math.max(9, Math.min(MOST_NODES / 2.0, -StrictMath.log(tolerance) * (0.6 + 0.6 * swing))));
  }

  private static int odd(double nodes) {
    return (int) Math.ceil(nodes) | 1;
  }

  /**
   * The periodic state, with v, D, the harmonics and the probabilities to the relative tolerance.
   *
   * @param chainAt the chain at each part of the period, from 0 to 1; all have one graph, one
   *     displacement and one mirror
   * @param halfTurn symmetries of the graph that, applied in turn, reverse every step and make of
   *     each chain the one half a period later; empty if there are none
   * @param period above 0, and possibly infinite
   * @throws TaskFailure if the errors stay above the tolerance
   */
  public static SmoothState solve(
      DoubleFunction<Generator> chainAt,
      List<Integer> halfTurn,
      double period,
      int firstNodes,
      double tolerance,
      Workbench bench) {
    var solver = new SmoothSolver(chainAt, period, new QuietBench(bench));
    Optional<SmoothState> quick =
        Double.isFinite(period) && isMild(chainAt.apply(0).restingRates())
            ? solver.byHarmonicBalance(halfTurn, firstNodes, tolerance, bench)
            : Optional.empty();
    return quick.orElseGet(() -> solver.fromScratch(firstNodes, tolerance, bench));
  }

  /** Whether a chain with these rates is first tried by harmonic balance, the cheaper method. */
  public static boolean isMild(double[] rates) {
    DoubleSummaryStatistics span = Arrays.stream(rates).filter(it -> it > 0).summaryStatistics();
    return span.getMax() < MILD * span.getMin();
  }

  private Optional<SmoothState> byHarmonicBalance(
      List<Integer> halfTurn, int firstNodes, double tolerance, Workbench progress) {
    try {
      return Optional.of(
          new HarmonicMeshes(chainAt, halfTurn, period, firstNodes, bench)
              .refine(tolerance, MOST_NODES, progress));
    } catch (Unsolved gaveUp) {
      progress.diagnostic("abandoned_method", gaveUp.reason());
      return Optional.empty();
    }
  }

  private SmoothState fromScratch(int firstNodes, double tolerance, Workbench progress) {
    Stream<MeshSequence.Attempt> meshes =
        Stream.iterate(firstNodes, nodes -> nodes <= MOST_NODES, nodes -> odd(GROWTH * nodes))
            .map(nodes -> aim -> on(TimeMesh.fourier(nodes), aim));
    return MeshSequence.refine(meshes.toList(), tolerance, progress);
  }

  private MeshResult on(TimeMesh mesh, double aim) {
    List<Generator> chains =
        IntStream.range(0, mesh.nodes()).mapToObj(j -> chainAt.apply(mesh.time(j))).toList();
    if (Double.isInfinite(period)) {
      return FrozenMesh.solve(chains, mesh, aim, bench);
    }
    return EulerRing.solve(chains, new TimeCoupling(mesh, period), aim, bench);
  }
}
