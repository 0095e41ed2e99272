package org.skerry.report.plots;

import static org.skerry.report.html.Markup.pixels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.report.html.Markup;
import org.skerry.report.plots.AxisQuantity.Band;
import org.skerry.report.plots.Chart.Curve;
import org.skerry.report.plots.Overlay.Group;
import org.skerry.report.plots.Overlay.Point;
import org.skerry.report.rows.TaskLinks;

/** A chart as an SVG that needs no style sheet. docs/figures.md says what each mark means. */
final class ChartPicture {
  /** The exact values of a curve that has more are shown by its line alone. */
  private static final int MOST_MARKERS = 40;

  /** From the frame to a mark whose value is far off. */
  private static final double INSET = 13;

  private final Chart chart;
  private final Tooltips tooltips;
  private final boolean lines;
  private final boolean crowded;
  private final boolean overlaid;
  private final Palette palette;
  private final Legend legend;
  private final Frame frame;
  private final Markup svg;

  private ChartPicture(PlotSpec plot, Chart chart, TaskLinks links, boolean lines) {
    this.chart = chart;
    this.lines = lines;
    tooltips = new Tooltips(plot, links);
    crowded = chart.size() > Tooltips.CROWD;
    overlaid = chart.hasEstimates() || !chart.measured().isEmpty();
    palette = new Palette(plot.options().colours());
    legend =
        new Legend(
            ChartKey.entries(chart, palette, plot.options().size().isPresent(), this::keyOf),
            plot.options(),
            (right, above) -> new Frame(plot, chart.x(), chart.y(), chart.remarks(), right, above),
            plot.options().size().isPresent() ? chart.taken() : List.of());
    frame = legend.frame;
    svg = frame.open(chart.y().title() + " against " + chart.x().title());
  }

  static String draw(PlotSpec plot, Chart chart, TaskLinks links) {
    return new ChartPicture(plot, chart, links, true).draw();
  }

  /** For values that have no order. */
  static String drawWithoutLines(PlotSpec plot, Chart chart, TaskLinks links) {
    return new ChartPicture(plot, chart, links, false).draw();
  }

  private String draw() {
    frame.grid(svg);
    for (int k = 0; k < chart.curves().size(); k++) {
      band(chart.curves().get(k), colour(k));
    }
    for (int k = 0; k < chart.curves().size(); k++) {
      curve(k);
    }
    for (int k = 0; k < chart.measured().groups().size(); k++) {
      measured(k);
    }
    legend.draw(svg);
    return frame.close(svg);
  }

  private String colour(int curve) {
    return palette.colour(curve, chart.curves().size());
  }

  /** How a curve looks in the legend. */
  private String keyOf(int index) {
    Curve curve = chart.curves().get(index);
    boolean measured = chart.measured().groups().stream().anyMatch(it -> it.curve() == index);
    boolean marked = chart.hasEstimates() || measured || !(overlaid || isDense(curve));
    return (lines ? "h22m-11 0" : "m11 0") + (marked ? Palette.marker(index) : "");
  }

  private boolean isDense(Curve curve) {
    return lines && (crowded || curve.samples().size() > MOST_MARKERS);
  }

  private void band(Curve curve, String colour) {
    StringBuilder path = new StringBuilder();
    for (List<Sample> run : runs(curve, it -> it.band().isPresent() && it.leading().isPresent())) {
      List<Spot> outline = new ArrayList<>();
      // A single value has a narrow box.
      for (double aside : run.size() == 1 ? new double[] {-5, 5} : new double[1]) {
        for (Sample sample : run) {
          Band band = sample.band().orElseThrow();
          double x = chart.x().at(sample.x()) + aside / frame.width;
          outline.add(new Spot(x, chart.y().at(band.high())));
          outline.add(0, new Spot(x, chart.y().at(band.low())));
        }
      }
      outline.add(outline.get(0));
      var corners = new StringJoiner("L", "M", "z");
      Spot.cutAtTheFrame(outline).forEach(it -> corners.add(frame.at(it.clamped())));
      path.append(corners);
    }
    if (!path.isEmpty()) {
      svg.empty(
          "path", "d", path, "fill", colour, "fill-opacity", Palette.BAND_OPACITY, "class", "band");
    }
  }

  private void curve(int index) {
    Curve curve = chart.curves().get(index);
    boolean exact = curve.isExact();
    Function<Sample, Optional<Operand>> value = exact ? Sample::exact : Sample::estimate;
    List<List<Sample>> runs =
        runs(curve, it -> value.apply(it).filter(Sample::isVouchedFor).isPresent());
    List<Object> group = new ArrayList<>(List.of("stroke", colour(index), "stroke-width", 1.3));
    group.addAll(List.of("fill", colour(index), "data-stage", tooltips.stage(!exact)));
    if (crowded) {
      group.addAll(List.of("data-rows", spots(curve), "data-columns", tooltips.columns()));
    }
    svg.open("g", group.toArray());
    if (lines && exact) {
      svg.empty("path", "d", line(runs, value), "fill", "none", "class", "exact");
    } else if (lines) {
      svg.empty("path", "d", line(runs, value), "fill", "none", "stroke-dasharray", "1.5 2.5");
    }
    for (List<Sample> run : runs) {
      // Under another marker, a full-sized one would hide the error bar.
      String outline = overlaid ? Palette.DOT : Palette.marker(index);
      boolean bare = isDense(curve) && run.size() > 1;
      run.forEach(it -> it.exact().ifPresent(y -> marker(it, y, bare ? "" : outline)));
    }
    svg.open("g", "fill-opacity", 0, "class", "estimates", "data-stage", tooltips.stage(true));
    for (Sample sample : curve.samples()) {
      sample
          .estimate()
          .filter(Sample::isVouchedFor)
          .ifPresent(y -> marker(sample, y, Palette.marker(index)));
    }
    svg.close();
    curve.samples().forEach(it -> flaws(it, Palette.marker(index)));
    svg.close();
  }

  /** The usable samples, in the groups that a line may join. Each that is not ok is one alone. */
  private List<List<Sample>> runs(Curve curve, Predicate<Sample> usable) {
    List<List<Sample>> runs = new ArrayList<>();
    boolean open = false;
    for (Sample sample : curve.samples()) {
      boolean used = usable.test(sample);
      boolean joins = used && sample.isOk() && chart.x().onScale().test(sample.x());
      if (used && !(open && joins)) {
        runs.add(new ArrayList<>());
      }
      if (used) {
        runs.get(runs.size() - 1).add(sample);
      }
      open = joins;
    }
    return runs;
  }

  private String line(List<List<Sample>> runs, Function<Sample, Optional<Operand>> value) {
    StringBuilder path = new StringBuilder();
    for (List<Sample> run : runs) {
      List<Spot> corners =
          Spot.cutAtTheFrame(
              run.stream()
                  .map(it -> chart.spot(it.x(), value.apply(it).orElseThrow().value()))
                  .toList());
      boolean drawing = false;
      for (int k = 1; k < corners.size(); k++) {
        boolean inside = corners.get(k - 1).towards(corners.get(k), 0.5).isInside();
        if (inside) {
          path.append(drawing ? "" : "M" + frame.at(corners.get(k - 1)));
          path.append('L').append(frame.at(corners.get(k)));
        }
        drawing = inside;
      }
    }
    return path.toString();
  }

  /** One without an outline is still there for the pointer to find. */
  private void marker(Sample sample, Operand y, String outline) {
    Spot spot = chart.spot(sample.x(), y.value());
    if (!spot.isInside()) {
      return;
    }
    String bar = bar(sample.x(), y);
    String path = "M" + frame.at(spot) + (outline.isEmpty() ? Palette.DOT : outline) + bar;
    if (!outline.isEmpty() || !bar.isEmpty()) {
      mark(sample, "d", path);
    } else if (!crowded) {
      mark(sample, "d", path, "stroke", "none", "fill-opacity", 0);
    }
  }

  private void mark(Sample sample, Object... attributes) {
    if (crowded) {
      svg.empty("path", attributes);
    } else {
      tooltips.marker(svg, sample, attributes);
    }
  }

  /** A bar that leaves the frame ends there, without a cap. */
  private String bar(double x, Operand y) {
    Spot top = chart.spot(x, y.value() + y.error());
    Spot bottom = chart.spot(x, y.value() - y.error());
    if (frame.height * (top.y() - bottom.y()) <= 0.2) {
      return "";
    }
    String cap = "m-3 0h6m-3 0";
    return ("M" + frame.at(top.clamped()) + (top.isInside() ? cap : ""))
        + ("V" + pixels(frame.y(bottom.clamped().y())) + (bottom.isInside() ? cap : ""));
  }

  /** The red marks: of a row that is not ok, and over the marker of a value without an error. */
  private void flaws(Sample sample, String outline) {
    if (!Spot.isInside(chart.x().at(sample.x()))) {
      return;
    }
    if (!sample.isOk()) {
      boolean shown =
          sample.leading().filter(y -> chart.spot(sample.x(), y.value()).isInside()).isPresent();
      flaw(
          sample,
          "failed",
          shown ? placeOf(sample) : onTheAxis(sample),
          shown ? Palette.RING : Palette.FAILED);
    }
    for (Operand y : sample.values().filter(it -> !Sample.isVouchedFor(it)).toList()) {
      Spot spot = chart.spot(sample.x(), y.value());
      if (spot.isInside()) {
        svg.empty("path", "d", "M" + frame.at(spot) + outline, "fill", "none", "stroke-width", 0.8);
      }
      String arrow = spot.isInside() ? "" : spot.y() > 1 ? Palette.FAR_ABOVE : Palette.FAR_BELOW;
      flaw(sample, "doubtful", pinned(spot), arrow + Palette.CROSS);
    }
  }

  private void flaw(Sample sample, String kind, Spot spot, String outline) {
    mark(
        sample,
        "d",
        "M" + frame.at(spot) + outline,
        "stroke",
        Palette.ALARM,
        "fill",
        "none",
        "class",
        kind);
  }

  private Spot onTheAxis(Sample sample) {
    return new Spot(chart.x().at(sample.x()), 0);
  }

  /** A spot above or below the frame comes just inside it. */
  private Spot pinned(Spot spot) {
    double inset = INSET / frame.height;
    return Spot.isInside(spot.y()) ? spot : new Spot(spot.x(), spot.y() > 1 ? 1 - inset : inset);
  }

  private Spot placeOf(Sample sample) {
    return sample
        .leading()
        .map(y -> pinned(chart.spot(sample.x(), y.value())))
        .orElseGet(() -> onTheAxis(sample));
  }

  private String spots(Curve curve) {
    var all = new StringJoiner(" ");
    for (Sample sample : curve.samples()) {
      Spot spot = placeOf(sample);
      if (spot.isInside() && (sample.leading().isPresent() || !sample.isOk())) {
        all.add(tooltips.spot(sample.row(), frame.x(spot.x()), frame.y(spot.y())));
      }
    }
    return all.toString();
  }

  private void measured(int index) {
    Group group = chart.measured().groups().get(index);
    Legend.Entry look = ChartKey.lookOf(chart, palette, index);
    svg.open(
        "g", "stroke", Palette.INK, "stroke-width", 0.9, "fill", look.fill(), "class", "measured");
    for (Point point : group.points()) {
      Spot spot = chart.spot(point.x(), point.y().value());
      if (spot.isInside()) {
        if (Sample.isVouchedFor(point.y())) {
          svg.empty("path", "d", bar(point.x(), point.y()));
        }
        String outline = Sample.isVouchedFor(point.y()) ? look.outline() : Palette.CROSS;
        svg.open("path", "d", "M" + frame.at(spot) + outline, "data-tasks", "");
        svg.leaf("title", tooltips.ofMeasured(point)).close();
      }
    }
    svg.close();
  }
}
