package org.skerry.report.plots;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Results;
import org.skerry.api.Row;
import org.skerry.report.rows.RowSet;

/** The pictures of a plot that a workflow asks for: one for each panel, and never none. */
final class RequestedPlots {
  private final Results.Plot request;
  private final RowSet chosen;
  private final AxisQuantity x;
  private final AxisQuantity y;
  private final Optional<AxisQuantity> z;
  private final List<Column> series;

  /** The columns that vary along the axes. */
  private final List<Column> swept = new ArrayList<>();

  RequestedPlots(Results.Plot request, RowSet table) {
    this.request = request;
    chosen = table.with(request.rows().stream().map(table.rows()::get).toList());
    x = new AxisQuantity(request.x(), table);
    y = new AxisQuantity(request.y(), table);
    z = Optional.of(request.z()).filter(it -> !it.isEmpty()).map(it -> new AxisQuantity(it, table));
    series = request.series().stream().map(table::column).toList();
    swept.add(sweepOf(x));
    if (z.isPresent()) {
      swept.add(sweepOf(y));
    }
  }

  List<PlotSpec> panels() {
    RowSet rows = chosen.with(rowsToDraw());
    if (rows.rows().isEmpty()) {
      return List.of(spec(chosen, List.of(), List.of()));
    }
    List<Column> panels = new ArrayList<>(request.panels().stream().map(rows::column).toList());
    if (z.isPresent()) {
      panels.addAll(others(rows, panels));
    }
    List<PlotSpec> plots = new ArrayList<>();
    for (List<Row> panel : rows.split(panels)) {
      RowSet own = rows.with(panel);
      plots.add(
          spec(own, Stream.concat(series.stream(), others(own, series).stream()).toList(), panels));
    }
    return plots;
  }

  private PlotSpec spec(RowSet rows, List<Column> curves, List<Column> panels) {
    return new PlotSpec(
        rows,
        x,
        y,
        z,
        curves,
        panels,
        request.title(),
        request.log(),
        request.options(),
        FitSummary.NONE);
  }

  /** Of a formula's columns: a result, or else the longest sweep that names no curves. */
  private Column sweepOf(AxisQuantity axis) {
    return axis.columns().stream()
        .max(
            comparing((Column it) -> !chosen.parameters().contains(it))
                .thenComparing(it -> !series.contains(it))
                .thenComparing(it -> chosen.variety(List.of(it))))
        .orElseThrow();
  }

  /** The further parameters that tell rows apart which have one place on the axes. */
  private List<Column> others(RowSet rows, List<Column> given) {
    List<Row> placed =
        rows.rows().stream()
            .filter(row -> swept.stream().allMatch(it -> RowSet.value(row, it) != null))
            .toList();
    return rows.with(placed).distinguishing(Stream.concat(swept.stream(), given.stream()).toList());
  }

  /** Whole sweeps, so that a row without a value breaks its curve. One with nothing to say goes. */
  private List<Row> rowsToDraw() {
    List<Column> rest = new ArrayList<>(chosen.parameters());
    rest.removeAll(swept);
    Set<Object> wanted = new HashSet<>();
    for (Row row : chosen.rows()) {
      if (z.orElse(y).hasValue(row) || !RowSet.isOk(row)) {
        wanted.add(RowSet.key(row, rest));
      }
    }
    return chosen.rows().stream().filter(row -> wanted.contains(RowSet.key(row, rest))).toList();
  }
}
