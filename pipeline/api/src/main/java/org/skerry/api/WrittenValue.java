package org.skerry.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A value with its error, as the terminal, the report and the figures all write it. The error has
 * two digits and is rounded up, and the value ends at the error's last digit. Where that would take
 * too many digits, the value is {@code rounded}: it then says so, and never stands beside a ±.
 *
 * @param value such as {@code 3.140e-7}, without any mark
 * @param error such as {@code 2.1e-9}; {@code ?} if it is not known, and {@code 0} if there is none
 * @param rounded whether {@code value} has fewer digits than its error calls for
 */
@Internal
public record WrittenValue(String value, String error, boolean rounded) {
  /** Explains the mark of {@link #marked} and {@link #brief}. */
  public static final String LEGEND = "≈ marks a value that is shown rounder than its error";

  private static final String UNKNOWN = "?";
  private static final int MOST_DIGITS = 7;
  private static final int LEAST_DIGITS = 2;
  private static final MathContext ERROR_DIGITS = new MathContext(2, RoundingMode.UP);
  private static final MathContext SAFE_DIGITS = new MathContext(15);

  /** With at most seven digits. An error that is NaN or infinite is not known. */
  public static WrittenValue of(double value, double error) {
    return of(value, error, MOST_DIGITS);
  }

  public static WrittenValue of(double value, double error, int mostDigits) {
    if (!Double.isFinite(value)) {
      return new WrittenValue(Double.isNaN(value) ? UNKNOWN : value > 0 ? "∞" : "-∞", "0", false);
    }
    BigDecimal exact = decimal(value);
    if (!Double.isFinite(error)) {
      return new WrittenValue(spell(toDigits(exact, LEAST_DIGITS)), UNKNOWN, false);
    }
    BigDecimal shortened = toDigits(exact, mostDigits);
    if (error == 0) {
      return new WrittenValue(spell(shortened), "0", shortened.compareTo(exact) != 0);
    }
    BigDecimal bound = decimal(Math.abs(error)).round(ERROR_DIGITS);
    int decimals = ERROR_DIGITS.getPrecision() - 1 - exponent(bound);
    String written = spell(bound.setScale(decimals, RoundingMode.UNNECESSARY));
    BigDecimal matched = exact.setScale(decimals, RoundingMode.HALF_EVEN);
    if (matched.precision() > mostDigits) {
      return new WrittenValue(spell(shortened), written, shortened.compareTo(matched) != 0);
    }
    boolean drowned = matched.precision() < LEAST_DIGITS;
    return new WrittenValue(
        spell(drowned ? toDigits(exact, LEAST_DIGITS) : matched), written, false);
  }

  public boolean errorIsKnown() {
    return !error.equals(UNKNOWN);
  }

  /** For a cell whose error has a column of its own: {@code 3.140e-7} or {@code ≈7.301637e-6}. */
  public String marked() {
    return rounded ? "≈" + value : value;
  }

  /**
   * For a cell: {@code 3.140e-7 ± 2.1e-9}, {@code 3.1e-7 ± ?}, or {@code ≈7.301637e-6}, which needs
   * the {@link #LEGEND}.
   */
  public String brief() {
    return rounded || error.equals("0") ? marked() : value + " ± " + error;
  }

  /**
   * For a sentence or a tooltip, with no need of a legend: {@code 3.140e-7 ± 2.1e-9 nm/s}, {@code
   * 3.1e-7 nm/s (no error bar)}, or {@code 7.301637e-6 nm/s (rounded; error 5.2e-20)}.
   *
   * @param unit empty if there is none
   */
  public String inWords(String unit) {
    String suffix = unit.isEmpty() ? "" : " " + unit;
    if (rounded) {
      return value
          + suffix
          + (error.equals("0") ? " (rounded)" : " (rounded; error " + error + ")");
    }
    return errorIsKnown() ? brief() + suffix : value + suffix + " (no error bar)";
  }

  private static BigDecimal toDigits(BigDecimal number, int digits) {
    return number.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
  }

  private static String spell(BigDecimal number) {
    if (number.signum() == 0) {
      return "0";
    }
    int exponent = exponent(number);
    return exponent >= -3 && exponent < 6
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  /** The decimal that was likely meant. {@code BigDecimal.valueOf} differs between JDKs. */
  private static BigDecimal decimal(double value) {
    var exact = new BigDecimal(value);
    BigDecimal brief = exact.round(SAFE_DIGITS);
    return brief.doubleValue() == value ? brief : exact;
  }
}
