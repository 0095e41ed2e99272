package org.skerry.report.plots;

import java.util.LinkedHashMap;
import java.util.Map;
import org.skerry.api.Row;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;

/** Gives each row its number along a swept axis. Names are numbered as they first occur. */
final class Placement {
  private final AxisQuantity axis;
  private final boolean text;
  private final boolean someAreNumbers;
  private final Map<String, Integer> names = new LinkedHashMap<>();

  Placement(AxisQuantity axis, RowSet rows) {
    this.axis = axis;
    text = axis.isText(rows);
    someAreNumbers = text && rows.rows().stream().anyMatch(row -> axis.in(row).isPresent());
  }

  /** NaN if the row has no value there. */
  double of(Row row) {
    return text ? ofName(row.values()) : axis.in(row).map(Operand::value).orElse(Double.NaN);
  }

  double ofMeasured(Map<String, Object> cells) {
    return text ? ofName(cells) : axis.measured(cells).map(Operand::value).orElse(Double.NaN);
  }

  private double ofName(Map<String, Object> cells) {
    Object name = cells.get(axis.name());
    return name == null
        ? Double.NaN
        : names.computeIfAbsent(Labels.inFull(name), any -> names.size());
  }

  Axis axis(Axis.Plan plan, double[] values) {
    return text ? plan.ofNames(names.keySet(), someAreNumbers) : plan.ofSweep(values);
  }
}
