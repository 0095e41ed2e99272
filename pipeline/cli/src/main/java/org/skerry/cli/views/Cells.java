package org.skerry.cli.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Column;
import org.skerry.api.WrittenValue;
import org.skerry.engine.workflow.LongValues;
import org.skerry.provenance.Json;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** Writes the cells of a table so that none looks better than it is. */
final class Cells {
  static final String NO_ERROR_BAR = "no error bar";

  /** An exact value that has so many certain digits stands without its bound. */
  private static final int ENOUGH_DIGITS = 4;

  private static final int LONGEST_STATUS = 28;

  /** The column that holds the error of each column that has one. */
  private final Map<Heading, Column> errors = new HashMap<>();

  /** The names of the columns with the two ends of an interval, by that of their subject. */
  private final Map<String, String> lows = new HashMap<>();

  private final Map<String, String> highs = new HashMap<>();

  Cells(Table table) {
    for (Heading heading : table.headings(Part.RESULT)) {
      errorOf(heading, table).ifPresent(error -> errors.put(heading, error));
      Column column = heading.column();
      if (column.kind() == Column.Kind.INTERVAL_LOW) {
        lows.put(column.subject(), column.name());
      } else if (column.kind() == Column.Kind.INTERVAL_HIGH) {
        highs.put(column.subject(), column.name());
      }
    }
  }

  static Optional<Column> errorOf(Heading subject, Table table) {
    return table.headings().stream()
        .map(Heading::column)
        .filter(it -> it.subject().equals(subject.name()))
        .filter(
            it -> it.kind() == Column.Kind.STANDARD_ERROR || it.kind() == Column.Kind.ERROR_BOUND)
        .min(Comparator.comparing(Column::kind));
  }

  /** A value stands with its error, with a sign that it has none, or with certain digits only. */
  String text(Map<String, Object> row, Heading heading) {
    Object value = row.get(heading.name());
    if (heading.part() == Part.STATUS) {
      // The reason of a failure is long, and is printed apart.
      return Text.clipped(
          status(row).replaceFirst("(?s)^([\\w-]+): .*", "$1 failed"), LONGEST_STATUS);
    }
    if (heading.part() == Part.POINT || !(value instanceof Double number)) {
      return LongValues.abridged(Text.cell(value));
    }
    String text = withError(number, row, heading);
    return interval(row, heading)
        .map(it -> (text.contains("±") ? text : it.centre(text)) + " " + it.ends())
        .orElse(text);
  }

  /** What the uncertainty of the parameters leaves of a value, unless it leaves it as it is. */
  Optional<IntervalText> interval(Map<String, Object> row, Heading heading) {
    return row.get(heading.name()) instanceof Double value
            && row.get(lows.getOrDefault(heading.name(), "")) instanceof Double low
            && row.get(highs.getOrDefault(heading.name(), "")) instanceof Double high
            && low < high
        ? Optional.of(new IntervalText(value, low, high))
        : Optional.empty();
  }

  private String withError(double number, Map<String, Object> row, Heading heading) {
    Column column = errors.get(heading);
    if (column == null || !Double.isFinite(number)) {
      return Text.cell(number);
    }
    double error =
        row.get(column.name()) instanceof Double stated
            ? stated
            : lacksErrorBar(row, heading) ? Double.NaN : 0;
    int certain = certainDigits(number, error);
    return certain >= (column.kind() == Column.Kind.ERROR_BOUND ? ENOUGH_DIGITS : Text.SHOWN_DIGITS)
        ? Text.rounded(number, certain)
        : WrittenValue.of(number, error, Integer.MAX_VALUE).brief();
  }

  /** So many of the digits shown that the error is at most half a unit of the last. */
  private static int certainDigits(double value, double error) {
    if (error == 0) {
      return Text.SHOWN_DIGITS;
    }
    double digits = Math.floor(Math.log10(Math.abs(value))) + 1 - Math.ceil(Math.log10(2 * error));
    return digits > 0 ? (int) Math.min(Text.SHOWN_DIGITS, digits) : 0;
  }

  /** Whether a cell has lost digits that no error beside it accounts for. */
  boolean isRounded(Map<String, Object> row, Heading heading) {
    String text = text(row, heading);
    return row.get(heading.name()) instanceof Double number
        && !text.contains("±")
        && !text.equals(Json.plain(number));
  }

  /** The row's own status, unless that is {@code ok} and a simulated value has no error bar. */
  String status(Map<String, Object> row) {
    String status = String.valueOf(row.getOrDefault(Table.STATUS, Table.OK));
    return status.equals(Table.OK) && !withoutErrorBar(row).isEmpty() ? NO_ERROR_BAR : status;
  }

  /** The names of the row's statistical values that have none. */
  List<String> withoutErrorBar(Map<String, Object> row) {
    return errors.keySet().stream()
        .filter(it -> lacksErrorBar(row, it))
        .map(Heading::name)
        .toList();
  }

  private boolean lacksErrorBar(Map<String, Object> row, Heading heading) {
    Column error = errors.get(heading);
    return error != null
        && error.kind() == Column.Kind.STANDARD_ERROR
        && row.containsKey(heading.name())
        && !row.containsKey(error.name());
  }
}
