package org.skerry.markov.dynamics.collocation;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.skerry.api.Workbench;
import org.skerry.markov.DoubleDouble;
import org.skerry.markov.Generator;
import org.skerry.markov.WideArray;
import org.skerry.markov.dynamics.derived.Folding;
import org.skerry.markov.solve.Resolvent;
import org.skerry.markov.solve.Side;
import org.skerry.markov.solve.network.Vectors;

/**
 * The periodic distribution z and potential g on one mesh. As for a steady state, each round
 * measures their residuals in double-double and corrects them in doubles. Both hold the nodes of
 * each row side by side; z is weighted, so that it adds up to 1 over all states and nodes.
 */
final class PeriodicMesh {
  /** What a round leaves of the residuals: at the least, and at the most. */
  static final double LEAST_REDUCTION = 1e-5;

  private static final double SHORT_ROUND = 0.05;

  private static final double SAFETY = 10;
  private static final int MOST_IDLE_ROUNDS = 3;

  private final List<Generator> chains;
  private final TimeMesh mesh;
  private final int nodes;
  private final Folding folding;
  private final Workbench bench;
  private final WideArray distribution;
  private final WideArray potential;
  private final MeshResiduals residuals;

  /** Those of the present z and g. */
  private NodeSums sums;

  /** z and g, rounded to doubles. */
  @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
  record Estimate(double[] distribution, double[] potential) {
    double[] on(Side side) {
      return side == Side.FORWARD ? distribution : potential;
    }

    /** Leads from one number of equal steps to another. */
    Estimate interpolated(int from, int to) {
      double[][] weights = TimeMesh.interpolation(from, to);
      double[] z = combined(weights, distribution);
      Vectors.scale((double) from / to, z);
      return new Estimate(z, combined(weights, potential));
    }

    private static double[] combined(double[][] weights, double[] values) {
      int from = weights[0].length;
      double[] result = new double[Math.multiplyExact(values.length / from, weights.length)];
      for (int row = 0; row < values.length / from; row++) {
        double[] own = Arrays.copyOfRange(values, row * from, (row + 1) * from);
        for (int j = 0; j < weights.length; j++) {
          result[row * weights.length + j] = Vectors.dot(weights[j], own);
        }
      }
      return result;
    }
  }

  /** Takes over the first estimate. */
  PeriodicMesh(
      List<Generator> chains,
      TimeCoupling coupling,
      Folding folding,
      Estimate first,
      Workbench bench) {
    this.chains = chains;
    this.folding = folding;
    this.bench = bench;
    mesh = coupling.mesh();
    nodes = mesh.nodes();
    for (Side side : Side.values()) {
      folding.completeRows(side, first.on(side), nodes);
    }
    distribution = new WideArray(first.distribution, new double[first.distribution.length]);
    potential = new WideArray(first.potential, new double[first.potential.length]);
    residuals = new MeshResiduals(chains, coupling, folding, distribution, potential, bench);
    sums = residuals.measure();
  }

  Estimate estimate() {
    return new Estimate(distribution.high(), potential.high());
  }

  /**
   * Refines until the last change, times the share of the residuals that its round left, is far
   * below a relative tolerance, or until rounding stands in the way. A round must have gone before.
   * Its change says nothing, so a short one finds out what it has left.
   */
  MeshResult refine(Corrector corrector, double tolerance) {
    MeshResult result = result();
    double error = Double.POSITIVE_INFINITY;
    double reduction = SHORT_ROUND;
    NodeSums before = sums;
    for (int idle = 0; error > tolerance && idle < MOST_IDLE_ROUNDS; ) {
      double asked = reduction;
      before = sums;
      residuals.addFlows(before);
      double left = correct((side, residual) -> corrector.solve(side, residual, asked));
      MeshResult earlier = result;
      result = result();
      double estimate = SAFETY * Math.max(asked, Math.min(1, left)) * result.distanceFrom(earlier);
      idle += estimate < error / 2 ? 0 : 1;
      error = estimate;
      reduction = Math.max(LEAST_REDUCTION, Math.min(SHORT_ROUND, tolerance / error));
    }
    residuals.addFlows(sums);
    sums.noteChangeOfFlows(before);
    return result.finished(joint(), error);
  }

  /** The present results, to which a finer mesh can be compared, with a guess of their error. */
  MeshResult unchecked(double error) {
    residuals.addFlows(sums);
    return result().finished(new double[0], error);
  }

  MeshResult result() {
    double[] ofRows = new double[folding.rows()];
    for (int row = 0; row < ofRows.length; row++) {
      for (int j = 0; j < nodes; j++) {
        ofRows[row] += distribution.high()[nodes * row + j];
      }
    }
    return new MeshResult(chains, mesh, folding.lumping().toStates(ofRows), sums);
  }

  /** The share of the time in each state and phase. */
  private double[] joint() {
    double[] ofRows = mesh.byPhase(distribution.high());
    int phases = mesh.phases();
    double[] joint = new double[Math.multiplyExact(phases, chains.get(0).graph().states())];
    for (int state = 0; state < joint.length / phases; state++) {
      System.arraycopy(ofRows, phases * folding.rowOf(state), joint, phases * state, phases);
    }
    return joint;
  }

  /** Corrects z and g by the changes that remove their residuals; returns the most that is left. */
  double correct(BiFunction<Side, double[], Resolvent.Solution> solve) {
    double[] left = new double[2];
    bench.inParallel(
        2,
        part -> {
          Resolvent.Solution change =
              part == 0
                  ? solve.apply(Side.FORWARD, residuals.imbalance)
                  : solve.apply(Side.BACKWARD, residuals.residual);
          add(change.values(), part == 0 ? distribution : potential);
          left[part] = change.residual();
        });
    pinPotential();
    sums = residuals.measure();
    return Math.max(left[0], left[1]);
  }

  private static void add(double[] change, WideArray sum) {
    for (int k = 0; k < change.length; k++) {
      set(sum, k, sum.get(k).plus(DoubleDouble.of(change[k])));
    }
  }

  private static void set(WideArray array, int index, DoubleDouble value) {
    array.high()[index] = value.high();
    array.low()[index] = value.low();
  }

  /**
   * A function of the time alone is free in g. With g = 0 in the likeliest state at the end of each
   * phase, an atom that only swings to and fro adds nothing to the drift, so nothing has to cancel.
   * Within a phase the function must be linear, or the steps would not follow it exactly.
   */
  private void pinPotential() {
    double[] z = distribution.high();
    int likeliest = 0;
    for (int k = 0; k < z.length; k++) {
      likeliest = z[k] > z[likeliest] ? k : likeliest;
    }
    var levels = new DoubleDouble[nodes];
    for (int phase = 0; phase < mesh.phases(); phase++) {
      int first = mesh.firstNode(phase);
      int last = mesh.firstNode(phase + 1) - 1;
      DoubleDouble end = level(likeliest / nodes, last);
      DoubleDouble fall = level(likeliest / nodes, Math.floorMod(first - 1, nodes)).minus(end);
      double begins = first == 0 ? 0 : mesh.time(first - 1);
      for (int j = first; j <= last; j++) {
        double left = j == last ? 0 : (mesh.time(last) - mesh.time(j)) / (mesh.time(last) - begins);
        levels[j] = end.plus(fall.times(left));
      }
    }
    for (int here = 0; here < z.length; here += nodes) {
      for (int j = 0; j < nodes; j++) {
        set(potential, here + j, potential.get(here + j).minus(levels[j]));
      }
    }
  }

  /** The mean of g in a row and in its turned image, which keeps the symmetry of g. */
  private DoubleDouble level(int row, int node) {
    DoubleDouble own = potential.get(nodes * row + node);
    return own.plus(potential.get(nodes * folding.turned(row) + node)).times(0.5);
  }
}
