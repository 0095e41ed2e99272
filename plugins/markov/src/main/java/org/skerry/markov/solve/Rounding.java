package org.skerry.markov.solve;

/** What the bounds allow for rounding. Each is a generous multiple of the format's last digit. */
final class Rounding {
  /** Relative, for a short calculation in doubles. */
  static final double DOUBLE = 0x1p-50;

  /** Relative, for one in double-double, or for a rate that came from one. */
  static final double WIDE = 0x1p-96;

  private Rounding() {}

  /** For a compensated sum that is rounded to a double, given the summed size of its terms. */
  static double inSum(double sum, double terms) {
    return DOUBLE * Math.abs(sum) + 0x1p-102 * terms;
  }
}
