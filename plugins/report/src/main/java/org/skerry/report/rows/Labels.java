package org.skerry.report.rows;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Row;

/** How numbers, columns and points are spelt for a reader. */
@Internal
public final class Labels {
  /** The unit of a bare period. */
  public static final String HOP_TIMES = "hop times";

  private static final MathContext VALUE = new MathContext(7);
  private static final MathContext ERROR = new MathContext(2, RoundingMode.UP);
  private static final MathContext SAFE_DIGITS = new MathContext(15);
  private static final int LONGEST_VALUE = 60;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Labels() {}

  public static String value(Object value) {
    return value instanceof Double number ? rounded(number, VALUE) : value.toString();
  }

  /** A value with all the digits that tell it from another. */
  public static String inFull(Object value) {
    return value instanceof Double number ? rounded(number, new MathContext(17)) : value.toString();
  }

  /** Two digits, and never less than the error itself. */
  public static String error(double error) {
    return rounded(error, ERROR);
  }

  public static String brief(double value) {
    return rounded(value, new MathContext(3));
  }

  public static String cell(Row row, Column column) {
    Object value = RowSet.value(row, column);
    if (value == null) {
      return "";
    }
    boolean isError =
        column.kind() == Column.Kind.ERROR_BOUND || column.kind() == Column.Kind.STANDARD_ERROR;
    return isError && value instanceof Double error ? error(error) : value(value);
  }

  private static String rounded(double value, MathContext digits) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "∞" : "-∞";
    }
    BigDecimal number = decimal(value).round(digits).stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** The decimal that was likely typed. {@code BigDecimal.valueOf} differs between JDKs. */
  private static BigDecimal decimal(double value) {
    var exact = new BigDecimal(value);
    BigDecimal brief = exact.round(SAFE_DIGITS);
    return brief.doubleValue() == value ? brief : exact;
  }

  public static String powerOfTen(int exponent) {
    StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
    Integer.toString(Math.abs(exponent))
        .chars()
        .forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }

  /** A column's name in words. An estimate goes by that of its quantity. */
  public static String name(Column column) {
    boolean hasSubject = column.kind() == Column.Kind.ESTIMATE && !column.subject().isEmpty();
    return (hasSubject ? column.subject() : column.name()).replace('_', ' ');
  }

  /** The unit of a column's numbers. That of a time has none, as its cells may hold their own. */
  public static String unit(Column column) {
    if (!column.unit().isEmpty()) {
      return column.unit();
    }
    if (column.meaning().startsWith("period of the ")) {
      return HOP_TIMES;
    }
    return column.meaning().contains("inverse attempt frequencies") ? "1 / attempt frequency" : "";
  }

  /** Such as "size 7, temperature 600 K". Parameters that the row lacks are left out. */
  public static String point(Row row, List<Column> parameters) {
    return parameters.stream()
        .filter(column -> row.values().containsKey(column.name()))
        .map(column -> setting(column, row.values().getOrDefault(column.name(), "")))
        .collect(joining(", "));
  }

  public static String setting(Column column, Object value) {
    if (column.name().equals(RowSet.CASE)) {
      return value(value);
    }
    boolean measure = value instanceof Number number && Double.isFinite(number.doubleValue());
    String unit = measure ? unit(column).replaceFirst("^1 /", "/") : "";
    return name(column)
        + " "
        + inASentence(value(value))
        + (unit.isEmpty() || unit.equals("°") ? "" : " ")
        + unit;
  }

  /** The start of a long list says nothing, so only its tag remains. */
  public static String inASentence(String text) {
    return text.length() > LONGEST_VALUE && text.startsWith("[")
        ? "as listed" + tag(text)
        : abridged(text);
  }

  private static String tag(String text) {
    return " #" + Integer.toHexString(text.hashCode());
  }

  /** A long value, such as a list of rules, as its start and a tag that tells it from another. */
  public static String abridged(String text) {
    return text.length() <= LONGEST_VALUE ? text : shortened(text, LONGEST_VALUE / 3) + tag(text);
  }

  public static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }
}
