package org.skerry.report.plots;

import java.util.List;
import java.util.Locale;

/**
 * Colours and markers that stay apart for colour-blind readers, and in grey print.
 *
 * @param own the workflow's colours, which take the place of the usual ones if there are any
 */
record Palette(List<String> own) {
  static final String INK = "#222222";
  static final String FAINT_INK = "#555555";
  static final String ALARM = "#d00000";
  static final double BAND_OPACITY = 0.2;

  /** Okabe and Ito's colours, without their yellow, which is faint on white. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  static final int DISTINCT = COLOURS.size();

  /** Stops of the viridis map, by van der Walt and Smith. */
  private static final List<String> VIRIDIS =
      List.of("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725");

  /** Lines stop short of its yellow end. */
  private static final double VIRIDIS_FOR_LINES = 0.9;

  /** Stops of ColorBrewer's red-blue map, by Brewer and Harrower. */
  private static final List<String> DIVERGING =
      List.of("#2166ac", "#67a9cf", "#f7f7f7", "#ef8a62", "#b2182b");

  // Outlines about the current point.
  static final String DOT = "m-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0z";
  static final String CROSS = "m-4.5-4.5l9 9m-9 0l9-9";
  static final String RING = "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0z";
  static final String FAILED = "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0zm1.5 3.5l7-7";

  /** Arrowheads that return to the current point. */
  static final String FAR_ABOVE = "m-4-7l4-4l4 4m-4 7";

  static final String FAR_BELOW = "m-4 7l4 4l4-4m-4-7";

  /** Circle, square, triangles and diamond. */
  private static final List<String> MARKERS =
      List.of(
          "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z",
          "m-3-3h6v6h-6z",
          "m0-4.4l4 7h-8z",
          "m0-4.3l4.3 4.3l-4.3 4.3l-4.3-4.3z",
          "m0 4.4l4-7h-8z",
          "m-4.4 0l7 4v-8z",
          "m4.4 0l-7 4v-8z");

  /**
   * With more curves than colours, those are the stops of a ramp, so that no two curves share one.
   */
  String colour(int curve, int curves) {
    List<String> colours = own.isEmpty() ? COLOURS : own;
    if (curves <= colours.size()) {
      return colours.get(curve);
    }
    double position = (double) curve / (curves - 1);
    return own.isEmpty() ? between(VIRIDIS, VIRIDIS_FOR_LINES * position) : between(own, position);
  }

  /** The colour of a heat map at a position from 0 to 1. */
  String shade(double position, boolean diverging) {
    List<String> stops = own.size() == 1 ? List.of("#ffffff", own.get(0)) : own;
    return between(stops.isEmpty() ? diverging ? DIVERGING : VIRIDIS : stops, position);
  }

  /** How a band of a colour looks on white. */
  static String asBand(String colour) {
    return between(List.of("#ffffff", colour), BAND_OPACITY);
  }

  private static String between(List<String> stops, double share) {
    double position = (stops.size() - 1) * share;
    int stop = (int) position;
    int lower = Integer.parseInt(stops.get(stop).substring(1), 16);
    int upper = Integer.parseInt(stops.get(Math.min(stop + 1, stops.size() - 1)).substring(1), 16);
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (lower >> shift) & 0xff;
      int to = (upper >> shift) & 0xff;
      colour |= (int) Math.round(from + (to - from) * (position - stop)) << shift;
    }
    return String.format(Locale.ROOT, "#%06x", colour);
  }

  static String marker(int curve) {
    return MARKERS.get(curve % MARKERS.size());
  }
}
