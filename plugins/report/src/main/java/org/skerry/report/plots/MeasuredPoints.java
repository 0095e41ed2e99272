package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.skerry.api.Column;
import org.skerry.api.FitTables;
import org.skerry.api.PlotOptions.Measurements;
import org.skerry.api.Results;
import org.skerry.api.Row;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.report.rows.RowSet;

/** Measurements, and which of them belong to a picture and to each of its curves. */
final class MeasuredPoints {
  static final MeasuredPoints NONE =
      new MeasuredPoints(
          new Measurements("", List.of()), new RowSet(List.of(), List.of(), List.of()));

  /** More groups that have no curve share one entry of the legend. */
  private static final int MOST_STRAY_GROUPS = 3;

  /** Its x is NaN if it has no value on one of the axes, as the logarithm of 0 has none. */
  record Point(Row row, double x, Operand y) {}

  /**
   * The points that share a marker.
   *
   * @param curve the number of the curve that they belong to; −1 for none or several
   * @param setting how they differ from all curves; empty if they do not
   */
  record Group(int curve, TypesetText setting, List<Point> points) {}

  private final String label;
  private final RowSet measured;
  private final RowSet table;

  /** Takes the whole table, of which a picture may show a part. */
  MeasuredPoints(Measurements data, RowSet table) {
    this.label = data.label().isEmpty() ? "measured" : data.label();
    this.measured = RowSet.of(table.parameters(), List.of(), data.rows()).withTimesAsNumbers();
    this.table = table;
  }

  /** What the run was fitted to, which may be nothing. */
  static Measurements ofFit(Results results) {
    Map<Object, Map<String, Object>> lines = new LinkedHashMap<>();
    for (Results.Appendix table : results.appendices()) {
      for (Map<String, Object> row :
          table.name().equals(FitTables.RESIDUALS)
              ? table.rows()
              : List.<Map<String, Object>>of()) {
        Map<String, Object> cells =
            lines.computeIfAbsent(
                row.getOrDefault(FitTables.LINE.name(), row), it -> new HashMap<>(row));
        Object quantity = row.get(FitTables.QUANTITY.name());
        for (String suffix : List.of("", "_stderr")) {
          Optional.ofNullable(row.get(FitTables.MEASURED.name() + suffix))
              .ifPresent(it -> cells.put(quantity + suffix, it));
        }
        // In the run's table, that is the name of a parameter.
        cells.computeIfPresent(
            FitTables.MODEL.name(), (name, it) -> it instanceof String ? it : null);
      }
    }
    return new Measurements("", List.copyOf(lines.values()));
  }

  TypesetText label() {
    return TexMath.typeset(label);
  }

  RowSet rows() {
    return measured;
  }

  /** The points of a picture, whose curves have these rows. */
  List<Group> groups(PlotSpec plot, Placement along, List<List<Row>> curves) {
    if (measured.rows().isEmpty() || curves.isEmpty()) {
      return List.of();
    }
    List<Column> stated = table.parameters().stream().filter(measured::has).toList();
    List<Column> others =
        stated.stream()
            .filter(it -> !plot.x().columns().contains(it) || plot.series().contains(it))
            .filter(it -> plot.series().contains(it) || plot.rowSet().variety(List.of(it)) == 1)
            .toList();
    Predicate<Row> elsewhere = inOtherPictures(plot, others);
    List<Column> fixed = plot.fixed();
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    for (Row row : measured.rows().stream().filter(elsewhere.negate()).toList()) {
      List<Integer> own = new ArrayList<>();
      for (int k = 0; k < curves.size(); k++) {
        if (differences(row, curves.get(k).get(0), others).isEmpty()) {
          own.add(k);
        }
      }
      int curve = own.size() == 1 ? own.get(0) : -1;
      Row model = curves.get(Math.max(curve, 0)).get(0);
      List<Column> unlike = new ArrayList<>(others);
      unlike.removeIf(
          it ->
              !own.isEmpty()
                  || (!plot.series().contains(it)
                      && differences(row, model, List.of(it)).isEmpty()));
      TypesetText setting = TypesetText.joined(", ", Notation.settings(row, unlike));
      Map<String, Object> cells = new HashMap<>(row.values());
      for (Column known : curve < 0 ? fixed : concatenated(fixed, plot.series())) {
        Optional.ofNullable(RowSet.value(model, known))
            .ifPresent(it -> cells.putIfAbsent(known.name(), it));
      }
      if (plot.y().isMeasuredIn(cells)) {
        Optional<Operand> y = plot.y().measured(cells);
        double x = y.isEmpty() ? Double.NaN : along.ofMeasured(cells);
        groups
            .computeIfAbsent(
                List.of(curve, setting), it -> new Group(curve, setting, new ArrayList<>()))
            .points()
            .add(new Point(row, x, y.orElse(new Operand(0, 0, false))));
      }
    }
    return withFewStrays(List.copyOf(groups.values()));
  }

  /** A setting that the table has and this picture lacks was left out, or has its own panel. */
  private Predicate<Row> inOtherPictures(PlotSpec plot, List<Column> parameters) {
    Map<Column, Set<Object>> absent = new HashMap<>();
    for (Column parameter : parameters) {
      Set<Object> values = new HashSet<>(valuesOf(table, parameter));
      values.removeAll(valuesOf(plot.rowSet(), parameter));
      absent.put(parameter, values);
    }
    return row ->
        absent.entrySet().stream()
            .anyMatch(it -> it.getValue().contains(RowSet.value(row, it.getKey())));
  }

  private static Set<Object> valuesOf(RowSet rows, Column parameter) {
    return rows.rows().stream()
        .map(row -> RowSet.value(row, parameter))
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  /** What a measurement leaves unsaid is no difference. */
  private static List<Column> differences(Row point, Row curve, List<Column> parameters) {
    return parameters.stream()
        .filter(it -> RowSet.value(point, it) != null)
        .filter(it -> !Objects.equals(RowSet.value(point, it), RowSet.value(curve, it)))
        .toList();
  }

  private static List<Column> concatenated(List<Column> first, List<Column> second) {
    List<Column> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private static List<Group> withFewStrays(List<Group> groups) {
    List<Group> strays = groups.stream().filter(it -> !it.setting().isEmpty()).toList();
    if (strays.size() <= MOST_STRAY_GROUPS) {
      return groups;
    }
    List<Group> fewer = new ArrayList<>(groups);
    fewer.removeIf(it -> !it.setting().isEmpty());
    fewer.add(
        new Group(
            -1,
            TypesetText.plain("other parameters"),
            strays.stream().flatMap(it -> it.points().stream()).toList()));
    return fewer;
  }
}
