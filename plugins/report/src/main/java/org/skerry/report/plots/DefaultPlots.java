package org.skerry.report.plots;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Column;
import org.skerry.api.Row;
import org.skerry.report.rows.RowSet;

/**
 * Chooses plots for a run: every measured column against the longest sweep, with one curve for each
 * setting of the other sweeps. Cases that sweep different parameters get plots of their own.
 */
final class DefaultPlots {
  private static final int MOST_PANELS = 6;

  /** The quantities that lead the report, each in laboratory units if the run has those. */
  private static final List<List<String>> LEADING =
      List.of(
          List.of("velocity_nm_per_s", "velocity"), List.of("diffusion_nm2_per_s", "diffusion"));

  private final List<PlotSpec> plots = new ArrayList<>();
  private final List<String> leading = new ArrayList<>();

  /** Takes the run's rows, and the points that were measured for its fit. */
  DefaultPlots(RowSet run, RowSet measured) {
    List<Column> cases =
        run.parameters().stream().filter(column -> column.name().equals(RowSet.CASE)).toList();
    Map<Column, List<Row>> bySweep = new LinkedHashMap<>();
    List<Row> unswept = new ArrayList<>();
    for (List<Row> rows : run.split(cases)) {
      longestSweep(run.with(rows))
          .map(x -> bySweep.computeIfAbsent(x, any -> new ArrayList<>()))
          .orElse(unswept)
          .addAll(rows);
    }
    bySweep.forEach((x, rows) -> plots.addAll(against(x, run.with(rows))));
    if (unswept.size() > 1 || bySweep.isEmpty()) {
      RowSet rest = run.with(unswept);
      longestSweep(rest)
          .or(() -> rest.distinguishing(List.of()).stream().findFirst())
          .or(() -> longestSweep(measured).filter(rest::isNumeric))
          .or(() -> run.parameters().stream().filter(rest::isNumeric).findFirst())
          .ifPresent(x -> plots.addAll(against(x, rest)));
    }
    List<Column> order = run.columns();
    plots.sort(
        comparing((PlotSpec plot) -> column(plot).kind() == Column.Kind.ESTIMATE)
            .thenComparing(plot -> order.indexOf(column(plot))));
    List<String> drawn = plots.stream().map(DefaultPlots::quantity).distinct().toList();
    LEADING.forEach(names -> names.stream().filter(drawn::contains).limit(1).forEach(leading::add));
    drawn.stream()
        .filter(name -> measured.rows().stream().anyMatch(row -> row.values().containsKey(name)))
        .forEach(leading::add);
    if (leading.isEmpty()) {
      leading.addAll(drawn.subList(0, Math.min(drawn.size(), LEADING.size())));
    }
  }

  /** Those of v, of D and of what was measured; in a run without them, the first two. */
  List<PlotSpec> leading() {
    return plots.stream()
        .filter(plot -> leading.contains(quantity(plot)))
        .sorted(comparing(plot -> leading.indexOf(quantity(plot))))
        .toList();
  }

  List<PlotSpec> lesser() {
    return plots.stream().filter(plot -> !leading.contains(quantity(plot))).toList();
  }

  private static Column column(PlotSpec plot) {
    return plot.y().columns().get(0);
  }

  /** The same name for an exact column and for its estimate. */
  private static String quantity(PlotSpec plot) {
    return column(plot).subject().isEmpty() ? column(plot).name() : column(plot).subject();
  }

  /** Of two that are equally long, a real parameter makes a better axis than a count. */
  static Optional<Column> longestSweep(RowSet rowSet) {
    return rowSet.parameters().stream()
        .filter(column -> rowSet.varies(column) && rowSet.isNumeric(column))
        .max(
            comparing((Column column) -> rowSet.variety(List.of(column)))
                .thenComparing(
                    column -> RowSet.value(rowSet.rows().get(0), column) instanceof Double));
  }

  private static List<PlotSpec> against(Column x, RowSet rowSet) {
    List<Column> series = rowSet.distinguishing(List.of(x));
    List<Column> panels = List.of();
    if (series.size() > 1 && rowSet.variety(series) > Palette.DISTINCT) {
      panels =
          series.stream()
              .min(comparingInt(column -> rowSet.variety(List.of(column))))
              .filter(column -> rowSet.variety(List.of(column)) <= MOST_PANELS)
              .stream()
              .toList();
    }
    List<PlotSpec> plots = new ArrayList<>();
    for (List<Row> rows : rowSet.split(panels)) {
      RowSet panel = rowSet.with(rows);
      List<Column> curves = panel.distinguishing(List.of(x));
      List<Column> measures = rowSet.columns().stream().filter(y -> isMeasure(y, panel)).toList();
      List<Column> shown = measures.stream().filter(y -> !isZero(y, panel)).toList();
      if (shown.isEmpty() && !rows.stream().allMatch(RowSet::isOk)) {
        // One plot remains, to show where the points failed.
        shown = measures.stream().limit(1).toList();
      }
      for (Column y : shown) {
        plots.add(PlotSpec.of(panel, x, y, curves, panels));
      }
    }
    return plots;
  }

  /** A measurement has an error; an estimate is drawn with its subject, if that has a column. */
  private static boolean isMeasure(Column y, RowSet rowSet) {
    return rowSet.errorOf(y).isPresent()
        && rowSet.columns().stream().noneMatch(other -> other.name().equals(y.subject()));
  }

  private static boolean isZero(Column y, RowSet rowSet) {
    Column estimate = rowSet.companion(y, Column.Kind.ESTIMATE).orElse(y);
    return rowSet.rows().stream()
        .allMatch(
            row ->
                RowSet.number(row, y).orElse(0) == 0
                    && RowSet.number(row, estimate).orElse(0) == 0);
  }
}
