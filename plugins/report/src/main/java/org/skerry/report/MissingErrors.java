package org.skerry.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.api.Column;
import org.skerry.api.Row;
import org.skerry.report.rows.RowSet;

/**
 * Finds the values that nothing vouches for: their error or their interval is missing or infinite.
 */
final class MissingErrors {
  static final String STATUS = "no error bar";

  private static final int MOST_NAMED = 2;

  private static final List<Column.Kind> ENDS =
      List.of(Column.Kind.INTERVAL_LOW, Column.Kind.INTERVAL_HIGH);

  /** For each column, those of its error and of the ends of its interval. */
  private final Map<Column, List<Column>> errors = new LinkedHashMap<>();

  MissingErrors(RowSet table) {
    for (Column column : table.columns()) {
      List<Column> own = new ArrayList<>(table.errorOf(column).stream().toList());
      ENDS.forEach(end -> table.companion(column, end).ifPresent(own::add));
      if (!own.isEmpty() && table.has(column)) {
        errors.put(column, own);
      }
    }
  }

  List<Column> in(Row row) {
    List<Column> missing = new ArrayList<>();
    errors.forEach(
        (column, own) -> {
          if (RowSet.value(row, column) != null && !allFinite(row, own)) {
            missing.add(column);
          }
        });
    return missing;
  }

  private static boolean allFinite(Row row, List<Column> columns) {
    for (Column column : columns) {
      if (!Double.isFinite(RowSet.number(row, column).orElse(Double.NaN))) {
        return false;
      }
    }
    return true;
  }

  /** What stands in place of the status {@code ok}. */
  static String status(List<Column> missing) {
    String named = missing.stream().limit(MOST_NAMED).map(Column::name).collect(joining(", "));
    int more = missing.size() - MOST_NAMED;
    return STATUS + " on " + named + (more > 0 ? " and " + more + " more" : "");
  }
}
