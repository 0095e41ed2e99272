package org.skerry.montecarlo;

import java.util.Arrays;

/**
 * Sums over a stretch of one replica's life. The constants are indices into {@link #sums}: the
 * atoms' total displacement and the time, and then the surveys of the shape, each times its weight.
 */
final class Tally {
  static final int X = 0;
  static final int Y = 1;
  static final int TIME = 2;
  static final int WEIGHT = 3;
  static final int PERIMETER = 4;
  static final int WIDTH = 5;
  static final int WIDTH_SQUARED = 6;
  static final int THICKNESS = 7;
  static final int BREAKUP_RATE = 8;
  static final int LENGTH = 9;

  final double[] sums = new double[LENGTH];

  void travel(double dx, double dy, double time) {
    sums[X] += dx;
    sums[Y] += dy;
    sums[TIME] += time;
  }

  void clear() {
    Arrays.fill(sums, 0);
  }
}
