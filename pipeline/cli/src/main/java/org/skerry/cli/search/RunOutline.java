package org.skerry.cli.search;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.skerry.api.Internal;
import org.skerry.engine.catalog.Spelling;
import org.skerry.provenance.Fields;
import org.skerry.provenance.Json;
import org.skerry.provenance.Run;
import org.skerry.provenance.Table;
import org.skerry.provenance.files.RunFileReader;

/**
 * Enough of a run to list it, and to rule it out of most searches without opening its file.
 *
 * @param units of the parameters that have a column, in order
 * @param values the distinct values of those, of the status, and of all else that the rows read
 * @param complete whether {@code values} has all that the rows read, which a large run's does not
 * @param columns the names of all columns, with a space between two
 */
@Internal
public record RunOutline(
    Run.Summary summary,
    Map<String, String> units,
    Map<String, List<Object>> values,
    boolean complete,
    String columns) {
  /** Stands for the rows that have no value. */
  private static final String GAP = "";

  private static final int MOST_ROWS = 2000;

  static RunOutline of(RunFileReader run) throws IOException {
    Table head = run.table(it -> it.part() == Table.Part.POINT || it.part() == Table.Part.STATUS);
    var units = new LinkedHashMap<String, String>();
    head.headings(Table.Part.POINT).forEach(it -> units.put(it.name(), it.column().unit()));
    var distinct = new LinkedHashMap<String, Set<Object>>();
    boolean complete = head.rows().size() <= MOST_ROWS;
    for (Object row : complete ? (List<?>) Json.parse(run.resolved()) : List.of()) {
      ((Map<?, ?>) row)
          .forEach(
              (name, it) ->
                  distinct.computeIfAbsent(name.toString(), key -> new LinkedHashSet<>()).add(it));
    }
    var values = new LinkedHashMap<String, List<Object>>();
    distinct.forEach((name, all) -> values.put(name, List.copyOf(all)));
    for (Table.Heading heading : head.headings()) {
      values.put(
          heading.name(),
          head.rows().stream()
              .map(row -> row.getOrDefault(heading.name(), GAP))
              .distinct()
              .toList());
    }
    return new RunOutline(
        run.summary(), units, values, complete, String.join(" ", run.columnNames()));
  }

  /** The distinct values of each parameter that has a column and a value, in order. */
  public Map<String, List<Object>> parameters() {
    var parameters = new LinkedHashMap<String, List<Object>>();
    for (String name : units.keySet()) {
      List<Object> all = values.getOrDefault(name, List.of());
      parameters.put(name, all.stream().filter(it -> !it.equals(GAP)).toList());
    }
    parameters.values().removeIf(List::isEmpty);
    return parameters;
  }

  /** False only if no row can meet the condition. */
  boolean mayMeet(RowCondition condition) {
    Optional<String> name = Spelling.find(condition.name(), values.keySet());
    if (name.isPresent()) {
      return values.getOrDefault(name.get(), List.of()).stream().anyMatch(condition::holds);
    }
    return !complete || knows(condition.name());
  }

  /** Whether a name is that of a column, or of a value that the rows read. */
  boolean knows(String name) {
    return Spelling.find(name, values.keySet()).isPresent()
        || Spelling.find(name, List.of(columns.split(" ", -1))).isPresent();
  }

  Map<String, Object> toJson() {
    Map<String, Object> about = summary.about().toJson();
    about.put("libraries", List.of());
    Map<String, Object> json =
        Json.object("id", summary.id(), "about", about, "rows", summary.rows());
    json.putAll(Json.object("units", units, "values", values));
    json.putAll(Json.object("complete", complete, "columns", columns));
    return json;
  }

  static RunOutline fromJson(Fields json) {
    return new RunOutline(
        new Run.Summary(
            json.text("id"), Run.About.fromJson(json.object("about")), json.integer("rows")),
        json.map("units", Object::toString),
        json.map("values", all -> ((List<?>) all).stream().map(RunOutline::restored).toList()),
        json.flag("complete"),
        json.text("columns"));
  }

  /** JSON has infinity as a text. */
  private static Object restored(Object value) {
    return value.equals("inf") ? Double.valueOf(Double.POSITIVE_INFINITY) : value;
  }
}
