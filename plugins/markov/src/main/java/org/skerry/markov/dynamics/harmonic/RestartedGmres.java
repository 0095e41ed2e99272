package org.skerry.markov.dynamics.harmonic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.skerry.markov.solve.network.Vectors;

/** GMRES in the plain Euclidean norm, for unknowns that are held as one vector for each node. */
final class RestartedGmres {
  private static final int DIRECTIONS = 16;

  /** A cycle that leaves more than this share of the residual is the last. */
  private static final double STALLED = 0.2;

  private final UnaryOperator<double[][]> operator;
  private final double[][] solution;
  private double[][] residual;

  /** Takes over the right-hand side. The operator must return new arrays. */
  RestartedGmres(UnaryOperator<double[][]> operator, double[][] known) {
    this.operator = operator;
    solution = new double[known.length][known[0].length];
    residual = known;
  }

  double[][] solution() {
    return solution;
  }

  /** The length of the residual. */
  double left() {
    return Math.sqrt(dot(residual, residual));
  }

  /** Iterates until the residual is no longer than this, or stops falling. */
  void reduceTo(double goal) {
    double before = Double.POSITIVE_INFINITY;
    for (double left = left(); left > goal && left < STALLED * before; left = left()) {
      cycle(left, goal);
      before = left;
    }
  }

  private void cycle(double start, double goal) {
    List<double[][]> basis = new ArrayList<>(List.<double[][]>of(scale(1 / start, residual)));
    List<double[]> triangle = new ArrayList<>();
    double[] cosines = new double[DIRECTIONS];
    double[] sines = new double[DIRECTIONS];
    double[] rotated = new double[DIRECTIONS + 1];
    rotated[0] = start;
    for (int k = 0; k < DIRECTIONS && Math.abs(rotated[k]) > goal; k++) {
      double[] column = extend(basis);
      for (int i = 0; i < k; i++) {
        rotate(column, i, cosines[i], sines[i]);
      }
      double length = StrictMath.hypot(column[k], column[k + 1]);
      cosines[k] = column[k] / length;
      sines[k] = column[k + 1] / length;
      rotate(column, k, cosines[k], sines[k]);
      rotate(rotated, k, cosines[k], sines[k]);
      triangle.add(column);
    }
    int size = triangle.size();
    double[] rest = new double[size + 1];
    rest[size] = rotated[size];
    for (int k = size - 1; k >= 0; k--) {
      double part = rotated[k] / triangle.get(k)[k];
      for (int i = 0; i < k; i++) {
        rotated[i] -= part * triangle.get(k)[i];
      }
      add(part, basis.get(k), solution);
      rotate(rest, k, cosines[k], -sines[k]);
    }
    residual = scale(rest[size], basis.get(size));
    for (int k = 0; k < size; k++) {
      add(rest[k], basis.get(k), residual);
    }
  }

  /** Adds a direction, and returns the coordinates of the last one's image. */
  private double[] extend(List<double[][]> basis) {
    int size = basis.size();
    double[][] image = operator.apply(basis.get(size - 1));
    double[] column = new double[size + 1];
    for (int k = 0; k < size; k++) {
      column[k] = dot(image, basis.get(k));
      add(-column[k], basis.get(k), image);
    }
    column[size] = Math.sqrt(dot(image, image));
    basis.add(column[size] == 0 ? image : scale(1 / column[size], image));
    return column;
  }

  private static void rotate(double[] x, int k, double cosine, double sine) {
    double first = cosine * x[k] + sine * x[k + 1];
    x[k + 1] = cosine * x[k + 1] - sine * x[k];
    x[k] = first;
  }

  private static double dot(double[][] x, double[][] y) {
    double sum = 0;
    for (int node = 0; node < x.length; node++) {
      sum += Vectors.dot(x[node], y[node]);
    }
    return sum;
  }

  private static void add(double factor, double[][] x, double[][] sum) {
    for (int node = 0; node < x.length; node++) {
      Vectors.axpy(factor, x[node], sum[node]);
    }
  }

  private static double[][] scale(double factor, double[][] x) {
    Arrays.stream(x).forEach(vector -> Vectors.scale(factor, vector));
    return x;
  }
}
