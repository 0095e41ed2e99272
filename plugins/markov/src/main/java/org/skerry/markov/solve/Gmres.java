package org.skerry.markov.solve;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.Workbench;

/**
 * Flexible GMRES (Saad, SIAM J. Sci. Comput. 14, 461, 1993) in the norm of a {@link Tree}, so it
 * works on the very quantity that bounds the error. The part of a right-hand side that is
 * proportional to the masses is left alone: on the backward side it is the unknown velocity.
 */
final class Gmres {
  /** The most directions that one call keeps. */
  private static final int DIRECTIONS = 16;

  /** A network of more than so many nodes keeps fewer, and pays with a few more iterations. */
  private static final int HUGE = 5_000_000;

  private static final int DIRECTIONS_IF_HUGE = 10;

  /** A reduction beyond this is lost in the rounding of doubles. */
  private static final double DEEPEST = 1e-13;

  private final Network network;
  private final Solver.Inverse inverse;
  private final Workbench bench;

  /** How a call ended. */
  @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
  record Result(double[] solution, int iterations) {}

  /** The network's masses must add up to one. */
  Gmres(Network network, Solver.Inverse inverse, Workbench bench) {
    this.network = network;
    this.inverse = inverse;
    this.bench = bench;
  }

  static int directions(double nodes) {
    return nodes > HUGE ? DIRECTIONS_IF_HUGE : DIRECTIONS;
  }

  /** Works until the norm of the residual is below the goal, or the directions are used up. */
  Result solve(Side side, double[] rightSide, Tree tree, double goal) {
    double[] vector = tree.weigh(rightSide);
    double[] scratch = new double[vector.length];
    double length = Vectors.length(vector);
    LeastSquares fit = new LeastSquares(length);
    double target = Math.max(goal, DEEPEST * length);
    List<double[]> basis = new ArrayList<>();
    List<double[]> directions = new ArrayList<>();
    while (directions.size() < directions(vector.length) && fit.residual() > target) {
      bench.checkCancelled();
      Vectors.scale(1 / length, vector);
      basis.add(vector);
      double[] direction = tree.unweigh(vector, scratch);
      inverse.solve(side, direction);
      network.multiply(side, direction, scratch);
      vector = tree.weigh(scratch);
      double[] column = orthogonalise(vector, basis);
      length = column[basis.size()];
      if (!fit.add(column)) {
        break;
      }
      directions.add(direction);
    }
    double[] solution = new double[vector.length];
    double[] coefficients = fit.coefficients();
    for (int k = 0; k < directions.size(); k++) {
      Vectors.add(coefficients[k], directions.get(k), solution);
    }
    return new Result(solution, directions.size());
  }

  /** Returns the vector's parts along the basis, and last the length of what is left of it. */
  private static double[] orthogonalise(double[] vector, List<double[]> basis) {
    double[] parts = new double[basis.size() + 1];
    for (int k = 0; k < basis.size(); k++) {
      parts[k] = Vectors.dot(vector, basis.get(k));
      Vectors.add(-parts[k], basis.get(k), vector);
    }
    parts[basis.size()] = Vectors.length(vector);
    return parts;
  }

  /** The small Hessenberg problem, kept triangular by Givens rotations. */
  private static final class LeastSquares {
    private final List<double[]> columns = new ArrayList<>();
    private final double[] cos = new double[DIRECTIONS];
    private final double[] sin = new double[DIRECTIONS];
    private final double[] rightSide = new double[DIRECTIONS + 1];

    LeastSquares(double length) {
      rightSide[0] = length;
    }

    double residual() {
      return Math.abs(rightSide[columns.size()]);
    }

    /** Takes in a column, unless it is zero or not finite. */
    boolean add(double[] column) {
      int last = columns.size();
      for (int k = 0; k < last; k++) {
        rotate(column, k);
      }
      double length = StrictMath.hypot(column[last], column[last + 1]);
      if (length == 0 || !Double.isFinite(length)) {
        return false;
      }
      cos[last] = column[last] / length;
      sin[last] = column[last + 1] / length;
      rotate(column, last);
      rotate(rightSide, last);
      columns.add(column);
      return true;
    }

    private void rotate(double[] values, int k) {
      double upper = values[k];
      values[k] = cos[k] * upper + sin[k] * values[k + 1];
      values[k + 1] = cos[k] * values[k + 1] - sin[k] * upper;
    }

    double[] coefficients() {
      double[] y = rightSide.clone();
      for (int k = columns.size() - 1; k >= 0; k--) {
        y[k] /= columns.get(k)[k];
        for (int i = 0; i < k; i++) {
          y[i] -= y[k] * columns.get(k)[i];
        }
      }
      return y;
    }
  }
}
