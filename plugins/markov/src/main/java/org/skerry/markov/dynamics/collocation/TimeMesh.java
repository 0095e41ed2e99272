package org.skerry.markov.dynamics.collocation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.skerry.api.Internal;

/**
 * The times at which a master equation is imposed within a span of length 1, and the derivative
 * there, in a form that conserves probability. Node j passes the flux F(j) = p(j) + Σ W(j, k)·(p(k)
 * − p(j)) on to the next, and dp/dt = (F(j) − F(j − 1)) / weight(j). With W = 0 that would be the
 * implicit Euler method, and a Markov chain.
 */
@Internal
public final class TimeMesh {
  private final double[] times;
  private final double[] weights;

  /** W, and the same by columns. */
  private final double[][] rows;

  private final double[][] columns;

  /** The sum of each row, with the entry for the start of an open span, where p counts as 0. */
  private final double[] rowSums;

  /** The first node of each phase, and then the number of nodes. A Fourier node is a phase. */
  private final int[] phaseStarts;

  private TimeMesh(
      double[] times, double[] weights, double[][] rows, double[] rowSums, int[] phaseStarts) {
    this.phaseStarts = phaseStarts;
    this.times = times;
    this.weights = weights;
    this.rows = rows;
    this.rowSums = rowSums;
    columns = new double[rows.length][rows.length];
    for (int j = 0; j < rows.length; j++) {
      for (int k = 0; k < rows.length; k++) {
        columns[k][j] = rows[j][k];
      }
    }
  }

  /**
   * Equal steps round a period, exact for every harmonic that they hold, and damping one that
   * changes its sign at each.
   */
  public static TimeMesh fourier(int nodes) {
    double[] times = new double[nodes];
    double[] weights = new double[nodes];
    // Rounded so that the times half a period apart differ by exactly that.
    int turn = nodes % 2 == 0 ? nodes / 2 : nodes;
    Arrays.setAll(times, j -> ((double) (j % turn) / nodes + 1) - (j < turn ? 1 : 0.5));
    Arrays.fill(weights, 1.0 / nodes);
    double[] byLag = new double[nodes];
    for (int lag = 0; lag < nodes; lag++) {
      byLag[lag] = (nodes % 2 == 0 ? 1 + Math.PI / 2 * (lag % 2 == 0 ? 1 : -1) : 1) / nodes;
      for (int k = 1; 2 * k < nodes; k++) {
        double half = Math.PI * k / nodes;
        byLag[lag] +=
            2 * half / (nodes * StrictMath.sin(half)) * StrictMath.cos(half * (2 * lag + 1));
      }
    }
    double[][] rows = new double[nodes][nodes];
    for (int j = 0; j < nodes; j++) {
      for (int k = 0; k < nodes; k++) {
        rows[j][k] = byLag[Math.floorMod(j - k, nodes)];
      }
    }
    return new TimeMesh(
        times, weights, rows, ones(nodes), IntStream.rangeClosed(0, nodes).toArray());
  }

  /** Leads from values at equal steps to those at others, by the harmonics that both can hold. */
  static double[][] interpolation(int from, int to) {
    double[][] weights = new double[to][from];
    for (int j = 0; j < to; j++) {
      for (int node = 0; node < from; node++) {
        double angle = 2 * Math.PI * ((double) j / to - (double) node / from);
        double sum = 1;
        for (int k = 1; 2 * k < Math.min(from, to); k++) {
          sum += 2 * StrictMath.cos(k * angle);
        }
        weights[j][node] = sum / from;
      }
    }
    return weights;
  }

  private static double[] ones(int length) {
    return DoubleStream.generate(() -> 1).limit(length).toArray();
  }

  /** Round a period of phases with these shares, each in its number of equal, open steps. */
  static TimeMesh inSteps(TimeMesh step, double[] shares, int[] steps) {
    int[] starts = new int[shares.length + 1];
    for (int phase = 0; phase < shares.length; phase++) {
      starts[phase + 1] = starts[phase] + steps[phase] * step.nodes();
    }
    int nodes = starts[shares.length];
    double[] times = new double[nodes];
    double[] weights = new double[nodes];
    double[][] rows = new double[nodes][nodes];
    for (int phase = 0, j = 0; phase < shares.length; phase++) {
      for (double length = shares[phase] / steps[phase]; j < starts[phase + 1]; j++) {
        int own = j % step.nodes();
        int first = j - own;
        times[j] = (first == 0 ? 0 : times[first - 1]) + length * step.times[own];
        weights[j] = length * step.weights[own];
        System.arraycopy(step.rows[own], 0, rows[j], first, step.nodes());
        rows[j][Math.floorMod(first - 1, nodes)] += 1 - step.rowSums[own];
      }
    }
    return new TimeMesh(times, weights, rows, ones(nodes), starts);
  }

  /** One step of the Radau IIA method, of order 2·nodes − 1, for the change since its start. */
  public static TimeMesh radau(int nodes) {
    double[] times = new double[nodes];
    double[] weights = new double[nodes];
    for (int j = 0; j < nodes; j++) {
      double x = j == nodes - 1 ? 1 : radauRoot(nodes, nodes - 1 - j);
      double value = legendre(nodes - 1, x);
      times[j] = (1 + x) / 2;
      weights[j] = times[j] / (nodes * value * nodes * value);
    }
    double[][] slopes = Lagrange.from(0, times).slopes();
    double[][] rows = new double[nodes][nodes];
    for (int j = 0; j < nodes; j++) {
      for (int k = 0; k < nodes; k++) {
        rows[j][k] = (j == 0 ? 0 : rows[j - 1][k]) + weights[j] * slopes[j + 1][k + 1];
      }
    }
    Arrays.setAll(rows[nodes - 1], k -> k == nodes - 1 ? 1 : 0);
    return new TimeMesh(
        times,
        weights,
        rows,
        Arrays.stream(rows).mapToDouble(r -> Arrays.stream(r).reduce(0, Double::sum)).toArray(),
        new int[] {0, nodes});
  }

  /** The root of P(n) − P(n − 1) that is the k-th below 1, by bisection. */
  private static double radauRoot(int n, int k) {
    double low = StrictMath.cos(Math.PI * (k + 0.75) / n);
    double high = StrictMath.cos(Math.PI * (k - 0.25) / n);
    boolean rises = legendre(n, high) > legendre(n - 1, high);
    for (double x = (low + high) / 2; low < x && x < high; x = (low + high) / 2) {
      if (legendre(n, x) > legendre(n - 1, x) == rises) {
        high = x;
      } else {
        low = x;
      }
    }
    return low;
  }

  private static double legendre(int degree, double x) {
    double before = 0;
    double value = 1;
    for (int n = 1; n <= degree; n++) {
      double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
      before = value;
      value = next;
    }
    return value;
  }

  /** The same times with the inverse of W, which undoes this mesh's W where no move is fast. */
  TimeMesh inverse() {
    double[][] inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(rows)).getData();
    double[] sums = rowSums.clone();
    if (Arrays.stream(sums).anyMatch(sum -> sum != 1)) {
      Arrays.setAll(sums, j -> Arrays.stream(inverse[j]).reduce(0, Double::sum));
    }
    return new TimeMesh(times, weights, inverse, sums, phaseStarts);
  }

  int phases() {
    return phaseStarts.length - 1;
  }

  /** The nodes of a phase run from here up to {@code firstNode(phase + 1)}. */
  int firstNode(int phase) {
    return phaseStarts[phase];
  }

  /** The sum over each phase, for each run of values that has one for every node. */
  double[] byPhase(double[] values) {
    double[] sums = new double[values.length / nodes() * phases()];
    for (int k = 0, next = 0; k < sums.length; k++) {
      for (int j = firstNode(k % phases()); j < firstNode(k % phases() + 1); j++) {
        sums[k] += values[next++];
      }
    }
    return sums;
  }

  public int nodes() {
    return times.length;
  }

  public double time(int node) {
    return times[node];
  }

  /** The share of the span that a node stands for in an average. */
  public double weight(int node) {
    return weights[node];
  }

  /**
   * Sets F(j) − p(j), for one state.
   *
   * @param level a value of p, which keeps the digits of a p that hardly changes
   * @param excess p(k) − level
   */
  void corrections(double level, double[] excess, double[] result) {
    for (int j = 0; j < result.length; j++) {
      result[j] = (rowSums[j] - 1) * level - excess[j];
    }
    for (int k = 0; k < result.length; k++) {
      addScaled(excess[k], columns[k], result);
    }
  }

  /** The transpose: given g(j + 1) − g(j), sets what W adds to weight(k)·dg/dt. */
  void adjointCorrections(double[] rises, double[] result) {
    for (int k = 0; k < result.length; k++) {
      result[k] = -rises[k];
    }
    for (int j = 0; j < result.length; j++) {
      addScaled(rises[j], rows[j], result);
    }
  }

  private static void addScaled(double factor, double[] x, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * x[i];
    }
  }
}
