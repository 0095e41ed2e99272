package org.skerry.report.plots;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.skerry.api.PlotOptions.AxisOptions;

/** An axis of a heat map, divided into cells halfway between the values that were swept. */
final class CellAxis {
  private static final double HAIR = 1e-6;

  final Axis axis;

  private final double[] places;
  private final boolean openBelow;
  private final boolean openAbove;

  /** Takes the plan of the axis for a given margin. */
  CellAxis(Placement placement, DoubleFunction<Axis.Plan> plans, double[] values) {
    long count = Arrays.stream(values).distinct().count();
    Axis.Plan plan = plans.apply(0.5 / (double) Math.max(1, count - 1));
    AxisOptions range = plan.options();
    openBelow = Double.isInfinite(range.from());
    openAbove = Double.isInfinite(range.to());
    // A tick on the outer edge of a cell would name a value that was never swept.
    axis =
        placement
            .axis(plan, values)
            .withTicksBetween(openBelow ? HAIR : -HAIR, 1 - (openAbove ? HAIR : -HAIR));
    places =
        Arrays.stream(values).map(axis::at).filter(Double::isFinite).sorted().distinct().toArray();
  }

  /** The edges of a value's cell, within the frame. They are equal if none of it is seen. */
  double[] edges(double value) {
    int k = Arrays.binarySearch(places, axis.at(value));
    if (k < 0 || places.length == 1) {
      return new double[] {0, k >= 0 && Spot.isInside(places[k]) ? 1 : 0};
    }
    int last = places.length - 1;
    double below = k > 0 ? places[k - 1] : 2 * places[0] - places[1];
    double above = k < last ? places[k + 1] : 2 * places[last] - places[last - 1];
    double low = k == 0 && openBelow ? 0 : (below + places[k]) / 2;
    double high = k == last && openAbove ? 1 : (above + places[k]) / 2;
    return DoubleStream.of(low, high).map(it -> Math.max(0, Math.min(it, 1))).toArray();
  }
}
