package org.skerry.report.plots;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.skerry.api.Column;
import org.skerry.api.PlotOptions.Measurements;
import org.skerry.api.Row;
import org.skerry.report.rows.RowSet;

/**
 * Measurements that go with a table.
 *
 * @param table all of it, of which a picture may show a part
 */
record MeasuredPoints(TypesetText label, RowSet measured, RowSet table) {
  static final MeasuredPoints NONE =
      of(new Measurements("", List.of()), new RowSet(List.of(), List.of(), List.of()));

  static MeasuredPoints of(Measurements data, RowSet table) {
    return new MeasuredPoints(
        TexMath.typeset(data.label().isEmpty() ? "measured" : data.label()),
        RowSet.of(table.parameters(), List.of(), data.rows()).withTimesAsNumbers(),
        table);
  }

  /** The parameters in which a point may agree with a curve, or differ from it. */
  List<Column> comparable(PlotSpec plot) {
    List<Column> fixed = plot.fixed();
    return table.parameters().stream()
        .filter(measured::has)
        .filter(
            it ->
                plot.series().contains(it)
                    || (fixed.contains(it) && !plot.x().columns().contains(it)))
        .toList();
  }

  /**
   * The points of one picture. A setting that the table has and the picture lacks was left out, or
   * has its own panel. And where the picture picks a setting that was measured, it wants no other.
   */
  List<Row> in(PlotSpec plot) {
    Map<Column, Set<Object>> absent = new HashMap<>();
    for (Column parameter : comparable(plot)) {
      Set<Object> shown = valuesOf(plot.rowSet(), parameter);
      Set<Object> values = new HashSet<>(valuesOf(table, parameter));
      Set<Object> inData = valuesOf(measured, parameter);
      if (values.size() > shown.size() && !Collections.disjoint(shown, inData)) {
        values.addAll(inData);
      }
      values.removeAll(shown);
      absent.put(parameter, values);
    }
    return measured.rows().stream()
        .filter(row -> plot.y().isMeasuredIn(row.values()))
        .filter(
            row ->
                absent.entrySet().stream()
                    .noneMatch(it -> it.getValue().contains(RowSet.value(row, it.getKey()))))
        .toList();
  }

  private static Set<Object> valuesOf(RowSet rows, Column parameter) {
    return rows.rows().stream()
        .map(row -> RowSet.value(row, parameter))
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }
}
