package org.skerry.engine.run.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.api.Stage;
import org.skerry.engine.analysis.Ending;
import org.skerry.engine.catalog.PluginException;
import org.skerry.engine.plan.CompactMap;
import org.skerry.engine.plan.CompactMap.SharedKeys;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.plan.Reading;
import org.skerry.provenance.Content;
import org.skerry.provenance.Json;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** Chooses the columns of a plan's table, and fills its rows. */
@Internal
public final class TableBuilder {
  private final Plan plan;
  private final Map<String, Heading> headings = new LinkedHashMap<>();
  private final List<String> shown;
  private final SharedKeys columns;

  /**
   * Lays out the table.
   *
   * @throws PluginException if two columns would have one name
   */
  public TableBuilder(Plan plan) {
    this.plan = plan;
    add(Column.of(Table.CASE, "", "name of the case"), Part.POINT, "");
    Map<String, Parameter<?>> parameters = shownParameters();
    parameters.forEach(
        (key, it) -> {
          // A quantity carries its unit in the cell, since a bare one has another meaning.
          String unit = it.kind() == Parameter.Kind.QUANTITY ? "" : it.unit().symbol();
          add(Column.of(key, unit, it.meaning()), Part.POINT, "");
        });
    this.shown = List.copyOf(parameters.keySet());
    add(Column.of(Table.STATUS, "", "ok, or why not"), Part.STATUS, "");
    var stages = new LinkedHashMap<String, Stage<?>>();
    for (Plan.Point point : plan.points()) {
      point.jobs().forEach(job -> stages.putIfAbsent(job.stage().name(), job.stage()));
    }
    stages.forEach((name, stage) -> stage.columns().forEach(it -> add(it, Part.RESULT, name)));
    for (String stage : stages.keySet()) {
      add(Column.of(Table.taskColumn(stage), "", "ID of the task of " + stage), Part.TASK, stage);
    }
    this.columns = new SharedKeys(headings.keySet());
  }

  public List<Heading> headings() {
    return List.copyOf(headings.values());
  }

  public Table table(Function<Job, Ending> ends) {
    List<Map<String, Object>> rows = plan.points().stream().map(it -> row(it, ends)).toList();
    return new Table(List.copyOf(headings.values()), rows);
  }

  /** The cells of a point, which need not be a row of the plan. */
  public Map<String, Object> row(Plan.Point point, Function<Job, Ending> ends) {
    Map<String, Object> row = new CompactMap<>(columns);
    if (!point.caseName().isEmpty()) {
      row.put(Table.CASE, point.caseName());
    }
    for (String key : shown) {
      Reading reading = point.read().get(key);
      if (reading != null) {
        row.put(key, reading.cell());
      }
    }
    for (Job job : point.jobs()) {
      if (job.absence().isEmpty()) {
        fill(row, job.stage(), ends.apply(job));
      }
    }
    row.putIfAbsent(Table.STATUS, Table.OK);
    return row;
  }

  /** For each row, every value that it read, as JSON. */
  public String resolved() {
    var rows = new StringJoiner(",\n", "[", "]");
    for (Plan.Point point : plan.points()) {
      var row = Json.object(Table.CASE, point.caseName());
      row.put("stages", point.jobs().stream().map(job -> job.stage().name()).toList());
      point
          .read()
          .forEach(
              (key, it) ->
                  row.put(
                      key,
                      it.value() instanceof Map || it.value() instanceof List
                          ? it.value()
                          : it.cell()));
      rows.add(Json.compact(row));
    }
    return rows.toString();
  }

  /** Parameters that the workflow sets, options that vary, and whatever is always shown. */
  private Map<String, Parameter<?>> shownParameters() {
    var first = new LinkedHashMap<String, Reading>();
    Set<String> varying = new HashSet<>();
    for (Plan.Point point : plan.points()) {
      point
          .read()
          .forEach(
              (key, reading) -> {
                Reading earlier = first.putIfAbsent(key, reading);
                if (earlier != null && !earlier.value().equals(reading.value())) {
                  varying.add(key);
                }
              });
    }
    Set<String> given = plan.workflow().given().keySet();
    var keys = new ArrayList<>(first.keySet());
    keys.removeAll(given);
    keys.addAll(given);
    var parameters = new LinkedHashMap<String, Parameter<?>>();
    for (String key : keys) {
      Reading reading = first.get(key);
      boolean isOption = key.contains(".");
      if (reading != null
          && (reading.parameter().isAlwaysShown()
              || (given.contains(key)
                  && (!isOption || varying.contains(key) || plan.workflow().sweeps(key))))) {
        parameters.put(key, reading.parameter());
      }
    }
    return parameters;
  }

  private void add(Column column, Part part, String stage) {
    Heading other = headings.putIfAbsent(column.name(), new Heading(column, part, stage));
    if (other != null) {
      throw new PluginException(
          "name clash: the column '%s' of %s is also %s; rename one"
              .formatted(
                  column.name(),
                  stage,
                  other.stage().isEmpty() ? "a parameter" : "one of " + other.stage()));
    }
  }

  private static void fill(Map<String, Object> row, Stage<?> stage, Ending end) {
    if (end.record().isEmpty()) {
      row.putIfAbsent(Table.STATUS, end.reason());
      return;
    }
    row.put(Table.taskColumn(stage.name()), end.record().get().id());
    Map<String, Content.Value> values = end.record().get().content().values();
    for (Column column : stage.columns()) {
      Content.Value value = values.get(column.name());
      if (value != null) {
        row.put(column.name(), value.value());
      }
    }
  }
}
