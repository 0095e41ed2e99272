package org.skerry.engine.fit.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import org.skerry.api.Internal;

/**
 * The scale on which a number is varied, and on which its error is normal.
 *
 * @param least the lowest value that it may take; it may be infinite, and so may {@code most}
 */
@Internal
public record Coordinate(boolean logarithmic, double least, double most) {
  /** Few enough that a value comes back from its logarithm. */
  private static final MathContext DIGITS = new MathContext(13);

  /** The place of a value on this scale. */
  public double place(double value) {
    return logarithmic ? StrictMath.log(value) : value;
  }

  /** The value at a place, within the bounds. */
  public double value(double place) {
    double value = logarithmic ? StrictMath.exp(place) : place;
    double rounded = Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
    return Math.max(least, Math.min(most, rounded));
  }

  double lowest() {
    return logarithmic && least <= 0 ? Double.NEGATIVE_INFINITY : place(least);
  }

  double highest() {
    return place(most);
  }

  /** The derivative of the value by its place. */
  double stretch(double value) {
    return logarithmic ? value : 1;
  }
}
