package org.skerry.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.api.Column;
import org.skerry.api.Row;
import org.skerry.report.rows.RowSet;

/** Finds the values that should have an error and have none, so that nothing vouches for them. */
final class MissingErrors {
  static final String STATUS = "no error bar";

  private static final int MOST_NAMED = 2;

  private final Map<Column, Column> errors = new LinkedHashMap<>();

  MissingErrors(RowSet table) {
    table.columns().stream()
        .filter(table::has)
        .forEach(it -> table.errorOf(it).ifPresent(error -> errors.put(it, error)));
  }

  List<Column> in(Row row) {
    List<Column> missing = new ArrayList<>();
    errors.forEach(
        (column, error) -> {
          if (RowSet.value(row, column) != null
              && !Double.isFinite(RowSet.number(row, error).orElse(Double.NaN))) {
            missing.add(column);
          }
        });
    return missing;
  }

  /** What stands in place of the status {@code ok}. */
  static String status(List<Column> missing) {
    String named = missing.stream().limit(MOST_NAMED).map(Column::name).collect(joining(", "));
    int more = missing.size() - MOST_NAMED;
    return STATUS + " on " + named + (more > 0 ? " and " + more + " more" : "");
  }
}
