package org.skerry.report.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Row;

/**
 * A period or a time that was typed with a unit is a text in the table, such as {@code 1e-9 s}.
 * Where all of a parameter's values are, it can be an axis like any number.
 */
final class TimesInSeconds {
  private static final String UNIT = "s";
  private static final Pattern TIME = Pattern.compile("\\d+(\\.\\d+)?([eE]-?\\d+)? " + UNIT);

  private record Converted(Row row, Map<String, Object> values) implements Row {
    @Override
    public Optional<String> task(String stage) {
      return row.task(stage);
    }

    @Override
    public Optional<Artifact> artifact(String stage) {
      return row.artifact(stage);
    }
  }

  private TimesInSeconds() {}

  static RowSet asNumbers(RowSet run) {
    List<Column> times = run.parameters().stream().filter(it -> isATime(it, run)).toList();
    if (times.isEmpty()) {
      return run;
    }
    return new RowSet(
        run.parameters().stream()
            .map(it -> times.contains(it) ? Column.of(it.name(), UNIT, it.meaning()) : it)
            .toList(),
        run.columns(),
        run.rows().stream().map(row -> converted(row, times)).toList());
  }

  /** A row as it was before {@link #asNumbers}. */
  static Row original(Row row) {
    return row instanceof Converted converted ? original(converted.row()) : row;
  }

  private static boolean isATime(Column parameter, RowSet run) {
    return !parameter.name().equals(RowSet.CASE)
        && run.has(parameter)
        && !run.isNumeric(parameter)
        && run.rows().stream()
            .map(row -> RowSet.value(row, parameter))
            .allMatch(it -> it == null || isALimit(it) || TIME.matcher(it.toString()).matches());
  }

  /** Zero and infinity need no unit. */
  private static boolean isALimit(Object value) {
    return value instanceof Double time && (time == 0 || time.isInfinite());
  }

  private static Row converted(Row row, List<Column> times) {
    Map<String, Object> values = new HashMap<>(row.values());
    for (Column time : times) {
      values.computeIfPresent(
          time.name(), (name, text) -> Double.valueOf(text.toString().replace(" " + UNIT, "")));
    }
    return new Converted(row, values);
  }
}
