package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A position on two axes. The frame holds those from 0 to 1. */
record Spot(double x, double y) {
  /** As good as infinitely far, and still fit for arithmetic. */
  private static final double FAR = 1e6;

  private static final double SLACK = 1e-9;

  /** What a logarithmic axis lacks lies far below it. */
  Spot {
    x = x > -FAR ? Math.min(x, FAR) : -FAR;
    y = y > -FAR ? Math.min(y, FAR) : -FAR;
  }

  static boolean isInside(double position) {
    return position >= -SLACK && position <= 1 + SLACK;
  }

  boolean isInside() {
    return isInside(x) && isInside(y);
  }

  /** The nearest spot within the frame. */
  Spot clamped() {
    return new Spot(Math.max(0, Math.min(x, 1)), Math.max(0, Math.min(y, 1)));
  }

  Spot towards(Spot other, double share) {
    return new Spot(x + share * (other.x - x), y + share * (other.y - y));
  }

  /**
   * The same line, with a further corner wherever it crosses a side of the frame or its extension.
   * Each piece then lies wholly inside or outside, and a polygon is clipped by clamping its
   * corners.
   */
  static List<Spot> cutAtTheFrame(List<Spot> line) {
    List<Spot> cut = new ArrayList<>(line.subList(0, Math.min(1, line.size())));
    for (int k = 1; k < line.size(); k++) {
      Spot from = line.get(k - 1);
      Spot to = line.get(k);
      double dx = to.x - from.x;
      double dy = to.y - from.y;
      DoubleStream.of(-from.x / dx, (1 - from.x) / dx, -from.y / dy, (1 - from.y) / dy)
          .filter(share -> share > 0 && share < 1)
          .sorted()
          .forEachOrdered(share -> cut.add(from.towards(to, share)));
      cut.add(to);
    }
    return cut;
  }
}
