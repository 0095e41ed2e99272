package org.skerry.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.skerry.api.Column;
import org.skerry.api.Report;
import org.skerry.api.Results;

/** Writes {@code report.html}, which needs no other file, and each of its plots as an SVG. */
final class HtmlReport implements Report {
  private static final String OFFLINE =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

  @Override
  public Map<String, String> render(Results results) {
    Pictures pictures = new Pictures();
    Sheet run = Sheet.of(results);
    Markup html = new Markup().trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
    head(html, results);
    html.open("body");
    summary(html, results);
    Verdicts.checks(html, results);
    plots(
        html,
        results.plots().isEmpty() ? DefaultPlots.of(run) : RequestedPlots.of(results),
        pictures);
    Verdicts.summaries(html, results);
    Verdicts.crossValidation(html, run);
    Gallery gallery = new Gallery(run, pictures);
    gallery.cycles(html);
    gallery.shapes(html);
    html.leaf("h2", "Table");
    html.leaf("p", "Click a heading to sort, and a number to see the tasks behind it.");
    new ResultsTable(results).write(html);
    html.open("div", "class", "scroll").open("table", "id", "provenance").close().close();
    html.leaf("h2", "Lineage");
    new LineageGraph(results.tasks()).write(html);
    html.leaf("h2", "Workflow").leaf("pre", results.workflow());
    html.open("script").trusted(resource("report.js")).close();
    html.close().close().trusted("\n");

    Map<String, String> files = new LinkedHashMap<>();
    files.put("report.html", html.toString());
    files.putAll(pictures.files());
    return files;
  }

  private static void head(Markup html, Results results) {
    html.open("head").empty("meta", "charset", "utf-8");
    html.empty("meta", "http-equiv", "Content-Security-Policy", "content", OFFLINE);
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.empty("link", "rel", "icon", "href", "data:,");
    html.leaf("title", results.name());
    html.open("style").trusted(resource("report.css")).close().close();
  }

  private static void summary(Markup html, Results results) {
    int points = results.rows().size();
    long failed =
        results.rows().stream().filter(row -> !"ok".equals(row.values().get(Sheet.STATUS))).count();
    html.leaf("h1", results.name());
    html.open("p").text("Run ").leaf("code", results.run());
    html.text(
        ": " + points + (points == 1 ? " point" : " points") + (failed == 0 ? ", all ok." : "."));
    if (failed > 0) {
      html.leaf(
          "strong", " Not ok: " + failed + ". The table's status says why.", "class", "failed");
    }
    html.close();
    results.warnings().forEach(warning -> html.leaf("p", warning, "class", "warning"));
  }

  private static void plots(Markup html, List<Plot> plots, Pictures pictures) {
    html.open("div", "class", "plots");
    for (Plot plot : plots) {
      Chart chart = Chart.of(plot);
      if (chart.size() == 0) {
        continue;
      }
      String picture = ChartPicture.draw(chart, plot.scope());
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

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
