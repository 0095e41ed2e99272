package org.skerry.api;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/** The numbers that a parameter accepts. NaN is in no range. */
public record Range(double low, boolean includesLow, double high, boolean includesHigh) {

  public static final Range FINITE = new Range(NEGATIVE_INFINITY, false, POSITIVE_INFINITY, false);

  public static Range above(double low) {
    return new Range(low, false, POSITIVE_INFINITY, false);
  }

  public static Range atLeast(double low) {
    return new Range(low, true, POSITIVE_INFINITY, false);
  }

  public Range below(double high) {
    return new Range(low, includesLow, high, false);
  }

  /** This range with its upper end included, which may be infinity. */
  public Range atMost(double high) {
    return new Range(low, includesLow, high, true);
  }

  public boolean contains(double value) {
    return (includesLow ? value >= low : value > low)
        && (includesHigh ? value <= high : value < high);
  }
}
