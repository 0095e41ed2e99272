package org.skerry.markov.dynamics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.skerry.markov.solve.Side;

/**
 * The inner product in which a chain with a given steady state only ever shrinks a vector: Σ p·x·y
 * for functions of the state, and Σ x·y / p for distributions.
 */
final class Metric {
  private final Side side;
  private final double[] steady;

  Metric(Side side, double[] steady) {
    this.side = side;
    this.steady = steady;
  }

  double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = x.length - 1; i >= 0; i--) {
      sum += (side == Side.FORWARD ? x[i] / steady[i] : x[i] * steady[i]) * y[i];
    }
    return sum;
  }

  double length(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** Takes out, in place, the mean of a function or the mass of a distribution. */
  double[] centre(double[] x) {
    double total = 0;
    for (int i = x.length - 1; i >= 0; i--) {
      total += side == Side.FORWARD ? x[i] : x[i] * steady[i];
    }
    for (int i = 0; i < x.length; i++) {
      x[i] -= side == Side.FORWARD ? total * steady[i] : total;
    }
    return x;
  }

  static double[] vector(int length, IntToDoubleFunction entry) {
    double[] vector = new double[length];
    Arrays.setAll(vector, entry);
    return vector;
  }

  /** A new vector, x + factor·y. */
  static double[] plus(double[] x, double factor, double[] y) {
    return add(x.clone(), factor, y);
  }

  /** Adds factor·y to x, in place. */
  static double[] add(double[] x, double factor, double[] y) {
    for (int i = 0; i < x.length; i++) {
      x[i] += factor * y[i];
    }
    return x;
  }

  static double[] scaled(double factor, double[] x) {
    return add(new double[x.length], factor, x);
  }

  /** The plain sum of products, which pairs a distribution with a function. */
  static double pair(double[] x, double[] y) {
    double sum = 0;
    for (int i = x.length - 1; i >= 0; i--) {
      sum += x[i] * y[i];
    }
    return sum;
  }
}
