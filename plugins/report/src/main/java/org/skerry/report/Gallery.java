package org.skerry.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Row;

/** The pictures of islands in a report: dominating cycles and likeliest shapes. */
final class Gallery {
  /** Each picture takes a file from the store, so a large run shows evenly spaced points. */
  private static final int MOST_POINTS = 24;

  private final Sheet run;
  private final Pictures pictures;

  private record Exhibit(String label, Artifact result) {}

  Gallery(Sheet run, Pictures pictures) {
    this.run = run;
    this.pictures = pictures;
  }

  void cycles(Markup html) {
    Map<CyclePicture, List<String>> points = new LinkedHashMap<>();
    for (Exhibit it : exhibits(html, "cycles", "cycle_length", "Dominating cycles")) {
      points
          .computeIfAbsent(CyclePicture.of(it.result()), any -> new ArrayList<>())
          .add(it.label());
    }
    points.forEach(
        (cycle, labels) -> {
          String strip = cycle.strip();
          html.open("figure", "class", "cycle").open("figcaption");
          html.leaf("strong", String.join("; ", labels) + ". ");
          html.text(cycle.frames().size() + " moves; the orange atom goes to the dashed site. ");
          html.text(cycle.hasTwoFields() ? "Dark atoms are in the second field. " : "");
          html.leaf("code", pictures.add("cycle", strip)).close();
          html.open("div", "class", "film")
              .trusted(cycle.animation())
              .leaf("button", "Play")
              .close();
          html.trusted(strip).close();
        });
  }

  void shapes(Markup html) {
    for (Exhibit it : exhibits(html, "shapes", "likeliest_shape", "Likeliest shapes")) {
      String picture = ShapesPicture.draw(it.result());
      html.open("figure", "class", "shapes").open("figcaption").leaf("strong", it.label() + ". ");
      html.text("Probability, and mean stay in inverse attempt frequencies. ");
      html.leaf("code", pictures.add("shapes", picture)).close().trusted(picture).close();
    }
  }

  /** Starts a section, if some row has a value in the column. */
  private List<Exhibit> exhibits(Markup html, String stage, String column, String heading) {
    Set<String> tasks = new HashSet<>();
    List<Row> rows =
        run.rows().stream()
            .filter(
                row ->
                    row.values().containsKey(column)
                        && row.task(stage).filter(tasks::add).isPresent())
            .toList();
    if (rows.isEmpty()) {
      return List.of();
    }
    List<Column> varying = run.with(rows).varying();
    List<Column> naming = varying.isEmpty() ? run.parameters() : varying;
    int count = Math.min(MOST_POINTS, rows.size());
    List<Exhibit> exhibits =
        IntStream.range(0, count)
            .mapToObj(k -> rows.get(k * (rows.size() - 1) / Math.max(1, count - 1)))
            .flatMap(
                row ->
                    row
                        .artifact(stage)
                        .map(it -> new Exhibit(Labels.point(row, naming), it))
                        .stream())
            .toList();
    html.leaf("h2", heading);
    if (exhibits.size() < rows.size()) {
      html.leaf(
          "p",
          exhibits.size()
              + " of "
              + rows.size()
              + " points are shown; each point's own is in its task's file.");
    }
    return exhibits;
  }
}
