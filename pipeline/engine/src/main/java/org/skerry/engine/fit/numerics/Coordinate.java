package org.skerry.engine.fit.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import org.skerry.api.Internal;

/**
 * The scale on which a number is varied, and on which its error is normal.
 *
 * @param logarithmic if so, both bounds are on one side of zero
 * @param least the lowest value that it may take; it may be infinite, and so may {@code most}
 */
@Internal
public record Coordinate(boolean logarithmic, double least, double most) {
  /** Few enough that a value comes back from its logarithm. */
  private static final MathContext DIGITS = new MathContext(13);

  /** The logarithmic scale through a value that is not zero, within the same bounds. */
  public Coordinate logarithmicAt(double value) {
    return value > 0
        ? new Coordinate(true, Math.max(0, least), most)
        : new Coordinate(true, least, Math.min(0, most));
  }

  /** The place of a value on this scale. It rises with the value, also where that is negative. */
  public double place(double value) {
    return logarithmic ? sign() * StrictMath.log(Math.abs(value)) : value;
  }

  /** The value at a place, within the bounds. */
  public double value(double place) {
    double value = logarithmic ? sign() * StrictMath.exp(sign() * place) : place;
    double rounded = Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
    return Math.max(least, Math.min(most, rounded));
  }

  double lowest() {
    return place(least);
  }

  double highest() {
    return place(most);
  }

  /** The derivative of the value by its place. */
  double stretch(double value) {
    return logarithmic ? Math.abs(value) : 1;
  }

  /** −1 on a logarithmic scale of negative values, and otherwise 1. */
  int sign() {
    return logarithmic && most <= 0 ? -1 : 1;
  }
}
