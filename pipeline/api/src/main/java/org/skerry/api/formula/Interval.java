package org.skerry.api.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * All numbers between two ends. Each operation gives an interval that holds every exact result, so
 * it rounds outwards unless nothing was lost. The ends are NaN if some result does not exist.
 */
record Interval(double low, double high) {
  static final Interval ZERO = of(0);
  static final Interval ONE = of(1);

  private static final Interval UNDEFINED = of(Double.NaN);

  /** Below this, what a product has lost may itself underflow. */
  private static final double TINY = 1e-290;

  static Interval of(double value) {
    return new Interval(value, value);
  }

  static Interval around(double value, double radius) {
    return of(value).plus(new Interval(-radius, radius));
  }

  boolean isZero() {
    return low == 0 && high == 0;
  }

  /** The distance from a number to the further end; infinite if the interval is undefined. */
  double reachFrom(double value) {
    Interval offsets = minus(of(value));
    double reach = Math.max(Math.abs(offsets.low), Math.abs(offsets.high));
    return Double.isNaN(reach) ? Double.POSITIVE_INFINITY : reach;
  }

  Interval negated() {
    return new Interval(-high, -low);
  }

  Interval plus(Interval other) {
    return sum(low, other.low).hull(sum(high, other.high));
  }

  Interval minus(Interval other) {
    return plus(other.negated());
  }

  /** An exact zero stays one, whatever the other factor is. */
  Interval times(Interval other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return overCorners(
        other,
        (a, b) -> a * b,
        (a, b) -> a == 0 || b == 0 ? 0 : Math.abs(a * b) < TINY ? 1 : Math.fma(a, b, -a * b));
  }

  Interval over(Interval other) {
    if (other.holdsZero()) {
      return UNDEFINED;
    }
    return overCorners(
        other,
        (a, b) -> a / b,
        (a, b) ->
            a == 0 || Double.isInfinite(b) ? 0 : Math.abs(a) < TINY ? 1 : Math.fma(a / b, b, -a));
  }

  Interval power(Interval exponent) {
    boolean whole = exponent.low == exponent.high && exponent.low == Math.rint(exponent.low);
    if ((low < 0 && !whole) || (holdsZero() && exponent.low < 0)) {
      return UNDEFINED;
    }
    Interval ends = overCorners(exponent, StrictMath::pow, (a, b) -> a == 0 || b == 0 ? 0 : 1);
    return holdsZero() && exponent.low > 0 ? ends.hull(ZERO) : ends;
  }

  Interval absolute() {
    return low >= 0 ? this : high <= 0 ? negated() : new Interval(0, Math.max(-low, high));
  }

  /** The slopes of the absolute value. */
  Interval sign() {
    return new Interval(low > 0 ? 1 : -1, high < 0 ? -1 : 1);
  }

  /** The values of a rising function that is right to one unit in the last place. */
  Interval through(DoubleUnaryOperator rising) {
    return rounded(rising.applyAsDouble(low), 1).hull(rounded(rising.applyAsDouble(high), 1));
  }

  private boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  private Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** For an operation that is monotonic in each operand; {@code lost} is 0 where it is exact. */
  private Interval overCorners(
      Interval other, DoubleBinaryOperator operation, DoubleBinaryOperator lost) {
    Interval all = of(operation.applyAsDouble(low, other.low));
    for (double a : new double[] {low, high}) {
      for (double b : new double[] {other.low, other.high}) {
        all = all.hull(rounded(operation.applyAsDouble(a, b), lost.applyAsDouble(a, b)));
      }
    }
    return all;
  }

  /** Knuth's two-sum finds what the addition has lost. */
  private static Interval sum(double a, double b) {
    double sum = a + b;
    double share = sum - a;
    return rounded(sum, b == 0 ? 0 : (a - (sum - share)) + (b - share));
  }

  private static Interval rounded(double value, double lost) {
    return lost == 0 ? of(value) : new Interval(Math.nextDown(value), Math.nextUp(value));
  }
}
