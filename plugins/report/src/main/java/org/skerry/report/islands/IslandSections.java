package org.skerry.report.islands;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.IslandReader;
import org.skerry.api.IslandReader.CycleMove;
import org.skerry.api.IslandReader.Deferred;
import org.skerry.api.IslandReader.GrowthRound;
import org.skerry.api.Results;
import org.skerry.api.Row;
import org.skerry.report.html.HtmlPage;
import org.skerry.report.html.Markup;
import org.skerry.report.html.SvgFiles;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;

/** The pictures of islands in a report: cycles, pathways, likeliest shapes and their growth. */
@Internal
public final class IslandSections {
  private final List<Row> rows;
  private final RowSet run;
  private final List<Column> varying;
  private final SvgFiles pictures;
  private final Collection<IslandReader> readers;

  public IslandSections(Results results, Collection<IslandReader> readers, SvgFiles pictures) {
    this.rows = results.rows();
    this.run = RowSet.of(results);
    this.varying = run.varying();
    this.readers = readers;
    this.pictures = pictures;
  }

  /** Reads all that the sections will draw of these rows. */
  public static void read(List<Row> rows, Collection<IslandReader> readers) {
    DrawnPoints.read(rows, readers, IslandReader::cycle);
    DrawnPoints.read(rows, readers, IslandReader::pathway);
    DrawnPoints.read(rows, readers, IslandReader::shapes);
    DrawnPoints.read(rows, readers, IslandReader::growth);
  }

  public void cycles(Markup html) {
    moves(html, "cycle", section(html, "cycles", "Dominating cycles", IslandReader::cycle));
  }

  public void pathways(Markup html) {
    moves(
        html,
        CyclePicture.PATHWAY,
        section(html, "pathways", "Pathways to the goal", IslandReader::pathway));
  }

  private void moves(Markup html, String kind, Map<Integer, List<CycleMove>> byRow) {
    Map<CyclePicture, List<Integer>> points = new LinkedHashMap<>();
    byRow.forEach(
        (row, moves) ->
            points
                .computeIfAbsent(new CyclePicture(kind, moves), any -> new ArrayList<>())
                .add(row));
    points.forEach(
        (cycle, numbers) -> figure(html, "cycle", kind, numbers, cycle.caption(), cycle::strip));
  }

  public void shapes(Markup html) {
    section(html, "shapes", "Likeliest shapes", IslandReader::shapes)
        .forEach(
            (row, shapes) -> {
              var picture = new ShapesPicture(shapes);
              figure(html, "shapes", "shapes", List.of(row), picture.caption(), picture::strip);
            });
  }

  /** Takes what draws the rounds of an adaptive set. */
  public void convergence(Markup html, Function<List<GrowthRound>, Optional<String>> draw) {
    var sets = section(html, "growth", "Growth of the adaptive states", IslandReader::growth);
    if (sets.isEmpty()) {
      return;
    }
    String caption =
        "The estimated error of each round should lie above its distance from the last. ";
    html.open("div", "class", "plots");
    sets.forEach(
        (row, rounds) ->
            draw.apply(rounds)
                .ifPresent(
                    picture -> {
                      html.open("figure").trusted(picture);
                      caption(html, List.of(row), caption, pictures.add("convergence", picture));
                      html.close();
                    }));
    html.close();
  }

  /** Takes what draws a strip above a footnote. The saved picture names its points in that. */
  private void figure(
      Markup html,
      String style,
      String subject,
      List<Integer> numbers,
      String caption,
      UnaryOperator<String> draw) {
    String footnote = String.join("; ", label(numbers));
    html.open("figure", "class", style);
    caption(html, numbers, caption, pictures.add(subject, draw.apply(footnote)));
    html.open("div", "class", "strip").trusted(draw.apply("")).close().close();
  }

  private void caption(Markup html, List<Integer> numbers, String caption, List<String> files) {
    List<String> label = label(numbers);
    html.open("figcaption").leaf("strong", label.get(0));
    label.stream().skip(1).forEach(it -> html.text("; " + it));
    HtmlPage.files(html.text(". " + caption), files);
    html.close();
  }

  /**
   * Names the points that share a picture: first by what varies in the run, as in "size 6: field
   * 0.02 eV; field 0.04 eV", and then by what is fixed, if anything is.
   */
  private List<String> label(List<Integer> numbers) {
    List<Row> some = numbers.stream().map(run.rows()::get).toList();
    List<Column> differing = run.with(some).varying();
    String shared = Labels.point(some.get(0), without(varying, differing));
    String each =
        some.stream().map(it -> Labels.point(it, differing)).distinct().collect(joining("; "));
    String own = shared + (shared.isEmpty() || each.isEmpty() ? "" : ": ") + each;
    String fixed = Labels.point(some.get(0), without(run.parameters(), varying));
    return own.isEmpty() || fixed.isEmpty() ? List.of(own + fixed) : List.of(own, fixed);
  }

  private static List<Column> without(List<Column> all, List<Column> some) {
    return all.stream().filter(it -> !some.contains(it)).toList();
  }

  /** Starts a section if some row has a result for it, and reads those that are to be shown. */
  private <T> Map<Integer, T> section(
      Markup html,
      String id,
      String heading,
      BiFunction<IslandReader, Row, Optional<Deferred<T>>> ask) {
    DrawnPoints<T> points = DrawnPoints.read(rows, readers, ask);
    if (points.available() > 0) {
      html.leaf("h2", heading, "id", id);
    }
    if (points.missing() > 0) {
      html.leaf(
          "p",
          "Neither this run's file nor the store holds %s of its %s results. Run the workflow again to see them."
              .formatted(points.missing(), points.available()),
          "class",
          "warning");
    } else if (points.byRow().size() < points.available()) {
      html.leaf(
          "p",
          "%s of %s points are shown; each point's own is in its task's file."
              .formatted(points.byRow().size(), points.available()));
    }
    return points.byRow();
  }
}
