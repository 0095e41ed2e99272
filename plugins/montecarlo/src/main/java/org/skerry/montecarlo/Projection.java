package org.skerry.montecarlo;

/** How far the centre of mass goes along some direction when one atom takes a step in x or in y. */
record Projection(double x, double y) {
  /** The distance that the sums of a {@link Tally} stand for. */
  double distance(double[] sums) {
    return x * sums[Tally.X] + y * sums[Tally.Y];
  }
}
