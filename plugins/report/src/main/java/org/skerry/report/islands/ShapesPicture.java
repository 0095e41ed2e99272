package org.skerry.report.islands;

import java.util.List;
import org.skerry.api.IslandReader.LikelyShape;
import org.skerry.api.WrittenValue;
import org.skerry.report.html.Markup;
import org.skerry.report.rows.Labels;

/** The likeliest shapes of a point, side by side. */
record ShapesPicture(List<LikelyShape> all) {
  private static final String COLOUR = "#5a9bc7";
  private static final int MOST = 10;
  private static final int LEAST_WIDTH = 82;
  private static final int LINE = 15;
  private static final int LETTER = 7;

  /** A relative error up to this is below half a unit of the third digit. */
  private static final double UNSEEN = 5e-4;

  String caption() {
    return (all.size() > MOST ? "The first " + MOST + " of " + all.size() + " shapes. " : "")
        + "The probability p, and the mean stay in inverse attempt frequencies; ≈ marks what is rounded. "
        + (all.get(0).sites().vacant() ? CyclePicture.HOLE : "");
  }

  String strip(String footnote) {
    List<LikelyShape> shapes = all.subList(0, Math.min(MOST, all.size()));
    var view =
        Viewport.around(
            shapes.stream().flatMap(it -> it.sites().positions().stream()), shapes.get(0).sites());
    List<String> probabilities = shapes.stream().map(ShapesPicture::probability).toList();
    int letters = probabilities.stream().mapToInt(String::length).max().orElse(0);
    int wide = Math.max(Math.max(LEAST_WIDTH, LETTER * letters), view.pixelsWide());
    int high = view.pixelsHigh();
    var layout = new StripLayout(shapes.size(), wide, high + 2 * LINE + 4);
    Markup svg = layout.open("the likeliest shapes", footnote);
    for (int k = 0; k < shapes.size(); k++) {
      LikelyShape shape = shapes.get(k);
      int left = layout.left(k);
      int top = layout.top(k);
      svg.open("g", "transform", view.placedAt(left, top));
      view.drawResting(svg, shape.sites(), List.of(), COLOUR);
      svg.close();
      svg.leaf("text", probabilities.get(k), "x", left, "y", top + high + LINE);
      String stay = "stay ≈ " + Labels.brief(shape.meanStay());
      svg.leaf("text", stay, "x", left, "y", top + high + 2 * LINE);
    }
    return svg.close().toString();
  }

  /** With its error, if that reaches the digits shown. */
  private static String probability(LikelyShape shape) {
    return shape.error() > UNSEEN * shape.probability()
        ? "p = " + WrittenValue.of(shape.probability(), shape.error()).brief()
        : "p ≈ " + Labels.brief(shape.probability());
  }
}
