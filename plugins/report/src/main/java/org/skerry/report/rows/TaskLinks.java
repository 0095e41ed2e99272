package org.skerry.report.rows;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Results;
import org.skerry.api.Results.Step;
import org.skerry.api.Row;
import org.skerry.report.html.Markup;

/**
 * The way from a number to its tasks. An element names them in {@code data-tasks}, by their lines
 * in a list at the end of the page, and a click on it shows them with all that they read.
 */
@Internal
public final class TaskLinks {
  private final List<Step> tasks;
  private final List<String> stages;
  private final Map<String, Integer> lines = new HashMap<>();
  private final Optional<Row> anyRow;
  private final RowNumbers numbers;

  public TaskLinks(Results results) {
    tasks = results.tasks();
    anyRow = results.rows().stream().findFirst();
    numbers = new RowNumbers(results);
    stages = tasks.stream().map(Step::stage).distinct().toList();
    tasks.forEach(task -> lines.put(task.id(), lines.size()));
  }

  /** The columns that name further tasks on which a row has drawn, such as its reference. */
  public List<Column> references(RowSet rowSet) {
    return rowSet.columns().stream()
        .filter(column -> column.kind() == Column.Kind.DIAGNOSTIC)
        .filter(
            it -> rowSet.rows().stream().flatMap(row -> ids(row, it)).anyMatch(lines::containsKey))
        .toList();
  }

  /** A row's own tasks, and those that it names in some columns. */
  public String of(Row row, List<Column> references) {
    return linesOf(
        Stream.concat(
            stages.stream().flatMap(stage -> row.task(stage).stream()),
            references.stream().flatMap(column -> ids(row, column))));
  }

  /** The stage that wrote a column, or nothing if it follows from others. */
  public String stageOf(RowSet rowSet, Column column) {
    if (rowSet.parameters().contains(column)) {
      return "";
    }
    return anyRow.flatMap(row -> row.stageOf(column.name())).orElse("");
  }

  /** The number by which the page's script finds a row in its tables, or -1 if it is in none. */
  public int row(Row row) {
    return numbers.of(row);
  }

  /** That of the first row of an appendix, or for an empty name of the run's own table. */
  public int firstRow(String table) {
    return numbers.first(table);
  }

  /** Writes the list of all tasks, and the panel in which the script shows some of them. */
  public void write(Markup html) {
    html.open("aside", "id", "trail", "tabindex", -1, "hidden", "")
        .leaf("button", "Close", "id", "close");
    html.leaf("strong", "The tasks behind this number. ").leaf("code", "skerry show ID");
    html.text(" gives the record of one.").open("table", "id", "provenance").close().close();
    html.open("script", "type", "text/plain", "id", "tasks");
    html.lines(tasks, this::line).close();
  }

  private void line(Markup html, Step task) {
    html.open("tr", "data-tasks", linesOf(task.inputs().stream()));
    List.of(task.stage(), task.plugin(), task.id(), task.summary())
        .forEach(cell -> html.leaf("td", cell));
    html.close();
  }

  private static Stream<String> ids(Row row, Column column) {
    return RowSet.value(row, column) instanceof String text
        ? Arrays.stream(text.split(" ", -1))
        : Stream.empty();
  }

  private String linesOf(Stream<String> ids) {
    return ids.map(lines::get)
        .filter(Objects::nonNull)
        .distinct()
        .map(Object::toString)
        .collect(joining(" "));
  }
}
