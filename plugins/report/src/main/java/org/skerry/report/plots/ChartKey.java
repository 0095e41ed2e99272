package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.skerry.report.plots.Chart.Curve;
import org.skerry.report.plots.Legend.Entry;
import org.skerry.report.plots.Overlay.Group;

/** What the legend of a chart lists: its curves, and then the kinds of mark. */
final class ChartKey {
  /** More curves are thinned to evenly spaced entries, which serve as a scale of colours. */
  private static final int MOST_CURVES = 16;

  /** Likewise in a plot of a given size, where the legend takes its room from the curves. */
  private static final int MOST_CURVES_IN_PRINT = 9;

  private static final String MIDDLE = "m11 0";
  private static final String BAR = "m8-6h6m-3 0v12m-3 0h6m-3-6";
  private static final String GREY = "#999999";

  private ChartKey() {}

  static List<Entry> entries(
      Chart chart, Palette palette, boolean sized, IntFunction<String> outlines) {
    List<Curve> curves = chart.curves();
    List<Entry> entries = new ArrayList<>();
    int shown = Math.min(curves.size(), sized ? MOST_CURVES_IN_PRINT : MOST_CURVES);
    for (int k = 0; k < shown; k++) {
      int index = k * (curves.size() - 1) / Math.max(1, shown - 1);
      String colour = palette.colour(index, curves.size());
      if (!curves.get(index).label().isEmpty()) {
        String fill = chart.hasEstimates() ? "none" : colour;
        entries.add(new Entry(curves.get(index).label(), outlines.apply(index), colour, fill));
      }
    }
    String ink = curves.size() == 1 ? palette.colour(0, 1) : Palette.INK;
    boolean compared = chart.hasEstimates() || (entries.isEmpty() && !chart.measured().isEmpty());
    if (compared && curves.stream().anyMatch(Curve::isExact)) {
      entries.add(
          new Entry(
              TypesetText.plain(chart.hasEstimates() ? "exact" : "model"), "h22", ink, "none"));
    }
    if (chart.hasEstimates()) {
      entries.add(
          new Entry(
              TypesetText.plain("simulated, ± 1 s.e."), BAR + Palette.marker(0), ink, "none"));
    }
    if (chart.hasBands()) {
      entries.add(
          new Entry(
              TypesetText.plain("95% interval"), "m0-5h22v10h-22z", "none", Palette.asBand(ink)));
    }
    entries.addAll(measured(chart, palette));
    return entries;
  }

  /** One entry for all points that belong to curves, and one for each other group. */
  private static List<Entry> measured(Chart chart, Palette palette) {
    List<Group> groups = chart.measured().groups();
    List<Entry> entries = new ArrayList<>();
    long onCurves = groups.stream().filter(it -> !it.isStray()).count();
    if (onCurves > 1) {
      entries.add(
          new Entry(chart.measured().label(), MIDDLE + Palette.marker(0), Palette.INK, GREY));
    }
    for (int k = 0; k < groups.size(); k++) {
      Entry look = lookOf(chart, palette, k);
      if (onCurves == 1 || groups.get(k).isStray()) {
        entries.add(new Entry(look.label(), MIDDLE + look.outline(), look.stroke(), look.fill()));
      }
    }
    return entries;
  }

  /** Measured points have the colour of their curve, or are white if they fit none. */
  static Entry lookOf(Chart chart, Palette palette, int index) {
    Group group = chart.measured().groups().get(index);
    int curves = chart.curves().size();
    if (group.isStray()) {
      // The first entry has said what all the points have in common.
      TypesetText label = index == 0 ? chart.measured().label() : chart.measured().source();
      return new Entry(
          label.plus(", ").plus(group.setting()),
          Palette.marker(curves + index),
          Palette.INK,
          "#ffffff");
    }
    return new Entry(
        chart.measured().label(),
        Palette.marker(Math.max(group.curve(), 0)),
        Palette.INK,
        group.curve() < 0 ? GREY : palette.colour(group.curve(), curves));
  }
}
