package org.skerry.report;

import static org.skerry.report.Island.PITCH;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.Artifact;
import org.skerry.report.Island.Site;

/** A dominating cycle, as a strip of islands and as an animation. Both keep the lattice at rest. */
record CyclePicture(List<Frame> frames) {
  private static final List<String> RESTING = List.of("#a9c7dd", "#5b6770");
  private static final String MOVING = "#d55e00";
  private static final int STRIP_WIDTH = 1000;
  private static final int GAP = 14;
  private static final int LABEL = 18;
  private static final double SECONDS_PER_MOVE = 0.5;

  /** An island before a move. Where the field flips, {@code to} is {@code from}. */
  record Frame(Island island, Site from, Site to, int phase) {
    boolean isFlip() {
      return from.equals(to);
    }

    Island after() {
      return new Island(island.atoms().stream().map(it -> it.equals(from) ? to : it).toList());
    }

    void drawResting(Markup svg) {
      island.atoms().stream()
          .filter(atom -> isFlip() || !atom.equals(from))
          .forEach(atom -> atom.open(svg, "fill", RESTING.get(phase)).close());
    }
  }

  static CyclePicture of(Artifact cycle) {
    List<Island> shapes = Island.all(cycle.text("shapes"));
    List<Frame> frames = new ArrayList<>();
    Site corner = new Site(0, 0);
    for (int k = 0; k < shapes.size(); k++) {
      Site from = corner.plus(cycle.ints("atom_x")[k], cycle.ints("atom_y")[k]);
      Site to = from.plus(cycle.ints("dx")[k], cycle.ints("dy")[k]);
      var frame =
          new Frame(
              shapes.get(k).shifted(corner.x(), corner.y()), from, to, cycle.ints("phases")[k]);
      frames.add(frame);
      corner = frame.after().least();
    }
    return new CyclePicture(frames);
  }

  boolean hasTwoFields() {
    return frames.stream().anyMatch(frame -> frame.phase() == 1);
  }

  private Island ground() {
    return Island.union(
        frames.stream().map(it -> Island.union(List.of(it.island(), it.after()))).toList());
  }

  String strip() {
    Island ground = ground();
    int across = Math.max(ground.pixelsWide(), 3 * PITCH) + GAP;
    int down = ground.pixelsHigh() + LABEL + GAP;
    int lines = 1 + (frames.size() - 1) / Math.max(1, STRIP_WIDTH / across);
    int columns = 1 + (frames.size() - 1) / lines;
    Markup svg = Markup.svg(columns * across + GAP, lines * down, "the moves of a cycle");
    for (int k = 0; k < frames.size(); k++) {
      Frame frame = frames.get(k);
      int left = GAP + k % columns * across;
      int top = k / columns * down + LABEL;
      svg.leaf(
          "text",
          (k + 1) + (frame.isFlip() ? " flip" : ""),
          "x",
          left,
          "y",
          top - 5,
          "font-size",
          11);
      svg.empty(
          "rect",
          "x",
          left,
          "y",
          top,
          "width",
          ground.pixelsWide(),
          "height",
          ground.pixelsHigh(),
          "fill",
          "#f4f4f2");
      svg.open("g", "transform", ground.placedAt(left, top));
      frame.drawResting(svg);
      if (!frame.isFlip()) {
        frame.from().open(svg, "fill", MOVING).close();
        frame.to().open(svg, "fill", "none", "stroke", MOVING, "stroke-dasharray", "2 1.5").close();
      }
      svg.close();
    }
    return svg.close().toString();
  }

  String animation() {
    Island ground = ground();
    Markup svg =
        Markup.svg(
            ground.pixelsWide() + 2 * GAP, ground.pixelsHigh() + 2 * GAP, "a cycle in motion");
    svg.open("g", "transform", ground.placedAt(GAP, GAP));
    int count = frames.size();
    for (int k = 0; k < count; k++) {
      Frame frame = frames.get(k);
      svg.open("g", "visibility", k == 0 ? "visible" : "hidden");
      svg.empty(
          "animate",
          "attributeName",
          "visibility",
          "calcMode",
          "discrete",
          "values",
          "hidden;visible;hidden",
          "keyTimes",
          "0;" + (double) k / count + ";" + (k + 1.0) / count,
          "dur",
          count * SECONDS_PER_MOVE + "s",
          "repeatCount",
          "indefinite");
      frame.drawResting(svg);
      if (!frame.isFlip()) {
        String step =
            PITCH * (frame.to().x() - frame.from().x())
                + " "
                + PITCH * (frame.from().y() - frame.to().y());
        frame.from().open(svg, "fill", MOVING);
        svg.empty(
            "animateTransform",
            "attributeName",
            "transform",
            "type",
            "translate",
            "values",
            "0 0;0 0;" + step + ";" + step,
            "dur",
            SECONDS_PER_MOVE + "s",
            "repeatCount",
            "indefinite");
        svg.close();
      }
      svg.close();
    }
    return svg.close().close().toString();
  }
}
