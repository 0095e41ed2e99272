package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Row;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.report.rows.RowSet;

/**
 * The measured points of one picture, sorted by the curves that they belong to.
 *
 * @param setting in what all of them differ from the picture's fixed parameters, if they do
 */
record Overlay(TypesetText source, TypesetText setting, List<Group> groups) {
  /** More groups that have no curve share one entry of the legend. */
  private static final int MOST_STRAY_GROUPS = 4;

  /** Its x is NaN if it has no value on one of the axes, as the logarithm of 0 has none. */
  record Point(Row row, double x, Operand y) {}

  /**
   * The points that share a marker.
   *
   * @param curve the number of the curve that they belong to; −1 for none or several
   * @param setting how they differ from all curves; empty if they do not
   */
  record Group(int curve, TypesetText setting, List<Point> points) {
    boolean isStray() {
      return !setting.isEmpty();
    }
  }

  /** Takes one row of each curve. */
  static Overlay of(MeasuredPoints data, PlotSpec plot, Placement along, List<Row> curves) {
    List<Row> rows = curves.isEmpty() ? List.of() : data.in(plot);
    if (rows.isEmpty()) {
      return new Overlay(data.label(), TypesetText.EMPTY, List.of());
    }
    RowSet measured = data.measured().with(rows);
    List<Column> fixed = plot.fixed();
    List<Column> telling = new ArrayList<>(data.comparable(plot));
    List<Column> shared =
        telling.stream().filter(it -> fixed.contains(it) && !measured.varies(it)).toList();
    telling.removeAll(shared);
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      int[] own =
          IntStream.range(0, curves.size())
              .filter(k -> differences(row, curves.get(k), telling).isEmpty())
              .toArray();
      int curve = own.length == 1 ? own[0] : -1;
      TypesetText setting = own.length > 0 ? TypesetText.EMPTY : written(row, telling);
      Map<String, Object> cells = completed(row, curves.get(Math.max(curve, 0)), fixed);
      if (curve >= 0) {
        completed(row, curves.get(curve), plot.series()).forEach(cells::putIfAbsent);
      }
      Optional<Operand> y = plot.y().measured(cells);
      double x = y.isEmpty() ? Double.NaN : along.ofMeasured(cells);
      groups
          .computeIfAbsent(
              List.of(curve, setting), it -> new Group(curve, setting, new ArrayList<>()))
          .points()
          .add(new Point(row, x, y.orElse(new Operand(0, 0, false))));
    }
    TypesetText elsewhere = written(rows.get(0), differences(rows.get(0), curves.get(0), shared));
    return new Overlay(data.label(), elsewhere, withFewStrays(List.copyOf(groups.values())));
  }

  /** Such as "measured at E = 0 eV". */
  TypesetText label() {
    return TypesetText.joined(" at ", List.of(source, setting));
  }

  Stream<Point> points() {
    return groups.stream().flatMap(it -> it.points().stream());
  }

  boolean isEmpty() {
    return groups.isEmpty();
  }

  /** What a measurement leaves unsaid is no difference. */
  private static List<Column> differences(Row point, Row curve, List<Column> parameters) {
    return parameters.stream()
        .filter(it -> RowSet.value(point, it) != null)
        .filter(it -> !Objects.equals(RowSet.value(point, it), RowSet.value(curve, it)))
        .toList();
  }

  /** For a formula, a point takes from its curve the parameters that it leaves unsaid. */
  private static Map<String, Object> completed(Row point, Row curve, List<Column> parameters) {
    Map<String, Object> cells = new HashMap<>(point.values());
    parameters.forEach(it -> cells.computeIfAbsent(it.name(), curve.values()::get));
    return cells;
  }

  private static TypesetText written(Row row, List<Column> parameters) {
    return TypesetText.joined(", ", Notation.settings(row, parameters));
  }

  private static List<Group> withFewStrays(List<Group> groups) {
    List<Group> strays = groups.stream().filter(Group::isStray).toList();
    List<Group> all = new ArrayList<>(groups.stream().filter(it -> !it.isStray()).toList());
    if (strays.size() <= MOST_STRAY_GROUPS) {
      all.addAll(strays);
    } else {
      List<Point> points = strays.stream().flatMap(it -> it.points().stream()).toList();
      all.add(new Group(-1, TypesetText.plain("other parameters"), points));
    }
    return all;
  }
}
