package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Results;
import org.skerry.report.html.SvgFiles;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;
import org.skerry.report.rows.TaskLinks;

/** The plots of a report: those that the workflow asks for, or else the usual ones. */
@Internal
public final class Figures {
  private Figures() {}

  public static List<Figure> of(Results results, SvgFiles pictures, TaskLinks links) {
    List<PlotSpec> plots =
        results.plots().isEmpty()
            ? DefaultPlots.of(RowSet.of(results))
            : RequestedPlots.of(results);
    List<Figure> figures = new ArrayList<>();
    for (PlotSpec plot : plots) {
      Chart chart = Chart.of(plot);
      if (chart.size() > 0) {
        String picture = ChartPicture.draw(plot, chart, links);
        String file = pictures.add(plot.y().name() + "-vs-" + plot.x().name(), picture);
        figures.add(
            new Figure(
                file.replace(".svg", ""),
                picture,
                caption(plot, chart),
                List.of(),
                List.of(file),
                "",
                plot.x().name(),
                plot.y().name(),
                plot.rowSet().rows(),
                true));
      }
    }
    return figures;
  }

  private static String caption(PlotSpec plot, Chart chart) {
    RowSet rowSet = plot.rowSet();
    List<Column> fixed =
        rowSet.parameters().stream()
            .filter(column -> rowSet.variety(List.of(column)) == 1)
            .toList();
    String where = Labels.point(rowSet.rows().get(0), fixed);
    String meaning = plot.y().meaning().isEmpty() ? plot.y().name() : plot.y().meaning();
    return Character.toUpperCase(meaning.charAt(0))
        + meaning.substring(1)
        + (where.isEmpty() ? ". " : "; " + where + ". ")
        + (chart.omitted() == 0 ? "" : "Values at or below zero are off the logarithmic axis. ");
  }
}
