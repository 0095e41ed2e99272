package org.skerry.report;

import com.google.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.skerry.api.IslandReader;
import org.skerry.api.Report;
import org.skerry.api.Results;
import org.skerry.api.Row;
import org.skerry.api.StreamedText;
import org.skerry.report.html.HtmlPage;
import org.skerry.report.html.Markup;
import org.skerry.report.html.SvgFiles;
import org.skerry.report.islands.IslandSections;
import org.skerry.report.plots.ConvergencePicture;
import org.skerry.report.plots.Figure;
import org.skerry.report.plots.Figures;
import org.skerry.report.rows.RowSet;
import org.skerry.report.rows.TaskLinks;

/** Writes {@code report.html}, which needs no other file, and each of its plots as an SVG. */
final class HtmlReport implements Report {
  static final String FILE = "report.html";

  private static final int OPEN_WARNINGS = 3;

  private final Set<IslandReader> readers;

  @Inject
  HtmlReport(Set<IslandReader> readers) {
    this.readers = readers;
  }

  @Override
  public Map<String, String> render(Results results) {
    Map<String, String> files = new LinkedHashMap<>();
    stream(results).forEach((name, text) -> files.put(name, text.whole()));
    return files;
  }

  @Override
  public Map<String, StreamedText> stream(Results results) {
    SvgFiles pictures = new SvgFiles();
    TaskLinks links = new TaskLinks(results);
    RowSet run = RowSet.of(results);
    Markup html = HtmlPage.open(results.name(), "data:");
    summary(html, results);
    VerdictTables.checks(html, results);
    html.open("div", "class", "plots");
    for (Figure figure : Figures.of(results, pictures, links)) {
      html.open("figure").trusted(figure.svg()).open("figcaption");
      html.text(figure.caption()).leaf("code", figure.files().get(0)).close().close();
    }
    html.close();
    VerdictTables.summaries(html, results, links);
    VerdictTables.crossValidation(html, run, links);
    IslandSections islands = new IslandSections(results, readers, pictures);
    islands.cycles(html);
    islands.pathways(html);
    islands.shapes(html);
    islands.convergence(html, rounds -> ConvergencePicture.draw(rounds, links));
    html.leaf("h2", "Table").leaf("p", "Click a heading to sort.");
    new ResultsTable(run, links).write(html);
    html.leaf("h2", "Lineage");
    new LineageGraph(results.tasks()).write(html);
    html.leaf("h2", "Workflow").leaf("pre", results.workflow());
    links.write(html);
    html.open("script").trusted(HtmlPage.resource("report.js")).close();

    Map<String, StreamedText> files = new LinkedHashMap<>();
    files.put(FILE, HtmlPage.close(html));
    files.putAll(StreamedText.ofEach(pictures.files()));
    return files;
  }

  @Override
  public void readExcerpts(List<Row> rows) {
    IslandSections.read(rows, readers);
  }

  @Override
  public Map<String, String> overview(List<Chapter> runs) {
    return Map.of("overview.html", Overview.of(runs));
  }

  private static void summary(Markup html, Results results) {
    int points = results.rows().size();
    long failed =
        results.rows().stream()
            .filter(row -> !"ok".equals(row.values().get(RowSet.STATUS)))
            .count();
    HtmlPage.lead(html, results.workflow());
    html.open("p").text("Run ").leaf("code", results.run());
    html.text(
        ": " + points + (points == 1 ? " point" : " points") + (failed == 0 ? ", all ok." : "."));
    if (failed > 0) {
      html.leaf(
          "strong", " Not ok: " + failed + ". The table's status says why.", "class", "failed");
    }
    html.text(" Click a number or a marker to see the tasks behind it.").close();
    HtmlPage.warnings(html, results.warnings(), OPEN_WARNINGS);
  }
}
