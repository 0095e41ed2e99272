package org.skerry.engine.run.results;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.skerry.api.Internal;
import org.skerry.engine.workflow.LongValues;
import org.skerry.provenance.Json;
import org.skerry.provenance.Lineage;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.Table;
import org.skerry.provenance.TaskRecord;

/**
 * Puts its point before each warning of a task. A task does not know its point, since several may
 * share it; the table tells which rows rest on it.
 */
@Internal
public final class TaskWarnings {
  /** Of the warnings that differ only in their numbers, this many are given in full. */
  private static final int MOST_IN_FULL = 5;

  private static final int MOST_RANGES = 30;
  private static final String NUMBER = "[-+]?[0-9]+([.,][0-9]+)*([eE][-+]?[0-9]+)?";

  /** A task that warned, and the rows that rest on it. */
  private record WarningTask(TaskRecord task, BitSet rows) {}

  private record Warning(String text, WarningTask source) {}

  private final Table table;
  private final List<Table.Heading> naming;

  private TaskWarnings(Table table) {
    this.table = table;
    var all = new BitSet();
    all.set(0, table.rows().size());
    List<Table.Heading> parameters = table.headings(Table.Part.POINT);
    List<Table.Heading> swept = parameters.stream().filter(it -> !agree(all, it)).toList();
    this.naming = swept.isEmpty() ? parameters : swept;
  }

  public static List<String> of(Table table, List<TaskRecord> tasks) {
    var sources = new LinkedHashMap<String, WarningTask>();
    tasks.stream()
        .filter(task -> !task.warnings().isEmpty())
        .forEach(task -> sources.put(task.id(), new WarningTask(task, new BitSet())));
    if (sources.isEmpty()) {
      return List.of();
    }
    var lineage = new Lineage(tasks);
    for (int row = 0; row < table.rows().size(); row++) {
      for (String id : tasksBehind(table.rows().get(row), table, lineage)) {
        WarningTask source = sources.get(id);
        if (source != null) {
          source.rows.set(row);
        }
      }
    }
    var kinds = new LinkedHashMap<String, List<Warning>>();
    for (WarningTask source : sources.values()) {
      for (String text : source.task.warnings()) {
        kinds
            .computeIfAbsent(text.replaceAll(NUMBER, "#"), kind -> new ArrayList<>())
            .add(new Warning(text, source));
      }
    }
    var writer = new TaskWarnings(table);
    return kinds.values().stream().flatMap(kind -> writer.lines(kind).stream()).toList();
  }

  private static Set<String> tasksBehind(Map<String, Object> row, Table table, Lineage lineage) {
    var open = new ArrayDeque<TaskRecord>();
    for (Table.Heading heading : table.headings(Table.Part.TASK)) {
      if (row.get(heading.name()) instanceof String id) {
        lineage.task(id).ifPresent(open::add);
      }
    }
    Set<String> ids = new HashSet<>();
    while (!open.isEmpty()) {
      TaskRecord task = open.remove();
      if (ids.add(task.id())) {
        open.addAll(lineage.inputsOf(task));
      }
    }
    return ids;
  }

  private List<String> lines(List<Warning> kind) {
    var distinct = new LinkedHashMap<String, Warning>();
    kind.forEach(it -> distinct.putIfAbsent(place(it.source) + ": " + it.text, it));
    var lines = new ArrayList<>(distinct.keySet());
    if (lines.size() <= MOST_IN_FULL + 1) {
      return lines;
    }
    List<String> shown = lines.subList(0, MOST_IN_FULL);
    var rows = new BitSet();
    kind.stream()
        .filter(it -> !shown.contains(place(it.source) + ": " + it.text))
        .forEach(it -> rows.or(it.source.rows));
    var folded = new ArrayList<>(shown);
    folded.add(
        "%s more warnings like the last%s; 'skerry show' with a task's ID gives its own"
            .formatted(lines.size() - shown.size(), rows.isEmpty() ? "" : ", in " + ranges(rows)));
    return folded;
  }

  /** The values that all its rows share, or else the task itself if it belongs to no row. */
  private String place(WarningTask source) {
    BitSet rows = source.rows;
    if (rows.isEmpty()) {
      TaskRecord task = source.task;
      return "in the %s task %s (%s)"
          .formatted(task.stage(), Sha256.brief(task.id()), ReportInput.summary(task));
    }
    Map<String, Object> first = table.rows().get(rows.nextSetBit(0));
    String values =
        naming.stream()
            .filter(it -> first.containsKey(it.name()) && agree(rows, it))
            .map(it -> setting(it, first.getOrDefault(it.name(), "")))
            .collect(joining(", "));
    if (!values.isEmpty()) {
      return "at " + values;
    }
    return rows.cardinality() == table.rows().size() ? "at every point" : "in " + ranges(rows);
  }

  private static String setting(Table.Heading parameter, Object value) {
    return (parameter.name()
            + " "
            + LongValues.abridged(Json.plain(value))
            + " "
            + parameter.column().unit())
        .strip();
  }

  private boolean agree(BitSet rows, Table.Heading column) {
    List<Map<String, Object>> all = table.rows();
    return rows.stream()
        .allMatch(
            row ->
                Objects.equals(
                    all.get(row).get(column.name()),
                    all.get(rows.nextSetBit(0)).get(column.name())));
  }

  /** Such as {@code rows 3, 7-12 of the table}, counted from 1. */
  public static String ranges(BitSet rows) {
    var ranges = new ArrayList<String>();
    int from = rows.nextSetBit(0);
    while (from >= 0 && ranges.size() < MOST_RANGES) {
      int end = rows.nextClearBit(from);
      ranges.add(end == from + 1 ? String.valueOf(end) : (from + 1) + "-" + end);
      from = rows.nextSetBit(end);
    }
    String rest = from < 0 ? "" : " and " + rows.get(from, rows.length()).cardinality() + " more";
    return (rows.cardinality() == 1 ? "row " : "rows ")
        + String.join(", ", ranges)
        + rest
        + " of the table";
  }
}
