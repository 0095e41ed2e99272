package org.skerry.report;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Column;
import org.skerry.api.Row;

/**
 * Chooses plots for a run: every measured column against the longest sweep, with one curve for each
 * setting of the other sweeps. Cases that sweep different parameters get plots of their own.
 */
final class DefaultPlots {
  private static final int MOST_PANELS = 6;

  private DefaultPlots() {}

  static List<Plot> of(Sheet run) {
    List<Column> cases =
        run.parameters().stream().filter(column -> column.name().equals(Sheet.CASE)).toList();
    Map<Column, List<Row>> bySweep = new LinkedHashMap<>();
    List<Row> unswept = new ArrayList<>();
    for (List<Row> rows : run.split(cases)) {
      longestSweep(run.with(rows))
          .map(x -> bySweep.computeIfAbsent(x, any -> new ArrayList<>()))
          .orElse(unswept)
          .addAll(rows);
    }
    List<Plot> plots = new ArrayList<>();
    bySweep.forEach((x, rows) -> plots.addAll(against(x, run.with(rows))));
    if (unswept.size() > 1 || bySweep.isEmpty()) {
      Sheet rest = run.with(unswept);
      longestSweep(rest)
          .or(() -> rest.distinguishing(List.of()).stream().findFirst())
          .or(() -> run.parameters().stream().filter(rest::isNumeric).findFirst())
          .ifPresent(x -> plots.addAll(against(x, rest)));
    }
    List<Column> order = run.columns();
    plots.sort(
        comparing((Plot plot) -> plot.y().kind() == Column.Kind.ESTIMATE)
            .thenComparing(plot -> order.indexOf(plot.y())));
    return plots;
  }

  /** Of two that are equally long, a real parameter makes a better axis than a count. */
  private static Optional<Column> longestSweep(Sheet sheet) {
    return sheet.parameters().stream()
        .filter(column -> sheet.isNumeric(column) && sheet.variety(List.of(column)) > 1)
        .max(
            comparing((Column column) -> sheet.variety(List.of(column)))
                .thenComparing(
                    column -> Sheet.value(sheet.rows().get(0), column) instanceof Double));
  }

  private static List<Plot> against(Column x, Sheet sheet) {
    List<Column> series = sheet.distinguishing(List.of(x));
    List<Column> panels = List.of();
    if (series.size() > 1 && sheet.variety(series) > Palette.DISTINCT) {
      panels =
          series.stream()
              .min(comparingInt(column -> sheet.variety(List.of(column))))
              .filter(column -> sheet.variety(List.of(column)) <= MOST_PANELS)
              .stream()
              .toList();
    }
    List<Plot> plots = new ArrayList<>();
    for (List<Row> rows : sheet.split(panels)) {
      Sheet panel = sheet.with(rows);
      List<Column> curves = panel.distinguishing(List.of(x));
      String scope = Labels.point(rows.get(0), panels);
      for (Column y : sheet.columns()) {
        if (isWorthAPlot(y, panel)) {
          plots.add(new Plot(panel, x, y, curves, scope, Optional.empty()));
        }
      }
    }
    return plots;
  }

  /** A measurement has an error; an estimate is drawn with its subject, if that has a column. */
  private static boolean isWorthAPlot(Column y, Sheet sheet) {
    if (sheet.errorOf(y).isEmpty()
        || sheet.columns().stream().anyMatch(other -> other.name().equals(y.subject()))) {
      return false;
    }
    return sheet.companion(y, Column.Kind.ESTIMATE).filter(c -> !isZero(c, sheet)).isPresent()
        || !isZero(y, sheet);
  }

  private static boolean isZero(Column column, Sheet sheet) {
    return sheet.rows().stream().allMatch(row -> Sheet.number(row, column).orElse(0) == 0);
  }
}
