package org.skerry.report;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.skerry.api.Column;
import org.skerry.api.IslandReader;
import org.skerry.api.Report;
import org.skerry.api.Results;
import org.skerry.api.Row;
import org.skerry.api.StreamedFile;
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

/** Writes {@code report.html}, which needs no other file, and the files of its pictures. */
final class HtmlReport implements Report {
  static final String FILE = "report.html";

  /** The ID of the section with the run's own table. */
  static final String TABLE = "table";

  /** How the name of a summary's table starts. */
  static final String SUMMARY = "summary-";

  private static final String OVERVIEW = "overview.html";
  private static final int OPEN_WARNINGS = 3;

  private final Set<IslandReader> readers;
  private final boolean underOverview;

  @Inject
  HtmlReport(Set<IslandReader> readers) {
    this(readers, false);
  }

  private HtmlReport(Set<IslandReader> readers, boolean underOverview) {
    this.readers = readers;
    this.underOverview = underOverview;
  }

  @Override
  public Map<String, String> render(Results results) {
    Map<String, String> files = new LinkedHashMap<>();
    stream(results)
        .forEach(
            (name, file) -> {
              if (file instanceof StreamedText text) {
                files.put(name, text.whole());
              }
            });
    return files;
  }

  @Override
  public Map<String, StreamedFile> stream(Results results) {
    SvgFiles pictures = new SvgFiles(results.formats());
    TaskLinks links = new TaskLinks(results);
    RowSet run = RowSet.of(results);
    Markup html = HtmlPage.open(results.name(), "data:");
    List<Figure> figures = Figures.of(results, pictures, links);
    summary(html, results, run);
    var fit = new FitSection(results, links);
    fit.write(html);
    checks(html, results, new CheckLinks(results, figures, links));
    PlotGallery.write(html, figures);
    fit.writeResiduals(html);
    summaries(html, results, links);
    AgreementSection.write(html, run, links);
    IslandSections islands = new IslandSections(results, readers, pictures);
    islands.cycles(html);
    islands.pathways(html);
    islands.shapes(html);
    islands.convergence(html, rounds -> ConvergencePicture.draw(rounds, links));
    html.leaf("h2", "Table", "id", TABLE);
    new RowTable(run, links).writeWhole(html, "");
    html.leaf("h2", "Lineage", "id", "history");
    new LineageGraph(results.tasks()).write(html);
    html.leaf("h2", "Workflow", "id", "workflow").leaf("pre", results.workflow());
    links.write(html);
    html.leaf("div", "", "id", "tip", "role", "status", "hidden", "");
    HtmlPage.script(html, "report.js");

    Map<String, StreamedFile> files = new LinkedHashMap<>();
    files.put(FILE, HtmlPage.close(html));
    files.putAll(pictures.files());
    return files;
  }

  @Override
  public void readExcerpts(List<Row> rows) {
    IslandSections.read(rows, readers);
  }

  @Override
  public Report underOverview() {
    return new HtmlReport(readers, true);
  }

  @Override
  public Map<String, String> overview(List<Chapter> runs) {
    return Map.of(OVERVIEW, Overview.of(runs));
  }

  /** Such as "1 point" or "24 points". */
  static String points(long count) {
    return count + (count == 1 ? " point" : " points");
  }

  /** Writes a link to the run's table, which then shows the rows that meet a filter. */
  static void linkToRows(Markup html, String text, String filter) {
    html.leaf("a", text, "href", "#" + TABLE, "data-filter", filter);
  }

  private void summary(Markup html, Results results, RowSet run) {
    html.open("nav", "aria-label", "sections");
    if (underOverview) {
      html.leaf("a", "← Overview", "href", "../" + OVERVIEW);
    }
    html.close();
    HtmlPage.lead(html, results.workflow());
    var missing = new MissingErrors(run);
    long failed = run.rows().stream().filter(it -> !RowSet.isOk(it)).count();
    long doubtful =
        run.rows().stream().filter(it -> RowSet.isOk(it) && !missing.in(it).isEmpty()).count();
    html.open("p").text("Run ").leaf("code", results.run()).text(": " + points(run.rows().size()));
    html.text(failed + doubtful == 0 && !run.rows().isEmpty() ? ", all ok. " : ". ");
    if (failed + doubtful > 0) {
      List<String> faults = new ArrayList<>();
      if (failed > 0) {
        faults.add(failed + " not ok");
      }
      if (doubtful > 0) {
        faults.add(doubtful + " with a value that has " + MissingErrors.STATUS);
      }
      html.open("strong", "class", "failed").text(String.join(", and ", faults) + ". ").close();
      linkToRows(html, "Show these rows.", RowSet.STATUS + "!=" + RowTable.OK);
    }
    html.leaf("span", " Click a number or a marker to see the tasks behind it.", "class", "hint");
    HtmlPage.warnings(html.close(), results.warnings(), OPEN_WARNINGS);
  }

  private static void checks(Markup html, Results results, CheckLinks links) {
    for (Results.Appendix checks : results.appendices()) {
      if (checks.name().equals(CheckTable.NAME)) {
        html.leaf("h2", "Checks", "id", CheckTable.NAME);
        CheckTable.inReport(html, checks.rows(), links);
      }
    }
  }

  private static void summaries(Markup html, Results results, TaskLinks links) {
    for (Results.Appendix summary : results.appendices()) {
      if (summary.name().startsWith(SUMMARY)) {
        Column subject = summary.columns().get(0);
        String heading = subject.name() + ": " + subject.meaning();
        html.leaf("h2", heading, "id", summary.name(), "data-brief", subject.name());
        new RowTable(RowSet.of(summary), links).writeWhole(html, summary.name());
      }
    }
  }
}
