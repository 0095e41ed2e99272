package org.skerry.cli.views;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.skerry.provenance.Json;

/** A value and its interval, with two digits of the shorter arm. The ends are rounded outwards. */
record IntervalText(double value, double low, double high) {
  private static final int LEAST_DIGITS = 3;

  /** The value with the digits that the interval calls for, or else as it was {@code written}. */
  String centre(String written) {
    String rounded = Text.rounded(value, digits());
    return rounded.length() < written.length() ? rounded : written;
  }

  /** Such as {@code [2.1e-7, 4.5e-7]}. */
  String ends() {
    return "[" + end(low, RoundingMode.FLOOR) + ", " + end(high, RoundingMode.CEILING) + "]";
  }

  private String end(double end, RoundingMode outwards) {
    if (!Double.isFinite(end)) {
      return Double.isNaN(end) ? "?" : Json.plain(end);
    }
    var typed = new BigDecimal(Json.plain(end));
    return Json.plain(typed.round(new MathContext(digits(), outwards)).doubleValue());
  }

  private int digits() {
    double shorter = Math.min(value - low, high - value);
    double arm = shorter > 0 ? shorter : high - low;
    double digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(arm)) + 2;
    return digits > LEAST_DIGITS ? (int) Math.min(Text.SHOWN_DIGITS, digits) : LEAST_DIGITS;
  }
}
