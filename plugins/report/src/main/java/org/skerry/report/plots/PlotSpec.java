package org.skerry.report.plots;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.PlotOptions;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;

/**
 * What one picture is to show.
 *
 * @param z the colours of a heat map; empty for curves
 * @param series the parameters that tell the curves apart
 * @param panels the parameters whose other values have other pictures
 * @param log the logarithmic axes, out of x, y and z; empty to choose by the values
 */
record PlotSpec(
    RowSet rowSet,
    AxisQuantity x,
    AxisQuantity y,
    Optional<AxisQuantity> z,
    List<Column> series,
    List<Column> panels,
    String title,
    Optional<List<String>> log,
    PlotOptions options,
    FitSummary fit) {

  /** Curves of one column against another, with all else left open. */
  static PlotSpec of(RowSet rows, Column x, Column y, List<Column> series, List<Column> panels) {
    return new PlotSpec(
        rows,
        new AxisQuantity(x.name(), rows),
        new AxisQuantity(y.name(), rows),
        Optional.empty(),
        series,
        panels,
        "",
        Optional.empty(),
        PlotOptions.USUAL,
        FitSummary.NONE);
  }

  PlotSpec with(Optional<List<String>> logarithmic, PlotOptions look) {
    return new PlotSpec(rowSet, x, y, z, series, panels, title, logarithmic, look, fit);
  }

  PlotSpec with(FitSummary ofTheRun) {
    return new PlotSpec(rowSet, x, y, z, series, panels, title, log, options, ofTheRun);
  }

  /** The result that the plot is about. */
  AxisQuantity subject() {
    return z.orElse(y);
  }

  Optional<Boolean> isLogarithmic(String axis) {
    return log.map(axes -> axes.contains(axis));
  }

  /** The title and the panel's setting, in the parts between which a line may break. */
  List<TypesetText> heading() {
    List<TypesetText> panel = listed(List.of(settings(panels)));
    List<TypesetText> parts =
        new ArrayList<>(TypesetText.words(title + (title.isEmpty() || panel.isEmpty() ? "" : ":")));
    parts.addAll(panel);
    return parts;
  }

  /** The parameters that have one value in all rows. */
  List<Column> fixed() {
    return rowSet.parameters().stream().filter(it -> !rowSet.varies(it)).toList();
  }

  /** Their setting, and what the units mean, unless the workflow leaves that to a caption. */
  List<TypesetText> foot() {
    if (!options.statesFixed()) {
      return List.of();
    }
    List<AxisQuantity> axes = Stream.of(x, y, subject()).distinct().toList();
    List<Column> stated =
        fixed().stream()
            .filter(it -> !panels.contains(it) && !fit.parameters().containsKey(it.name()))
            .toList();
    List<Column> inLogarithms =
        axes.stream().flatMap(it -> it.withHiddenUnits().stream()).distinct().toList();
    String units =
        Stream.concat(
                axes.stream().map(AxisQuantity::unit),
                Stream.of(inLogarithms, stated, series, panels)
                    .flatMap(List::stream)
                    .filter(rowSet::isNumeric)
                    .map(Labels::unit))
            .collect(joining(" "));
    List<TypesetText> explanations = new ArrayList<>();
    inLogarithms.forEach(it -> explanations.add(Notation.withUnit(it)));
    explanations.addAll(Notation.glossary(units));
    List<TypesetText> fitted = new ArrayList<>();
    fit.parameters()
        .values()
        .forEach(it -> fitted.add(TypesetText.plain(fitted.isEmpty() ? "fitted " : "").plus(it)));
    return listed(List.of(settings(stated), fitted, explanations));
  }

  private List<TypesetText> settings(List<Column> parameters) {
    return rowSet.rows().isEmpty()
        ? List.of()
        : Notation.settings(rowSet.rows().get(0), parameters);
  }

  /** With commas between the items of a group, and semicolons between the groups. */
  private static List<TypesetText> listed(List<List<TypesetText>> groups) {
    List<TypesetText> parts = new ArrayList<>();
    for (List<TypesetText> group : groups) {
      for (int k = 0; k < group.size(); k++) {
        int last = parts.size() - 1;
        if (last >= 0) {
          parts.set(last, parts.get(last).plus(k == 0 ? ";" : ","));
        }
        parts.add(group.get(k));
      }
    }
    return parts;
  }
}
