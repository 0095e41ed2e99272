package org.skerry.engine.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.engine.analysis.IndependentRepeats.Fresh;
import org.skerry.engine.workflow.Form;
import org.skerry.engine.workflow.Node.Entry;
import org.skerry.engine.workflow.Section;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** One entry under {@code summaries}: a table with a row for each curve over one parameter. */
final class CurveSummary {
  static final String PREFIX = "summary-";

  private static final String POWER_LAW = "power_law";
  private static final List<String> KINDS = List.of("maximum", "minimum", POWER_LAW);

  final ColumnWithError source;
  final TableLayout layout;

  private final String name;
  private final String kind;
  private final String stage;
  private final TableLayout own;
  private final Column over;
  private final Selection where;
  private final ColumnWithError result;

  CurveSummary(Entry entry, TableLayout own, Selection.Reader selections) {
    var form = Section.SUMMARIES.form(entry.value());
    this.own = own;
    name = Form.columnName(entry);
    kind = form.exactlyOne(KINDS);
    source = own.measure(form.get(kind));
    stage = own.result(form.get(kind)).stage();
    over = own.parameter(form.get("over")).column();
    where = selections.where(form, own);
    if (kind.equals(POWER_LAW)) {
      Column exponent =
          Column.of(name, "", "exponent of " + source.name() + " against " + over.name());
      result = new ColumnWithError(exponent, Optional.of(exponent.standardError()));
    } else {
      result =
          source.like(
              name, source.column().unit(), kind + " of " + source.name() + " over " + over.name());
    }
    layout = new TableLayout(PREFIX + name, headings());
  }

  private List<Heading> headings() {
    List<Heading> all = new ArrayList<>();
    own.headings().stream()
        .filter(
            it -> it.part() == Part.POINT ? !it.column().equals(over) : it.part() == Part.STATUS)
        .forEach(all::add);
    List<Column> columns = new ArrayList<>(result.columns());
    if (kind.equals(POWER_LAW)) {
      columns.add(
          Column.of(
              name + "_prefactor",
              source.column().unit(),
              "the fit where " + over.name() + " is 1"));
    } else {
      columns.add(Column.of(name + "_at", over.unit(), over.name() + " of the " + kind));
      columns.add(
          Column.of(name + "_at_from", over.unit(), "the true " + kind + " lies above this"));
      columns.add(Column.of(name + "_at_to", over.unit(), "the true " + kind + " lies below this"));
    }
    columns.add(Column.of(name + "_points", "", "number of rows behind it"));
    columns.add(Column.diagnostic(name + ".tasks", "", "IDs of the tasks that gave " + name));
    columns.forEach(it -> all.add(new Heading(it, Part.RESULT, "")));
    return all;
  }

  /** The rows that won by chance as well as by merit. */
  List<Map<String, Object>> noisyWinners(Table table) {
    if (kind.equals(POWER_LAW) || !source.isStatistical()) {
      return List.of();
    }
    return own.curves(where.of(table), over.name()).stream()
        .flatMap(curve -> peak(curve).stream())
        .map(SweepPeak::winner)
        .toList();
  }

  /** Takes the unbiased figure of each noisy winner from {@code confirmed}. */
  Table of(Table table, Function<Map<String, Object>, Optional<Fresh>> confirmed) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (List<Map<String, Object>> curve : own.curves(where.of(table), over.name())) {
      long failed = curve.stream().filter(it -> !TableLayout.isOk(it)).count();
      Map<String, Object> row = new HashMap<>(curve.get(0));
      row.keySet().retainAll(layout.names(Part.POINT));
      row.put(Table.STATUS, failed == 0 ? Table.OK : failed + " of its rows are not ok");
      if (kind.equals(POWER_LAW)) {
        fit(curve, row);
      } else {
        peak(curve).ifPresent(peak -> describe(peak, confirmed.apply(peak.winner()), row));
      }
      if (failed > 0 || curve.stream().anyMatch(it -> source.in(it).isPresent())) {
        rows.add(row);
      }
    }
    return new Table(layout.headings(), rows);
  }

  private Optional<SweepPeak> peak(List<Map<String, Object>> curve) {
    return SweepPeak.of(curve, source, kind.equals("maximum") ? 1 : -1);
  }

  private void describe(SweepPeak peak, Optional<Fresh> fresh, Map<String, Object> row) {
    Map<String, Object> winner = peak.winner();
    fresh.map(Fresh::figure).orElse(source.in(winner)).ifPresent(it -> result.put(row, it));
    putTasks(row, fresh.map(Fresh::tasks).orElse(tasksBehind(winner)));
    row.put(name + "_at", TableLayout.place(winner, over.name()));
    row.put(name + "_at_from", TableLayout.place(peak.before(), over.name()));
    row.put(name + "_at_to", TableLayout.place(peak.after(), over.name()));
    row.put(name + "_points", (long) peak.rows().size());
  }

  private void fit(List<Map<String, Object>> curve, Map<String, Object> row) {
    List<Double> xs = new ArrayList<>();
    List<UncertainValue> ys = new ArrayList<>();
    List<String> tasks = new ArrayList<>();
    for (Map<String, Object> point : curve) {
      double x = TableLayout.place(point, over.name());
      Optional<UncertainValue> y = source.in(point).filter(it -> Double.isFinite(it.error()));
      if (x > 0 && Double.isFinite(x) && y.isPresent()) {
        xs.add(x);
        ys.add(y.get());
        tasks.addAll(tasksBehind(point));
      }
    }
    putTasks(row, tasks);
    row.put(name + "_points", (long) xs.size());
    PowerLaw.fit(xs, ys)
        .ifPresentOrElse(
            law -> {
              result.put(row, law.exponent());
              row.put(name + "_prefactor", law.prefactor());
            },
            () ->
                row.replace(
                    Table.STATUS,
                    Table.OK,
                    "a power law needs two or more values of one sign, with their errors"));
  }

  /** The task that wrote a row's value, and that of its reference if it is a derived one. */
  private List<String> tasksBehind(Map<String, Object> row) {
    return Stream.of(Table.taskColumn(stage), RelativeColumn.referenceColumn(source.name()))
        .filter(row::containsKey)
        .map(column -> String.valueOf(row.get(column)))
        .toList();
  }

  private void putTasks(Map<String, Object> row, List<String> tasks) {
    if (!tasks.isEmpty()) {
      row.put(name + ".tasks", String.join(" ", new LinkedHashSet<>(tasks)));
    }
  }
}
