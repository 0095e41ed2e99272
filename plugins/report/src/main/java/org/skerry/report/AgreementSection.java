package org.skerry.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.skerry.api.Row;
import org.skerry.report.html.Markup;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;
import org.skerry.report.rows.TaskLinks;

/** What cross-validation found, and at how many points it could find nothing. */
final class AgreementSection {
  private static final String STAGE = "cross-validation";
  private static final String AGREES = "agrees";
  private static final int MOST_ROWS = 8;
  private static final List<String> SCORES = List.of("velocity_z", "diffusion_z");

  private AgreementSection() {}

  static void write(Markup html, RowSet run, TaskLinks links) {
    if (run.columns().stream().noneMatch(it -> it.name().equals(AGREES))) {
      return;
    }
    List<Row> asked =
        run.rows().stream()
            .filter(row -> row.task(STAGE).isPresent() || !RowSet.isOk(row))
            .toList();
    List<Row> judged = asked.stream().filter(row -> row.values().containsKey(AGREES)).toList();
    long agreeing = judged.stream().map(Row::values).filter(AgreementSection::agrees).count();
    long partly = judged.stream().filter(row -> !row.values().keySet().containsAll(SCORES)).count();
    html.leaf("h2", "Cross-validation", "id", STAGE);
    html.open("p", "class", agreeing == asked.size() && partly == 0 ? "" : "warning");
    html.text(
        "Monte Carlo agrees with the exact result at %s of %s"
            .formatted(agreeing, HtmlReport.points(asked.size())));
    if (agreeing < judged.size()) {
      html.text(", and ");
      HtmlReport.linkToRows(html, "disagrees at " + (judged.size() - agreeing), AGREES + "=false");
    }
    if (judged.size() < asked.size()) {
      String words = asked.size() - judged.size() + " could not be judged";
      HtmlReport.linkToRows(html.text("; "), words, judged.isEmpty() ? "" : AGREES + "=");
      html.text(", since a value or its error bar is missing there");
    }
    html.text(".");
    if (partly > 0) {
      html.text(
          " At " + partly + " of those that were judged, only one of v and D could be tested.");
    }
    html.close();
    if (!judged.isEmpty()) {
      furthestOff(html, run, judged, links);
    }
  }

  private static void furthestOff(Markup html, RowSet run, List<Row> judged, TaskLinks links) {
    double meanSquare =
        judged.stream()
            .flatMapToDouble(AgreementSection::scores)
            .map(z -> z * z)
            .average()
            .orElse(0);
    html.leaf(
        "p",
        "The root mean square of the z-scores is "
            + Labels.brief(Math.sqrt(meanSquare))
            + "; honest error bars give about 1. These points are furthest off:");
    List<Row> ranked =
        judged.stream()
            .sorted(Comparator.comparingDouble(row -> -scores(row).map(Math::abs).max().orElse(0)))
            .limit(MOST_ROWS)
            .toList();
    List<String> shown = Stream.concat(SCORES.stream(), Stream.of(AGREES)).toList();
    new RowTable(run, links).writeChoice(html, "the points that are furthest off", ranked, shown);
  }

  private static boolean agrees(Map<String, Object> row) {
    return row.getOrDefault(AGREES, false).equals(true);
  }

  /** Where symmetry forbids drift, both methods say 0 without measuring, and that is no score. */
  private static DoubleStream scores(Row row) {
    return SCORES.stream()
        .map(row.values()::get)
        .filter(Double.class::isInstance)
        .mapToDouble(Double.class::cast)
        .filter(z -> z != 0);
  }
}
