package org.skerry.cli.views;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.cli.search.FoundRun;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.workflow.LongValues;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;

/** What {@code runs} prints: a line for each run, or the rows that {@code --where} has found. */
@Internal
public final class SearchView {
  private static final int MOST_VALUES = 4;
  private static final int LONGEST_NAME = 40;

  /** No column of a workflow can have this name. */
  private static final Heading ROW =
      new Heading(Column.of("#", "", "number of the row"), Table.Part.POINT, "");

  private SearchView() {}

  public static Map<String, Object> toJson(FoundRun run) {
    Map<String, Object> json = RunsView.toJson(run.outline().summary());
    json.put("parameters", run.outline().parameters());
    if (!run.numbers().isEmpty()) {
      json.put("row_numbers", run.numbers());
      json.put("rows", run.matches().toJson());
    }
    return json;
  }

  public static List<String> list(List<FoundRun> runs) {
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("RUN", "FINISHED (UTC)", "NAME", "STATUS", "ROWS", "TASKS", "PARAMETERS"));
    for (FoundRun run : runs) {
      Run.About about = run.outline().summary().about();
      rows.add(
          List.of(
              Sha256.brief(run.outline().summary().id()),
              RunsView.time(about.finished()),
              Text.clipped(about.name(), LONGEST_NAME),
              about.status(),
              String.valueOf(run.outline().summary().rows()),
              RunsView.summary(about),
              parameters(run)));
    }
    return Text.aligned("", rows);
  }

  /** Each run with its rows. The columns that are {@code named} are among those shown. */
  public static List<String> matches(List<FoundRun> runs, Predicate<String> named) {
    var lines = new ArrayList<String>();
    boolean rounded = false;
    for (FoundRun run : runs) {
      Run.About about = run.outline().summary().about();
      lines.add(
          "%s  %s UTC  %s: %s"
              .formatted(
                  Sha256.brief(run.outline().summary().id()),
                  RunsView.time(about.finished()),
                  Text.clipped(about.name(), LONGEST_NAME),
                  parameters(run)));
      TableView table = rows(run, named);
      table.grid().forEach(line -> lines.add("  " + line));
      lines.add("");
      rounded |= table.isRounded();
    }
    lines.add(
        "%s in %s; --json gives all their columns"
            .formatted(
                Amounts.count(runs.stream().mapToInt(it -> it.numbers().size()).sum(), "row"),
                Amounts.count(runs.size(), "run")));
    if (rounded) {
      lines.add(Text.ROUNDING);
    }
    return lines;
  }

  private static TableView rows(FoundRun run, Predicate<String> named) {
    var headings = new ArrayList<>(List.of(ROW));
    headings.addAll(run.matches().headings());
    var rows = new ArrayList<Map<String, Object>>();
    for (Map<String, Object> match : run.matches().rows()) {
      var row = new HashMap<>(match);
      row.put(ROW.name(), run.numbers().get(rows.size()));
      rows.add(row);
    }
    Map<String, List<Object>> parameters = run.outline().parameters();
    Set<String> shown =
        headings.stream()
            .filter(
                it ->
                    it.equals(ROW)
                        || parameters.getOrDefault(it.name(), List.of()).size() > 1
                        || (it.part() == Table.Part.RESULT && named.test(it.name())))
            .map(Heading::name)
            .collect(toSet());
    return new TableView(new Table(headings, rows), new Focus(Set.of(), shown));
  }

  /** Such as {@code size 4, 6; temperature 600 K; field 0 to 0.1 eV (6 values)}. */
  private static String parameters(FoundRun run) {
    return run.outline().parameters().entrySet().stream()
        .map(
            it ->
                it.getKey()
                    + " "
                    + values(it.getValue(), run.outline().units().getOrDefault(it.getKey(), "")))
        .collect(joining("; "));
  }

  private static String values(List<Object> values, String unit) {
    String suffix = unit.isEmpty() || unit.equals("°") ? unit : " " + unit;
    if (values.size() > MOST_VALUES && values.stream().allMatch(Number.class::isInstance)) {
      List<Object> sorted =
          values.stream().sorted(Comparator.comparing(it -> ((Number) it).doubleValue())).toList();
      return "%s to %s%s (%s values)"
          .formatted(
              Text.cell(sorted.get(0)),
              Text.cell(sorted.get(sorted.size() - 1)),
              suffix,
              values.size());
    }
    return Text.some(
            values.stream().map(it -> LongValues.abridged(Text.cell(it))).toList(), MOST_VALUES)
        + suffix;
  }
}
