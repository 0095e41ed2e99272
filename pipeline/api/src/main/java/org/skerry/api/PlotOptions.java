package org.skerry.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a plot is to look, and what it shows beside the run's values. See docs/figures.md.
 *
 * @param name that of its files; empty to choose one
 * @param colours each as {@code #rrggbb}; none for the usual ones
 * @param band whether to draw the intervals of uncertain parameters
 * @param statesFixed whether to write the fixed parameters on the picture
 * @param data empty for the measurements of the run's fit, if it has one
 * @param formats none for those of the run
 */
@Internal
public record PlotOptions(
    String name,
    AxisOptions x,
    AxisOptions y,
    AxisOptions z,
    Optional<PrintSize> size,
    List<String> colours,
    LegendPlace legend,
    boolean band,
    boolean statesFixed,
    Optional<Measurements> data,
    List<String> formats) {

  public static final List<String> FORMATS = List.of("svg", "pdf", "png");

  public static final PlotOptions USUAL = withY(AxisOptions.USUAL);

  /** An empty label and an infinite end are left to the report. */
  public record AxisOptions(String label, double from, double to) {
    public static final AxisOptions USUAL =
        new AxisOptions("", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean contains(double value) {
      return from <= value && value <= to;
    }
  }

  /** The whole picture in mm, and the size of its letters in points. */
  public record PrintSize(double width, double height, double font) {
    public static final double MM_PER_POINT = 25.4 / 72;
  }

  /** Measured points, with the names and in the units of the run's columns. */
  public record Measurements(String label, List<Map<String, Object>> rows) {}

  public enum LegendPlace {
    AUTO,
    RIGHT,
    ABOVE,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT,
    NONE
  }

  /** The usual options, but for those of the y axis. */
  public static PlotOptions withY(AxisOptions y) {
    return new PlotOptions(
        "",
        AxisOptions.USUAL,
        y,
        AxisOptions.USUAL,
        Optional.empty(),
        List.of(),
        LegendPlace.AUTO,
        true,
        true,
        Optional.empty(),
        List.of());
  }
}
