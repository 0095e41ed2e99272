package org.skerry.report.plots;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skerry.api.FitTables;
import org.skerry.api.Internal;
import org.skerry.api.Results;
import org.skerry.report.html.SvgFiles;
import org.skerry.report.plots.Remarks.Remark;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;
import org.skerry.report.rows.TaskLinks;

/** The plots of a report: those that the workflow asks for, or else the usual ones. */
@Internal
public final class Figures {
  private static final String OWN_TABLE = "";

  private final Results results;
  private final SvgFiles pictures;
  private final TaskLinks links;
  private final RowSet run;
  private final FitSummary fit;
  private final List<Figure> all = new ArrayList<>();

  private Figures(Results results, SvgFiles pictures, TaskLinks links) {
    this.results = results;
    this.pictures = pictures;
    this.links = links;
    run = RowSet.of(results);
    fit = FitSummary.of(results);
  }

  /** Draws them, the leading ones first, and hands their files to {@code pictures}. */
  public static List<Figure> of(Results results, SvgFiles pictures, TaskLinks links) {
    var figures = new Figures(results, pictures, links);
    results.plots().forEach(it -> pictures.reserve(it.options().name()));
    results.plots().forEach(figures::addRequested);
    if (results.plots().isEmpty()) {
      figures.addUsual();
    }
    figures
        .table(FitTables.RESIDUALS)
        .flatMap(ResidualPlot::of)
        .ifPresent(it -> figures.addResiduals(it.with(figures.fit)));
    return figures.all;
  }

  private Optional<RowSet> table(String name) {
    return results.appendices().stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .map(it -> RowSet.of(it).withTimesAsNumbers());
  }

  private void addRequested(Results.Plot request) {
    RowSet table = table(request.table()).orElse(run);
    var measured = MeasuredPoints.of(request.options().data().orElse(fit.data()), table);
    for (PlotSpec panel : new RequestedPlots(request, table).panels()) {
      PlotSpec plot = panel.with(fit);
      if (plot.z().isPresent()) {
        var map = new HeatMap(plot, links);
        add(plot, request.table(), map.draw(), map.remarks, true);
      } else {
        addCurves(plot, request.table(), measured, true);
      }
    }
  }

  private void addUsual() {
    var measured = MeasuredPoints.of(fit.data(), run);
    var usual = new DefaultPlots(run, measured.measured());
    usual.leading().forEach(plot -> addCurves(plot.with(fit), OWN_TABLE, measured, true));
    usual.lesser().forEach(plot -> addCurves(plot.with(fit), OWN_TABLE, measured, false));
  }

  private void addCurves(PlotSpec plot, String table, MeasuredPoints measured, boolean leading) {
    Chart chart = Chart.of(plot, measured);
    add(plot, table, ChartPicture.draw(plot, chart, links), chart.remarks(), leading);
  }

  private void addResiduals(PlotSpec plot) {
    Chart chart = Chart.of(plot, MeasuredPoints.NONE);
    String svg = ChartPicture.drawWithoutLines(plot, chart, links);
    add(plot, FitTables.RESIDUALS, svg, chart.remarks(), true);
  }

  private void add(PlotSpec plot, String table, String svg, Remarks remarks, boolean leading) {
    String name = plot.options().name();
    String axes = inLetters(plot.x()) + (plot.z().isPresent() ? "-and-" + inLetters(plot.y()) : "");
    SvgFiles.Saved saved =
        pictures.save(
            name.isEmpty() ? inLetters(plot.subject()) + "-vs-" + axes : name,
            !name.isEmpty(),
            svg,
            plot.options().formats());
    List<String> notes = new ArrayList<>(texts(remarks, true));
    notes.addAll(saved.warnings());
    all.add(
        new Figure(
            saved.stem(),
            svg,
            caption(plot, remarks),
            notes,
            saved.files(),
            table,
            plot.x().name(),
            plot.subject().name(),
            plot.rowSet().rows(),
            leading));
  }

  /** A column or a formula as part of a file's name. */
  private static String inLetters(AxisQuantity axis) {
    String letters =
        axis.name()
            .replaceAll("\\s*/\\s*", "_over_")
            .replaceAll("[^A-Za-z0-9_-]+", "_")
            .replaceAll("^[_-]+|_+$", "");
    return letters.substring(0, Math.min(letters.length(), 70));
  }

  private static List<String> texts(Remarks remarks, boolean warnings) {
    return remarks.all().stream().filter(it -> it.warns() == warnings).map(Remark::text).toList();
  }

  private static String caption(PlotSpec plot, Remarks remarks) {
    String where =
        plot.rowSet().rows().stream()
            .findFirst()
            .map(row -> Labels.point(row, plot.fixed()))
            .orElse("");
    return plot.subject().meaning()
        + (where.isEmpty() ? ". " : "; " + where + ". ")
        + texts(remarks, false).stream().map(it -> it + " ").collect(joining());
  }
}
