package org.skerry.report.islands;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.skerry.api.IslandReader.Jump;
import org.skerry.api.IslandReader.Position;
import org.skerry.api.IslandReader.Sites;
import org.skerry.report.html.Markup;

/**
 * A rectangle of the surface, given by its outermost sites, and how it maps to pixels.
 *
 * @param rowStep as in {@link Sites}
 */
record Viewport(double left, double right, double bottom, double top, Position rowStep) {
  /** Pixels from a site to the nearest one. */
  static final int PITCH = 13;

  /** Just under half of that, so that atoms do not touch. */
  private static final double RADIUS = 0.47 * PITCH;

  /** Far above the rounding of a position, and far below the distance between two sites. */
  private static final double SAME_SITE = 1e-6;

  /** Round some sites of an island; for a vacancy island, with a rim of the layer's atoms. */
  static Viewport around(Stream<Position> sites, Sites island) {
    List<Position> all = sites.toList();
    DoubleSummaryStatistics x = all.stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics y = all.stream().mapToDouble(Position::y).summaryStatistics();
    double rimX = island.vacant() ? 1 : 0;
    double rimY = rimX * island.rowStep().y();
    return new Viewport(
        x.getMin() - rimX,
        x.getMax() + rimX,
        y.getMin() - rimY,
        y.getMax() + rimY,
        island.rowStep());
  }

  int pixelsWide() {
    return (int) Math.round(scale() * (right - left) + PITCH);
  }

  int pixelsHigh() {
    return (int) Math.round(scale() * (top - bottom) + PITCH);
  }

  /** The transform that puts the top left corner of the rectangle at a point of the picture. */
  String placedAt(int x, int y) {
    return "translate(%s %s)"
        .formatted(
            Markup.pixels(x + PITCH / 2.0 - scale() * left),
            Markup.pixels(y + PITCH / 2.0 + scale() * top));
  }

  /** The atoms that stay put: an island's own, or those of the layer round a vacancy island. */
  List<Position> restingAtoms(Sites resting, List<Jump> jumps) {
    if (!resting.vacant()) {
      return resting.positions();
    }
    var others = new ArrayList<>(resting.positions());
    jumps.forEach(jump -> others.addAll(List.of(jump.from(), jump.to())));
    var atoms = new ArrayList<Position>();
    for (long row = Math.round(bottom / rowStep.y()); row <= Math.round(top / rowStep.y()); row++) {
      double offset = (double) row * rowStep.x();
      for (double column = Math.ceil(left - offset - SAME_SITE);
          column + offset <= right + SAME_SITE;
          column++) {
        var site = new Position(column + offset, (double) row * rowStep.y());
        if (others.stream()
            .noneMatch(
                it -> Math.abs(it.x() - site.x()) + Math.abs(it.y() - site.y()) < SAME_SITE)) {
          atoms.add(site);
        }
      }
    }
    return atoms;
  }

  void drawResting(Markup svg, Sites resting, List<Jump> jumps, String colour) {
    svg.open("g", "fill", colour);
    restingAtoms(resting, jumps).forEach(site -> circle(svg, site));
    svg.close();
  }

  void circle(Markup svg, Position site, Object... paint) {
    Stream<Object> place = Stream.of("cx", x(site), "cy", y(site), "r", RADIUS);
    svg.empty("circle", Stream.concat(place, Stream.of(paint)).toArray());
  }

  double x(Position site) {
    return scale() * site.x();
  }

  double y(Position site) {
    return -scale() * site.y();
  }

  /** Pixels in one lattice constant. On a compressed surface, the rows are the nearer. */
  private double scale() {
    return PITCH / Math.min(1, StrictMath.hypot(rowStep.x(), rowStep.y()));
  }
}
