package org.skerry.markov.dynamics.collocation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.dynamics.derived.Folding;
import org.skerry.markov.dynamics.harmonic.DriveFactors;
import org.skerry.markov.dynamics.harmonic.HarmonicBalance;
import org.skerry.markov.solve.network.Unsolved;
import org.skerry.markov.solve.network.Vectors;

/**
 * Solves one Fourier mesh after another by harmonic balance, each from the solution on the last.
 * The early ones are only solved roughly. They tell how fast the error falls with the nodes, and so
 * which two meshes will agree.
 */
final class HarmonicMeshes {
  /** A mesh has so many times the nodes of the last: at the least, at first, and at the most. */
  private static final double LEAST_GROWTH = 1.15;

  private static final double EARLY_GROWTH = 1.4;
  private static final double MOST_GROWTH = 2;

  /** The parts of the tolerance that are left to the iterations, and to the coarser mesh. */
  private static final double ITERATIONS = 0.3;

  private static final double COARSER = 0.15;

  /** A mesh is solved to this part of the error that it is expected to have. */
  private static final double ROUGHLY = 0.03;

  /** Two meshes tell the error of the coarser if they differ by so many times their own. */
  private static final double SIGNIFICANT = 3;

  /** So many meshes that should agree, and do no better than the last, show up rounding. */
  private static final int MOST_IDLE_MESHES = 3;

  private static final double MOST_SENSITIVITY = 1e3;

  private final DoubleFunction<Generator> chainAt;
  private final double period;
  private final int firstNodes;
  private final Folding folding;
  private final DriveFactors factors;
  private final Workbench bench;

  /** The solution on the last mesh, and its nodes. */
  private Optional<PeriodicMesh.Estimate> last = Optional.empty();

  private int lastNodes;

  /** The error of the results over what the iterations expected, when that was last checked. */
  private double sensitivity = 1;

  /** The error of a mesh, and how much its logarithm falls with each further node. */
  private record Trend(int nodes, double error, double fall) {
    double errorAt(int more) {
      return error * StrictMath.exp(-fall * (more - nodes));
    }

    double nodesFor(double wanted) {
      return fall > 0 ? nodes + StrictMath.log(error / wanted) / fall : Double.POSITIVE_INFINITY;
    }

    Trend atMost(int more, double found) {
      return new Trend(more, Math.max(Double.MIN_NORMAL, Math.min(found, errorAt(more))), fall);
    }

    Trend then(int more, double found) {
      double least = Math.max(found, Double.MIN_NORMAL);
      return new Trend(more, least, Math.max(0, StrictMath.log(error / least)) / (more - nodes));
    }
  }

  /** Takes the arguments of {@link SmoothSolver#solve}. */
  HarmonicMeshes(
      DoubleFunction<Generator> chainAt,
      List<Integer> halfTurn,
      double period,
      int firstNodes,
      Workbench bench) {
    this.chainAt = chainAt;
    this.period = period;
    this.firstNodes = firstNodes;
    this.bench = bench;
    folding = new Folding(chainAt.apply(0), halfTurn);
    factors = new DriveFactors(chainAt, folding, period, firstNodes / 2 * 2, bench);
  }

  /**
   * The periodic state, to a relative tolerance.
   *
   * @throws Unsolved if the iterations stall, or the nodes run out
   */
  SmoothState refine(double tolerance, int mostNodes, Workbench progress) {
    var trend = new Trend(0, 1, -StrictMath.log(tolerance) / (1.5 * firstNodes));
    int nodes = rounded(Math.max(9, 0.6 * firstNodes));
    double lastDistance = 1;
    Optional<MeshResult> coarser = Optional.empty();
    for (int meshes = 1, idle = 0; nodes <= mostNodes && idle < MOST_IDLE_MESHES; meshes++) {
      int before = lastNodes;
      double aim = Math.max(ITERATIONS * tolerance, ROUGHLY * trend.errorAt(nodes));
      MeshResult fine = solve(nodes, aim, meshes == 1 || trend.errorAt(before) < 10 * tolerance);
      if (!(fine.error() <= aim)) {
        break;
      }
      if (coarser.isPresent()) {
        double distance = fine.distanceFrom(coarser.get());
        double error = MeshSequence.SAFETY * distance + fine.error();
        if (error <= tolerance && fine.isChecked()) {
          progress.diagnostic("time_nodes", nodes);
          return fine.judged(error, coarser.get());
        }
        idle += fine.isChecked() && distance > lastDistance / 2 ? 1 : 0;
        lastDistance = distance;
        boolean telling = distance > SIGNIFICANT * (coarser.get().error() + fine.error());
        trend = telling ? trend.then(before, distance) : trend.atMost(before, distance);
      }
      coarser = Optional.of(fine);
      progress.progress(meshes / (meshes + 4.0));
      double most = nodes * (meshes < 3 ? EARLY_GROWTH : MOST_GROWTH);
      nodes =
          rounded(
              Math.max(LEAST_GROWTH * nodes, Math.min(most, trend.nodesFor(COARSER * tolerance))));
    }
    throw new Unsolved("harmonic balance stalled at " + lastNodes + " nodes");
  }

  /** A half turn needs an even number. Otherwise an odd one has no harmonic to damp. */
  private int rounded(double nodes) {
    return folding.isHalved() ? 2 * (int) Math.ceil(nodes / 2) : (int) Math.ceil(nodes) | 1;
  }

  /** The error is checked on the first mesh, which is cheap, and on one that may be the last. */
  private MeshResult solve(int nodes, double aim, boolean checked) {
    TimeMesh mesh = TimeMesh.fourier(nodes);
    List<Generator> chains =
        IntStream.range(0, nodes).mapToObj(j -> chainAt.apply(mesh.time(j))).toList();
    var balance = new HarmonicBalance(chains, factors, bench);
    PeriodicMesh.Estimate first =
        last.map(it -> it.interpolated(lastNodes, nodes)).orElseGet(() -> rough(balance, nodes));
    var solver = new PeriodicMesh(chains, new TimeCoupling(mesh, period), folding, first, bench);
    last = Optional.of(solver.estimate());
    lastNodes = nodes;
    double goal = aim / sensitivity;
    double reached =
        solver.correct((side, residual) -> balance.approach(side, residual, first.on(side), goal));
    if (!checked || !(reached <= goal)) {
      return solver.unchecked(reached * sensitivity);
    }
    MeshResult rough = solver.result();
    MeshResult refined = solver.refine(balance::solve, aim);
    sensitivity = Math.max(1, Math.min(MOST_SENSITIVITY, refined.distanceFrom(rough) / goal));
    return refined;
  }

  private static PeriodicMesh.Estimate rough(HarmonicBalance balance, int nodes) {
    double[] distribution = balance.roughDistribution();
    Vectors.scale(1.0 / nodes, distribution);
    return new PeriodicMesh.Estimate(distribution, new double[distribution.length]);
  }
}
