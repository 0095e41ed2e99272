package org.skerry.report.islands;

import java.util.List;
import org.skerry.api.IslandReader.LikelyShape;
import org.skerry.report.html.Markup;
import org.skerry.report.rows.Labels;

/** The likeliest shapes of a point, side by side. */
record ShapesPicture(List<LikelyShape> all) {
  private static final String COLOUR = "#5a9bc7";
  private static final int MOST = 10;
  private static final int LEAST_WIDTH = 82;
  private static final int LINE = 15;

  String caption() {
    return (all.size() > MOST ? "The first " + MOST + " of " + all.size() + " shapes. " : "")
        + "The probability p, and the mean stay in inverse attempt frequencies, both rounded. "
        + (all.get(0).sites().vacant() ? CyclePicture.HOLE : "");
  }

  String strip(String footnote) {
    List<LikelyShape> shapes = all.subList(0, Math.min(MOST, all.size()));
    var view =
        Viewport.around(
            shapes.stream().flatMap(it -> it.sites().positions().stream()), shapes.get(0).sites());
    int high = view.pixelsHigh();
    var layout =
        new StripLayout(
            shapes.size(), Math.max(LEAST_WIDTH, view.pixelsWide()), high + 2 * LINE + 4);
    Markup svg = layout.open("the likeliest shapes", footnote);
    for (int k = 0; k < shapes.size(); k++) {
      LikelyShape shape = shapes.get(k);
      int left = layout.left(k);
      int top = layout.top(k);
      svg.open("g", "transform", view.placedAt(left, top));
      view.drawResting(svg, shape.sites(), List.of(), COLOUR);
      svg.close();
      String probability = "p ≈ " + Labels.brief(shape.probability());
      svg.leaf("text", probability, "x", left, "y", top + high + LINE);
      String stay = "stay ≈ " + Labels.brief(shape.meanStay());
      svg.leaf("text", stay, "x", left, "y", top + high + 2 * LINE);
    }
    return svg.close().toString();
  }
}
