package org.skerry.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Results.Step;
import org.skerry.api.Row;

/**
 * The way from a number to its tasks. An element names them in {@code data-tasks}, by their lines
 * in a list at the end of the page, and a click on it shows them with all that they read.
 */
final class Trail {
  private final List<Step> tasks;
  private final List<String> stages;
  private final Map<String, Integer> lines = new HashMap<>();

  Trail(List<Step> tasks) {
    this.tasks = tasks;
    stages = tasks.stream().map(Step::stage).distinct().toList();
    tasks.forEach(task -> lines.put(task.id(), lines.size()));
  }

  /** The columns that name further tasks on which a row has drawn, such as its reference. */
  List<Column> references(Sheet sheet) {
    return sheet.columns().stream()
        .filter(column -> column.kind() == Column.Kind.DIAGNOSTIC)
        .filter(
            it -> sheet.rows().stream().flatMap(row -> ids(row, it)).anyMatch(lines::containsKey))
        .toList();
  }

  /** A row's own tasks, and those that it names in some columns. */
  String of(Row row, List<Column> references) {
    return linesOf(
        Stream.concat(
            stages.stream().flatMap(stage -> row.task(stage).stream()),
            references.stream().flatMap(column -> ids(row, column))));
  }

  /** The stage that wrote a column, or nothing if it follows from others. */
  String stageOf(Sheet sheet, Column column) {
    if (sheet.parameters().contains(column)) {
      return "";
    }
    // An earlier stage may hold the same value for a later one, which is the one that shows it.
    return sheet.rows().stream()
        .filter(row -> Sheet.value(row, column) != null)
        .limit(1)
        .flatMap(row -> stages.stream().filter(stage -> holds(row, stage, column)))
        .reduce("", (earlier, later) -> later);
  }

  /** Writes the list of all tasks, and the panel in which the script shows some of them. */
  void write(Markup html) {
    html.open("aside", "id", "trail", "hidden", "").leaf("button", "Close", "id", "close");
    html.leaf("strong", "The tasks behind this number. ").leaf("code", "skerry show ID");
    html.text(" gives the record of one.").open("table", "id", "provenance").close().close();
    html.open("script", "type", "text/plain", "id", "tasks");
    for (Step task : tasks) {
      html.open("tr", "data-tasks", linesOf(task.inputs().stream()));
      List.of(task.stage(), task.plugin(), task.id(), task.summary())
          .forEach(cell -> html.leaf("td", cell));
      html.close().trusted("\n");
    }
    html.close();
  }

  private static boolean holds(Row row, String stage, Column column) {
    return row.artifact(stage).filter(file -> file.has(column.name())).isPresent();
  }

  private static Stream<String> ids(Row row, Column column) {
    return Sheet.value(row, column) instanceof String text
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
