package org.skerry.report.plots;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Row;
import org.skerry.api.WrittenValue;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.report.html.Markup;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;
import org.skerry.report.rows.TaskLinks;

/** What the markers of a plot carry for the page's script: their values, and their tasks. */
final class Tooltips {
  /** With more values than this, the script looks a marker's row up in the page's table. */
  static final int CROWD = 600;

  private final PlotSpec plot;
  private final TaskLinks links;
  private final List<Column> references;
  private final List<Column> place;
  private final String symbol;
  private final String unit;

  Tooltips(PlotSpec plot, TaskLinks links) {
    this.plot = plot;
    this.links = links;
    references = links.references(plot.rowSet());
    place =
        Stream.of(
                plot.series(),
                plot.x().columns(),
                plot.z().isEmpty() ? List.<Column>of() : plot.y().columns())
            .flatMap(List::stream)
            .distinct()
            .toList();
    symbol = plot.subject().symbol().toString();
    unit = plot.subject().unit();
  }

  /** The stage whose task a click on an exact marker, or on a simulated one, should show first. */
  String stage(boolean simulated) {
    return (simulated ? plot.subject().simulatedColumns() : plot.subject().columns())
        .stream()
            .filter(it -> !simulated || it.kind() == Column.Kind.ESTIMATE)
            .map(it -> links.stageOf(plot.rowSet(), it))
            .filter(it -> !it.isEmpty())
            .findFirst()
            .orElse("");
  }

  /** Writes a marker with all that its row has to say. */
  void marker(Markup svg, Sample sample, Object... attributes) {
    Stream<Object> tasks = Stream.of("data-tasks", links.of(sample.row(), references));
    List<String> lines = new ArrayList<>(List.of(Labels.point(sample.row(), place)));
    sample.exact().ifPresent(it -> lines.add((it.statistical() ? "" : "exact: ") + written(it)));
    sample.estimate().ifPresent(it -> lines.add("simulated: " + written(it)));
    sample
        .band()
        .ifPresent(
            it ->
                lines.add(
                    "95% interval: " + Labels.brief(it.low()) + " to " + Labels.brief(it.high())));
    if (!sample.isOk()) {
      lines.add(Labels.shortened(String.valueOf(sample.row().values().get(RowSet.STATUS)), 200));
    }
    svg.open("path", Stream.concat(Stream.of(attributes), tasks).toArray());
    svg.leaf("title", String.join("\n", lines)).close();
  }

  String ofMeasured(Overlay.Point point) {
    return Labels.point(point.row(), plot.rowSet().parameters())
        + "\nmeasured: "
        + written(point.y());
  }

  /** The value of {@code data-columns}, which goes with {@link #spot}. */
  String columns() {
    return Stream.concat(
            plot.subject().columns().stream(), plot.subject().simulatedColumns().stream())
        .filter(it -> !plot.rowSet().parameters().contains(it))
        .map(Column::name)
        .distinct()
        .collect(joining(" "));
  }

  /** One item of {@code data-rows}, which takes the place of markers in a crowded plot. */
  String spot(Row row, double x, double y) {
    return links.row(row) + " " + Math.round(x) + " " + Math.round(y);
  }

  private String written(Operand value) {
    return symbol + " = " + WrittenValue.of(value.value(), value.error()).inWords(unit);
  }
}
