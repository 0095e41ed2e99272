package org.skerry.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Results;
import org.skerry.api.Row;

/**
 * The table of a run. Only its first page is laid out by the browser; the script keeps the other
 * rows as lines of text until they are asked for.
 */
final class ResultsTable {
  private static final int PAGE = 100;
  private static final Column STATUS = Column.of(Sheet.STATUS, "", "ok, or why not");

  private final Sheet sheet;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> stages;

  /** The columns that name a task at another point, which the row has drawn on. */
  private final List<Column> references;

  private final Map<String, Integer> taskNumbers = new HashMap<>();

  ResultsTable(Results results) {
    sheet = Sheet.of(results);
    columns.addAll(results.parameters());
    columns.add(STATUS);
    results.columns().stream().filter(c -> !c.name().equals(Sheet.STATUS)).forEach(columns::add);
    columns.removeIf(column -> !sheet.has(column));
    stages = results.tasks().stream().map(Results.Step::stage).distinct().toList();
    results.tasks().forEach(task -> taskNumbers.put(task.id(), taskNumbers.size()));
    references =
        columns.stream()
            .filter(it -> it.kind() == Column.Kind.DIAGNOSTIC)
            .filter(
                it ->
                    sheet.rows().stream()
                        .anyMatch(
                            row -> taskNumbers.containsKey(String.valueOf(Sheet.value(row, it)))))
            .toList();
    columns.removeAll(references);
  }

  void write(Markup html) {
    html.open("div", "class", "controls");
    html.empty(
        "input",
        "id",
        "filter",
        "type",
        "search",
        "placeholder",
        "Filter rows",
        "aria-label",
        "Filter rows");
    html.leaf("button", "Previous", "id", "previous").leaf("button", "Next", "id", "next");
    html.leaf("span", "", "id", "position").close();
    html.open("div", "class", "scroll").open("table", "id", "results", "data-page", PAGE);
    html.open("thead").open("tr");
    for (Column column : columns) {
      html.open("th", "title", column.meaning(), "data-stage", stageOf(column).orElse(""));
      html.leaf("button", column.name()).leaf("small", column.unit()).close();
    }
    html.close().close().open("tbody");
    List<Row> rows = sheet.rows();
    rows.stream().limit(PAGE).forEach(row -> row(html, row));
    html.close().close().close();
    html.open("script", "type", "text/plain", "id", "rows");
    rows.forEach(row -> row(html, row).trusted("\n"));
    html.close();
  }

  private Optional<String> stageOf(Column column) {
    if (sheet.parameters().contains(column)) {
      return Optional.empty();
    }
    Row row =
        sheet.rows().stream().filter(r -> Sheet.value(r, column) != null).findFirst().orElseThrow();
    // An earlier stage may hold the same value for a later one, which is the one that shows it.
    return stages.stream()
        .filter(stage -> row.artifact(stage).filter(file -> file.has(column.name())).isPresent())
        .reduce((earlier, later) -> later);
  }

  private Markup row(Markup html, Row row) {
    String tasks =
        Stream.concat(
                stages.stream().flatMap(stage -> row.task(stage).stream()),
                references.stream().map(it -> Sheet.value(row, it)))
            .map(taskNumbers::get)
            .filter(Objects::nonNull)
            .distinct()
            .map(Object::toString)
            .collect(joining(" "));
    boolean ok = "ok".equals(Sheet.value(row, STATUS));
    html.open("tr", "class", ok ? "ok" : "failed", "data-tasks", tasks);
    for (Column column : columns) {
      html.leaf("td", Labels.cell(row, column));
    }
    return html.close();
  }
}
