package org.skerry.report.plots;

import static org.skerry.report.html.Markup.pixels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skerry.api.PlotOptions.PrintSize;
import org.skerry.report.html.Markup;
import org.skerry.report.plots.Axis.Tick;
import org.skerry.report.plots.Remarks.Remark;

/**
 * The layout of a plot, and all that stands round its values: the axes, the heading and the foot.
 * Lengths are in units of which the letters have twelve, so lines and markers grow with the font. A
 * plot without a size has a fixed frame, and a plot with one gets what its texts leave.
 */
final class Frame {
  static final double FONT = 12;
  static final double LINE = 16;

  private static final double SMALL_FONT = 10.5;
  private static final double FOOT_LINE = 13;
  private static final double EDGE = 4;
  private static final double USUAL_LEFT = 68;
  private static final double USUAL_WIDTH = 420;
  private static final double USUAL_HEIGHT = 310;
  private static final double LEAST_SIDE = 24;

  /** The tick labels and the title below the frame. */
  private static final double AXIS_BELOW = 40;

  /** The mark before a remark. */
  private static final double SYMBOL = 16;

  private static final int MOST_LABELS = 7;
  private static final int FEWEST_LABELS = 4;

  private record Footnote(TypesetText text, String colour, String symbol, double indent) {}

  final double left;
  final double top;
  final double width;
  final double height;

  private final Optional<PrintSize> size;
  private final Axis x;
  private final Axis y;
  private final double wholeWidth;
  private final double wholeHeight;
  private final List<TypesetText> heading;
  private final List<Footnote> foot = new ArrayList<>();

  /** Leaves room for a legend or a scale of colours, to the right of the frame or above it. */
  Frame(PlotSpec plot, Axis x, Axis y, Remarks remarks, double right, double above) {
    this.size = plot.options().size();
    this.x = x;
    this.y = y;
    double beside = EDGE + LINE + 8 + widest(y);
    left = size.isPresent() ? beside : Math.max(USUAL_LEFT, beside);
    double margin = Math.max(right, EDGE + widest(x) / 2);
    wholeWidth =
        size.map(it -> units(it.width(), it)).orElse(Math.ceil(left + USUAL_WIDTH + margin));
    width = size.isPresent() ? Math.max(LEAST_SIDE, wholeWidth - left - margin) : USUAL_WIDTH;
    heading = TypesetText.lines(plot.heading(), (wholeWidth - left - EDGE) / FONT);
    top = EDGE + 6 + LINE * heading.size() + above;
    remarks.all().forEach(this::addToFoot);
    TypesetText.lines(plot.foot(), (wholeWidth - 2 * EDGE) / SMALL_FONT)
        .forEach(line -> foot.add(new Footnote(line, Palette.FAINT_INK, "", 0)));
    double below = AXIS_BELOW + FOOT_LINE * foot.size() + (foot.isEmpty() ? 0 : 2) + EDGE;
    wholeHeight = size.map(it -> units(it.height(), it)).orElse(top + USUAL_HEIGHT + below);
    height = Math.max(LEAST_SIDE, wholeHeight - top - below);
  }

  static Axis.Plan planOfX(PlotSpec plot, double margin) {
    double room = plot.options().size().map(it -> units(it.width(), it) - 60).orElse(USUAL_WIDTH);
    return new Axis.Plan(
        plot.x(), plot.options().x(), plot.isLogarithmic("x"), labels(room / 50), margin);
  }

  static Axis.Plan planOfY(PlotSpec plot, double margin) {
    double room = plot.options().size().map(it -> units(it.height(), it) - 70).orElse(USUAL_HEIGHT);
    return new Axis.Plan(
        plot.y(), plot.options().y(), plot.isLogarithmic("y"), labels(room / 28), margin);
  }

  private static int labels(double room) {
    return (int) Math.max(FEWEST_LABELS, Math.min(room, MOST_LABELS));
  }

  private static double units(double millimetres, PrintSize size) {
    return millimetres / PrintSize.MM_PER_POINT * FONT / size.font();
  }

  /** The width of an axis's widest label. */
  static double widest(Axis axis) {
    return FONT
        * axis.ticks().stream()
            .mapToDouble(it -> TypesetText.plain(it.label()).ems())
            .max()
            .orElse(0);
  }

  private void addToFoot(Remark remark) {
    double indent = remark.symbol().isEmpty() ? 0 : SYMBOL;
    String symbol = remark.symbol();
    double ems = (wholeWidth - 2 * EDGE - indent) / SMALL_FONT;
    for (TypesetText line : TypesetText.lines(TypesetText.words(remark.text()), ems)) {
      foot.add(
          new Footnote(line, remark.warns() ? Palette.ALARM : Palette.FAINT_INK, symbol, indent));
      symbol = "";
    }
  }

  double x(double position) {
    return left + width * position;
  }

  double y(double position) {
    return top + height * (1 - position);
  }

  /** The coordinates of a spot, for a path. */
  String at(Spot spot) {
    return pixels(x(spot.x())) + " " + pixels(y(spot.y()));
  }

  static String moveTo(double x, double y) {
    return "M" + pixels(x) + " " + pixels(y);
  }

  /** Opens the picture. */
  Markup open(String description) {
    return size.map(
            it ->
                Markup.svg(
                    wholeWidth,
                    wholeHeight,
                    pixels(it.width()) + "mm",
                    pixels(it.height()) + "mm",
                    description))
        .orElseGet(() -> Markup.svg((int) wholeWidth, (int) Math.ceil(wholeHeight), description));
  }

  /** A picture for print has only the line at zero. */
  void grid(Markup svg) {
    for (Tick tick : y.ticks()) {
      boolean zero = tick.label().equals("0");
      if (zero || (size.isEmpty() && !tick.label().isEmpty())) {
        String line = moveTo(left, y(tick.position())) + "h" + pixels(width);
        svg.empty("path", "d", line, "stroke", zero ? "#aaaaaa" : "#e8e8e8", "stroke-width", 0.8);
      }
    }
  }

  /** Draws the frame and all texts, and closes the picture. */
  String close(Markup svg) {
    axes(svg);
    for (int k = 0; k < heading.size(); k++) {
      heading.get(k).write(svg, FONT, "x", left, "y", EDGE + FONT + LINE * k);
    }
    double baseline = y(0) + AXIS_BELOW;
    for (Footnote note : foot) {
      baseline += FOOT_LINE;
      note.text.write(svg, SMALL_FONT, "x", EDGE + note.indent, "y", baseline, "fill", note.colour);
      if (!note.symbol.isEmpty()) {
        String symbol = moveTo(EDGE + 6, baseline - 3.7) + note.symbol;
        svg.empty(
            "path", "d", symbol, "stroke", Palette.ALARM, "stroke-width", 1.3, "fill", "none");
      }
    }
    return svg.close().toString();
  }

  private void axes(Markup svg) {
    var box = new StringBuilder(moveTo(left, top));
    box.append("h" + pixels(width) + "v" + pixels(height) + "h" + pixels(-width) + "z");
    svg.open("g", "text-anchor", "middle");
    for (Tick tick : x.ticks()) {
      double at = x(tick.position());
      int length = tick.label().isEmpty() ? 3 : 5;
      box.append(moveTo(at, y(0)) + "v-" + length + moveTo(at, top) + "v" + length);
      label(svg, tick, at, y(0) + 16);
    }
    double across = Math.min(x(0.5), wholeWidth - x(0.5)) - EDGE;
    title(svg, x.title(), 2 * across, "x", x(0.5), "y", y(0) + AXIS_BELOW - 6);
    uprightTitle(svg, y.title(), left - widest(y) - 12);
    svg.close().open("g", "text-anchor", "end");
    for (Tick tick : y.ticks()) {
      double at = y(tick.position());
      int length = tick.label().isEmpty() ? 3 : 5;
      box.append(moveTo(left, at) + "h" + length + moveTo(x(1), at) + "h-" + length);
      label(svg, tick, left - 5, at + 4);
    }
    svg.close().empty("path", "d", box, "stroke", Palette.INK, "stroke-width", 0.9, "fill", "none");
  }

  static void label(Markup svg, Tick tick, double x, double y) {
    if (!tick.label().isEmpty()) {
      TypesetText.plain(tick.label()).write(svg, FONT, "x", x, "y", y);
    }
  }

  /** Reads upwards, with its middle at that of the frame. Its group must centre it. */
  void uprightTitle(Markup svg, TypesetText title, double baseline) {
    String upright = "translate(" + pixels(baseline) + " " + pixels(y(0.5)) + ") rotate(-90)";
    title(svg, title, 2 * y(0.5) - EDGE, "transform", upright);
  }

  /** A long title shrinks, since its end holds the unit. */
  private static void title(Markup svg, TypesetText title, double room, Object... place) {
    title.write(svg, Math.min(FONT, room / title.ems()), place);
  }
}
