package org.skerry.markov.solve.krylov;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.solve.network.Equation;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.NetworkInverse;
import org.skerry.markov.solve.network.TreeNorm;
import org.skerry.markov.solve.network.Vectors;

/**
 * Flexible GMRES (Saad, SIAM J. Sci. Comput. 14, 461, 1993) in the norm of a {@link TreeNorm}, so
 * it works on the very quantity that bounds the error. The part of a right-hand side that is
 * proportional to the masses is left alone: on the backward side it is the unknown velocity.
 */
@Internal
public final class Gmres {
  /** The most directions that are kept before a restart. */
  private static final int DIRECTIONS = 16;

  /** A large network keeps fewer, since memory is dear; one of so many nodes would keep one. */
  private static final double NODES_FOR_ONE = 64e6;

  private static final int FEWEST_DIRECTIONS = 2;

  /** A cycle ends early if so few directions bring this reduction, since more would gain little. */
  private static final int FEW_DIRECTIONS = 4;

  private static final double AMPLE_REDUCTION = 0.03;

  /** A call does not restart after so many iterations. */
  private static final int ITERATIONS = 16;

  /** A reduction beyond this is lost in the rounding of doubles. */
  private static final double SMALLEST_REDUCTION = 1e-13;

  private final Operator operator;
  private final NetworkInverse inverse;
  private final Workbench bench;

  /** The left sides of a network's two equations. */
  @FunctionalInterface
  public interface Operator {
    /** Sets b to the left side for x. */
    void multiply(Equation equation, double[] x, double[] b);
  }

  /** How a call ended. */
  @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
  public record Correction(double[] solution, int iterations) {}

  /** The network's masses must add up to one. */
  public Gmres(FluxNetwork network, NetworkInverse inverse, Workbench bench) {
    this((equation, x, b) -> network.multiply(equation, x, b, bench), inverse, bench);
  }

  /** The same for equations that are only near those which the inverse was made for. */
  public Gmres(Operator operator, NetworkInverse inverse, Workbench bench) {
    this.operator = operator;
    this.inverse = inverse;
    this.bench = bench;
  }

  public static int directions(double nodes) {
    return (int)
        Math.max(FEWEST_DIRECTIONS, Math.min(DIRECTIONS, Math.sqrt(NODES_FOR_ONE / nodes)));
  }

  /**
   * Works until the norm of the residual is below the goal, or the iterations are used up. It
   * overwrites the right side.
   */
  public Correction solve(Equation equation, double[] rightSide, TreeNorm tree, double goal) {
    Search search = new Search(equation, tree, rightSide);
    double target = Math.max(goal, SMALLEST_REDUCTION * search.residual);
    while (search.cycle(target) && search.iterations < ITERATIONS) {
      search.restart();
    }
    return new Correction(search.solution, search.iterations);
  }

  /** One call's vectors, which each cycle uses again. */
  private final class Search {
    private final Equation equation;
    private final TreeNorm tree;
    private final double[] solution;

    /** Weighed residuals, at right angles to each other. The first is where a cycle starts. */
    private final List<double[]> basis = new ArrayList<>();

    /** What the inverse makes of each. */
    private final List<double[]> directions = new ArrayList<>();

    private double residual;
    private LeastSquares fit;
    private int iterations;

    Search(Equation equation, TreeNorm tree, double[] rightSide) {
      this.equation = equation;
      this.tree = tree;
      solution = new double[rightSide.length];
      basis.add(rightSide);
      tree.weigh(basis.get(0));
      residual = Vectors.length(basis.get(0));
      fit = new LeastSquares(residual);
    }

    /** Improves the solution, and returns whether another cycle should follow. */
    boolean cycle(double target) {
      boolean growing = true;
      normalise(basis.get(0), residual);
      while (growing && !isComplete() && fit.residual() > target) {
        growing = extend(fit.size());
      }
      double[] coefficients = fit.coefficients();
      for (int k = 0; k < fit.size(); k++) {
        Vectors.axpy(coefficients[k], directions.get(k), solution);
      }
      iterations += fit.size();
      return growing && fit.residual() > target;
    }

    private boolean isComplete() {
      return fit.size() == directions(solution.length)
          || (fit.size() == FEW_DIRECTIONS && fit.residual() < AMPLE_REDUCTION * residual);
    }

    private boolean extend(int k) {
      bench.checkCancelled();
      if (directions.size() == k) {
        directions.add(new double[solution.length]);
        basis.add(new double[solution.length]);
      }
      double[] direction = directions.get(k);
      double[] next = basis.get(k + 1);
      tree.unweigh(basis.get(k), direction);
      inverse.solve(equation, direction);
      operator.multiply(equation, direction, next);
      tree.weigh(next);
      double[] column = orthogonalise(next, basis.subList(0, k + 1));
      normalise(next, column[k + 1]);
      return fit.add(column);
    }

    /** Makes what the last cycle left of the residual the start of the next. */
    void restart() {
      double[] parts = fit.remainder();
      double[] start = basis.get(0);
      Vectors.scale(parts[0], start);
      for (int k = 1; k <= fit.size(); k++) {
        Vectors.axpy(parts[k], basis.get(k), start);
      }
      residual = Vectors.length(start);
      fit = new LeastSquares(residual);
    }
  }

  private static void normalise(double[] vector, double length) {
    Vectors.scale(length == 0 ? 0 : 1 / length, vector);
  }

  /** Returns the vector's parts along the basis, and last the length of what is left of it. */
  private static double[] orthogonalise(double[] vector, List<double[]> basis) {
    double[] parts = new double[basis.size() + 1];
    for (int k = 0; k < basis.size(); k++) {
      parts[k] = Vectors.dot(vector, basis.get(k));
      Vectors.axpy(-parts[k], basis.get(k), vector);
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

    int size() {
      return columns.size();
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

    /** The residual's parts along the basis. */
    double[] remainder() {
      double[] parts = new double[size() + 1];
      parts[size()] = rightSide[size()];
      for (int k = size() - 1; k >= 0; k--) {
        parts[k] = -sin[k] * parts[k + 1];
        parts[k + 1] *= cos[k];
      }
      return parts;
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
