package org.skerry.report.rows;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Results;
import org.skerry.api.Row;

/** Some rows of a run, and the questions that plots ask of them. */
@Internal
public record RowSet(List<Column> parameters, List<Column> columns, List<Row> rows) {
  public static final String CASE = "case";
  public static final String STATUS = "status";

  public static RowSet of(Results results) {
    return new RowSet(results.parameters(), results.columns(), results.rows()).withTimesAsNumbers();
  }

  public static RowSet of(Results.Appendix table) {
    return of(table.parameters(), table.columns(), table.rows());
  }

  /** Rows that have no tasks of their own. */
  public static RowSet of(
      List<Column> parameters, List<Column> columns, List<Map<String, Object>> rows) {
    return new RowSet(parameters, columns, rows.stream().<Row>map(Line::new).toList());
  }

  /** The same, with each time that has a unit as a number of seconds. */
  public RowSet withTimesAsNumbers() {
    return TimesInSeconds.asNumbers(this);
  }

  private record Line(Map<String, Object> values) implements Row {
    @Override
    public Optional<String> task(String stage) {
      return Optional.empty();
    }

    @Override
    public Optional<Artifact> artifact(String stage) {
      return Optional.empty();
    }
  }

  public Column column(String name) {
    return Stream.concat(parameters.stream(), columns.stream())
        .filter(it -> it.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The parameters in which the rows do not all agree. */
  public List<Column> varying() {
    return parameters.stream().filter(this::varies).toList();
  }

  public boolean varies(Column column) {
    for (Row row : rows) {
      if (!Objects.equals(value(row, column), value(rows.get(0), column))) {
        return true;
      }
    }
    return false;
  }

  public RowSet with(List<Row> others) {
    return new RowSet(parameters, columns, others);
  }

  public static @Nullable Object value(Row row, Column column) {
    return row.values().get(column.name());
  }

  /** A row of a table without that column counts as ok. */
  public static boolean isOk(Row row) {
    return row.values().getOrDefault(STATUS, "ok").equals("ok");
  }

  public static OptionalDouble number(Row row, Column column) {
    return value(row, column) instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  /** A row's values in some columns, with null for those that it lacks. */
  public static List<@Nullable Object> key(Row row, List<Column> columns) {
    List<@Nullable Object> key = new ArrayList<>();
    columns.forEach(column -> key.add(value(row, column)));
    return key;
  }

  /** The number of different combinations that the rows have in these columns. */
  public int variety(List<Column> some) {
    Set<Object> keys = new HashSet<>();
    rows.forEach(row -> keys.add(key(row, some)));
    return keys.size();
  }

  /** The rows, in groups that agree in these columns. */
  public Collection<List<Row>> split(List<Column> by) {
    return rows.stream()
        .collect(groupingBy(row -> key(row, by), LinkedHashMap::new, toList()))
        .values();
  }

  public boolean has(Column column) {
    return rows.stream().anyMatch(row -> value(row, column) != null);
  }

  public boolean isNumeric(Column column) {
    return has(column)
        && rows.stream()
            .map(row -> value(row, column))
            .allMatch(value -> value == null || value instanceof Number);
  }

  /** The column that is the error or the estimate of another. */
  public Optional<Column> companion(Column subject, Column.Kind kind) {
    return columns.stream()
        .filter(column -> column.kind() == kind && column.subject().equals(subject.name()))
        .findFirst();
  }

  public Optional<Column> errorOf(Column subject) {
    return companion(subject, Column.Kind.ERROR_BOUND)
        .or(() -> companion(subject, Column.Kind.STANDARD_ERROR));
  }

  /**
   * Those of the parameters, in order, that tell rows apart where {@code given} and the earlier
   * ones do not.
   */
  public List<Column> distinguishing(List<Column> given) {
    List<Column> all = new ArrayList<>(given);
    int variety = variety(all);
    for (Column parameter : varying()) {
      all.add(parameter);
      int finer = variety(all);
      if (finer == variety) {
        all.remove(all.size() - 1);
      }
      variety = finer;
    }
    return List.copyOf(all.subList(given.size(), all.size()));
  }
}
