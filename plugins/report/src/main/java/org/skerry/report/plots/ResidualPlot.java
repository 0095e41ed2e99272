package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skerry.api.Column;
import org.skerry.api.FitTables;
import org.skerry.api.PlotOptions;
import org.skerry.api.PlotOptions.AxisOptions;
import org.skerry.report.rows.RowSet;

/** The residuals of a fit against the longest sweep of its data, where a trend shows. */
final class ResidualPlot {
  /** The axis holds at least so many standard errors, so that a good fit looks like one. */
  private static final double LEAST_REACH = 3;

  private ResidualPlot() {}

  static Optional<PlotSpec> of(RowSet table) {
    if (table.rows().isEmpty()) {
      return Optional.empty();
    }
    List<Column> parameters = new ArrayList<>(table.parameters());
    parameters.removeIf(it -> it.name().equals(FitTables.LINE.name()));
    var rows = new RowSet(parameters, table.columns(), table.rows());
    Optional<Column> sweep = DefaultPlots.longestSweep(rows);
    Column x = sweep.orElseGet(() -> table.column(FitTables.LINE.name()));
    Column y = table.column(FitTables.RESIDUAL.name());
    double largest =
        table.rows().stream()
            .mapToDouble(row -> Math.abs(RowSet.number(row, y).orElse(0)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double reach = 1.1 * Math.max(LEAST_REACH, largest);
    var axis = new AxisOptions("(measured − model) / error", -reach, reach);
    return Optional.of(
        PlotSpec.of(
                sweep.isPresent() ? rows : table, x, y, rows.distinguishing(List.of(x)), List.of())
            .with(Optional.empty(), PlotOptions.withY(axis)));
  }
}
