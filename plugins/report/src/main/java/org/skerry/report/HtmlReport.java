package org.skerry.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.api.Column;
import org.skerry.api.Report;
import org.skerry.api.Results;

/** Writes {@code report.html}, which needs no other file, and each of its plots as an SVG. */
final class HtmlReport implements Report {
  static final String FILE = "report.html";

  private static final int OPEN_WARNINGS = 3;

  @Override
  public Map<String, String> render(Results results) {
    Pictures pictures = new Pictures();
    Trail trail = new Trail(results.tasks());
    Sheet run = Sheet.of(results);
    Markup html = Page.open(results.name(), "data:");
    summary(html, results);
    Verdicts.checks(html, results);
    List<Plot> plots =
        results.plots().isEmpty() ? DefaultPlots.of(run) : RequestedPlots.of(results);
    plots(html, plots, pictures, trail);
    Verdicts.summaries(html, results, trail);
    Verdicts.crossValidation(html, run, trail);
    Gallery gallery = new Gallery(run, pictures);
    gallery.cycles(html);
    gallery.shapes(html);
    html.leaf("h2", "Table").leaf("p", "Click a heading to sort.");
    new ResultsTable(run, trail).write(html);
    html.leaf("h2", "Lineage");
    new LineageGraph(results.tasks()).write(html);
    html.leaf("h2", "Workflow").leaf("pre", results.workflow());
    trail.write(html);
    html.open("script").trusted(Page.resource("report.js")).close();

    Map<String, String> files = new LinkedHashMap<>();
    files.put(FILE, Page.close(html));
    files.putAll(pictures.files());
    return files;
  }

  @Override
  public Map<String, String> overview(List<Chapter> runs) {
    return Map.of("overview.html", Overview.of(runs));
  }

  private static void summary(Markup html, Results results) {
    int points = results.rows().size();
    long failed =
        results.rows().stream().filter(row -> !"ok".equals(row.values().get(Sheet.STATUS))).count();
    Page.lead(html, results.workflow());
    html.open("p").text("Run ").leaf("code", results.run());
    html.text(
        ": " + points + (points == 1 ? " point" : " points") + (failed == 0 ? ", all ok." : "."));
    if (failed > 0) {
      html.leaf(
          "strong", " Not ok: " + failed + ". The table's status says why.", "class", "failed");
    }
    html.text(" Click a number or a marker to see the tasks behind it.").close();
    Page.warnings(html, results.warnings(), OPEN_WARNINGS);
  }

  private static void plots(Markup html, List<Plot> plots, Pictures pictures, Trail trail) {
    html.open("div", "class", "plots");
    for (Plot plot : plots) {
      Chart chart = Chart.of(plot);
      if (chart.size() == 0) {
        continue;
      }
      String picture = ChartPicture.draw(plot, chart, trail);
      String file = pictures.add(plot.y().name() + "-vs-" + plot.x().name(), picture);
      html.open("figure").trusted(picture).open("figcaption");
      html.text(caption(plot, chart)).leaf("code", file).close().close();
    }
    html.close();
  }

  private static String caption(Plot plot, Chart chart) {
    Sheet sheet = plot.sheet();
    List<Column> fixed =
        sheet.parameters().stream().filter(column -> sheet.variety(List.of(column)) == 1).toList();
    String where = Labels.point(sheet.rows().get(0), fixed);
    String meaning = plot.y().meaning().isEmpty() ? plot.y().name() : plot.y().meaning();
    return Character.toUpperCase(meaning.charAt(0))
        + meaning.substring(1)
        + (where.isEmpty() ? ". " : "; " + where + ". ")
        + (chart.omitted() == 0 ? "" : "Values at or below zero are off the logarithmic axis. ");
  }
}
