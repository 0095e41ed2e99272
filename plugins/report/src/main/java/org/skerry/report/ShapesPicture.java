package org.skerry.report;

import java.util.List;
import org.skerry.api.Artifact;

/** The likeliest shapes of a point, side by side. */
final class ShapesPicture {
  private static final int MOST = 10;
  private static final int LEAST_WIDTH = 96;
  private static final int GAP = 14;

  private ShapesPicture() {}

  static String draw(Artifact result) {
    List<Island> all = Island.all(result.text("shapes"));
    List<Island> shapes = all.subList(0, Math.min(MOST, all.size()));
    Island ground = Island.union(shapes);
    int across = Math.max(LEAST_WIDTH, ground.pixelsWide() + GAP);
    int base = ground.pixelsHigh() + GAP / 2;
    Markup svg = Markup.svg(shapes.size() * across + GAP, base + 40, "the likeliest shapes");
    for (int k = 0; k < shapes.size(); k++) {
      int left = GAP + k * across;
      svg.open("g", "transform", ground.placedAt(left, GAP / 2), "fill", "#5a9bc7");
      shapes.get(k).atoms().forEach(atom -> atom.open(svg).close());
      svg.close();
      svg.leaf(
          "text",
          "p " + Labels.brief(result.doubles("probabilities")[k]),
          "x",
          left,
          "y",
          base + 17);
      svg.leaf(
          "text",
          "stay " + Labels.brief(result.doubles("escape_times")[k]),
          "x",
          left,
          "y",
          base + 32);
    }
    return svg.close().toString();
  }
}
