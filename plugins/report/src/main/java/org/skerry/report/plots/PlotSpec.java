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
    PlotOptions options) {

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
        PlotOptions.USUAL);
  }

  PlotSpec with(Optional<List<String>> logarithmic, PlotOptions look) {
    return new PlotSpec(rowSet, x, y, z, series, panels, title, logarithmic, look);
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
    List<TypesetText> panel = listed(settings(panels), "");
    List<TypesetText> parts =
        new ArrayList<>(TypesetText.words(title + (title.isEmpty() || panel.isEmpty() ? "" : ":")));
    parts.addAll(panel);
    return parts;
  }

  /** The parameters that have one value in all rows. */
  List<Column> fixed() {
    return rowSet.parameters().stream().filter(it -> rowSet.variety(List.of(it)) == 1).toList();
  }

  /** Their setting, and what the units mean, unless the workflow leaves that to a caption. */
  List<TypesetText> foot() {
    if (!options.statesFixed()) {
      return List.of();
    }
    List<AxisQuantity> axes = Stream.of(x, y, subject()).distinct().toList();
    List<Column> stated = fixed().stream().filter(it -> !panels.contains(it)).toList();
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
    List<TypesetText> parts = listed(settings(stated), explanations.isEmpty() ? "" : ";");
    parts.addAll(listed(explanations, ""));
    return parts;
  }

  private List<TypesetText> settings(List<Column> parameters) {
    return rowSet.rows().isEmpty()
        ? List.of()
        : Notation.settings(rowSet.rows().get(0), parameters);
  }

  private static List<TypesetText> listed(List<TypesetText> items, String end) {
    List<TypesetText> parts = new ArrayList<>();
    items.forEach(it -> parts.add(it.plus(parts.size() < items.size() - 1 ? "," : end)));
    return parts;
  }
}
