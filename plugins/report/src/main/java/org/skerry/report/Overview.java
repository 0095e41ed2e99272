package org.skerry.report;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.skerry.api.Report.Chapter;
import org.skerry.report.html.HtmlPage;
import org.skerry.report.html.Markup;

/** One page with the verdicts and first pictures of several runs, and links to their reports. */
final class Overview {
  private static final int MOST_PICTURES = 3;

  private Overview() {}

  static String of(List<Chapter> runs) {
    Markup html = HtmlPage.open("Overview", "data: 'self' file:");
    html.leaf("p", tally(runs));
    runs.forEach(run -> chapter(html, run));
    return HtmlPage.close(html).toString();
  }

  private static String tally(List<Chapter> runs) {
    List<String> verdicts =
        runs.stream()
            .flatMap(run -> run.checks().stream())
            .map(check -> String.valueOf(check.get("verdict")))
            .toList();
    String workflows = runs.size() + (runs.size() == 1 ? " workflow." : " workflows.");
    return verdicts.isEmpty()
        ? workflows
        : workflows
            + " Checks that hold: %s; that differ: %s; undecided: %s."
                .formatted(
                    Collections.frequency(verdicts, "holds"),
                    Collections.frequency(verdicts, "differs"),
                    Collections.frequency(verdicts, "undecided"));
  }

  private static void chapter(Markup html, Chapter run) {
    String report =
        run.files().stream()
            .filter(file -> file.endsWith("/" + HtmlReport.FILE))
            .map(HtmlPage::address)
            .findFirst()
            .orElse("");
    html.open("h2").leaf("a", run.name(), "href", report).close();
    HtmlPage.lead(html, run.workflow());
    if (!run.succeeded()) {
      html.open("p")
          .leaf("strong", "This run failed. Its report says why.", "class", "failed")
          .close();
    }
    HtmlPage.warnings(html, run.warnings(), 1);
    CheckTable.inOverview(html, run.checks(), report);
    html.open("a", "href", report, "class", "thumbnails");
    Set<String> shown = new HashSet<>();
    run.files().stream()
        .filter(file -> file.endsWith(".svg") || file.endsWith(".png"))
        .filter(file -> shown.add(file.substring(0, file.lastIndexOf('.'))))
        .limit(MOST_PICTURES)
        .forEach(
            file ->
                html.empty("img", "src", HtmlPage.address(file), "alt", file, "loading", "lazy"));
    html.close();
  }
}
