package org.skerry.report.plots;

import static org.skerry.report.html.Markup.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.skerry.api.PlotOptions.AxisOptions;
import org.skerry.api.Row;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.report.html.Markup;
import org.skerry.report.plots.Axis.Tick;
import org.skerry.report.rows.TaskLinks;

/** A result against two parameters: a coloured cell for each row, and nothing interpolated. */
final class HeatMap {
  private static final double BAR_GAP = 10;
  private static final double BAR_WIDTH = 12;
  private static final int BAR_STEPS = 64;
  private static final String NO_COLOUR = "#dddddd";

  private record Cell(Sample sample, double y) {
    /** The value that may be shown as a colour. */
    Optional<Operand> sound() {
      return sample.leading().filter(it -> sample.isOk() && Sample.isVouchedFor(it));
    }
  }

  final Remarks remarks;

  private final List<Cell> cells = new ArrayList<>();
  private final CellAxis x;
  private final CellAxis y;
  private final Axis z;
  private final boolean diverging;
  private final Palette palette;
  private final Tooltips tooltips;
  private final Frame frame;

  HeatMap(PlotSpec plot, TaskLinks links) {
    var across = new Placement(plot.x(), plot.rowSet());
    var up = new Placement(plot.y(), plot.rowSet());
    for (Row row : plot.rowSet().rows()) {
      cells.add(new Cell(Sample.of(row, across.of(row), plot.subject(), true), up.of(row)));
    }
    cells.removeIf(it -> Double.isNaN(it.sample.x()) || Double.isNaN(it.y));
    remarks = new Remarks(plot, cells.stream().map(Cell::sample).toList());
    x =
        new CellAxis(
            across,
            it -> Frame.planOfX(plot, it),
            cells.stream().mapToDouble(it -> it.sample.x()).toArray());
    y =
        new CellAxis(
            up, it -> Frame.planOfY(plot, it), cells.stream().mapToDouble(Cell::y).toArray());

    double[] values =
        cells.stream()
            .filter(
                it ->
                    plot.options().x().contains(it.sample.x()) && plot.options().y().contains(it.y))
            .flatMap(it -> it.sound().stream())
            .mapToDouble(Operand::value)
            .toArray();
    AxisOptions range = plot.options().z();
    var plan =
        new Axis.Plan(
            plot.subject(), range, plot.isLogarithmic("z"), Frame.planOfY(plot, 0).labels(), 0);
    boolean logarithmic = plan.isLogarithmicFor(values);
    double reach = Arrays.stream(values).map(Math::abs).max().orElse(0);
    boolean open = Double.isInfinite(range.from()) && Double.isInfinite(range.to());
    diverging =
        !logarithmic
            && (open
                ? Arrays.stream(values).anyMatch(it -> it < 0)
                    && Arrays.stream(values).anyMatch(it -> it > 0)
                : range.from() == -range.to());
    Axis scale =
        logarithmic
            ? plan.logarithmic(Arrays.stream(values).filter(it -> it > 0).toArray())
            : plan.linear(diverging ? new double[] {-reach, reach} : values, false);
    z = values.length == 0 ? scale.withoutTicks() : scale;
    remarks.tell(
        Arrays.stream(values).filter(it -> logarithmic && it <= 0).count(),
        "at or below zero, off the logarithmic scale (grey)");
    remarks.tell(
        Arrays.stream(values)
            .filter(it -> !range.contains(it) && !(logarithmic && it <= 0))
            .count(),
        "beyond the scale, in the colour of its end");
    palette = new Palette(plot.options().colours());
    tooltips = new Tooltips(plot, links);
    frame = new Frame(plot, x.axis, y.axis, remarks, titleOffset() + 8, 0);
  }

  String draw() {
    Markup svg = frame.open(z.title() + " against " + x.axis.title() + " and " + y.axis.title());
    boolean crowded = cells.size() > Tooltips.CROWD;
    var fills = new Markup();
    var marks = new Markup();
    var spots = new StringJoiner(" ");
    for (Cell cell : cells) {
      double[] across = x.edges(cell.sample.x());
      double[] up = y.edges(cell.y);
      if (across[0] == across[1] || up[0] == up[1]) {
        continue;
      }
      double left = frame.x(across[0]);
      double right = frame.x(across[1]);
      double top = frame.y(up[1]);
      double bottom = frame.y(up[0]);
      Object[] box = box(left, top, right, bottom, colourOf(cell));
      if (crowded) {
        fills.empty("path", box);
        spots.add(tooltips.spot(cell.sample.row(), (left + right) / 2, (top + bottom) / 2));
      } else {
        tooltips.marker(fills, cell.sample, box);
      }
      if (!cell.sample.isOk() || (cell.sample.leading().isPresent() && cell.sound().isEmpty())) {
        String outline = cell.sample.isOk() ? Palette.CROSS : Palette.FAILED;
        marks.empty("path", "d", Frame.moveTo((left + right) / 2, (top + bottom) / 2) + outline);
      }
    }
    boolean simulated = cells.stream().noneMatch(it -> it.sample.exact().isPresent());
    List<Object> group = new ArrayList<>(List.of("data-stage", tooltips.stage(simulated)));
    if (crowded) {
      group.addAll(List.of("data-rows", spots, "data-columns", tooltips.columns()));
    }
    svg.open("g", group.toArray()).trusted(fills.toString()).close();
    svg.open("g", "stroke", Palette.ALARM, "stroke-width", 1.3, "fill", "none", "class", "failed");
    svg.trusted(marks.toString()).close();
    scale(svg);
    return frame.close(svg);
  }

  private String colourOf(Cell cell) {
    return cell.sound()
        .map(it -> z.at(it.value()))
        .filter(it -> it > Double.NEGATIVE_INFINITY)
        .map(it -> palette.shade(Math.max(0, Math.min(it, 1)), diverging))
        .orElse(NO_COLOUR);
  }

  /** Its thin outline closes the seams that a viewer would leave between neighbours. */
  private static Object[] box(double left, double top, double right, double bottom, String colour) {
    String path =
        Frame.moveTo(left, top)
            + "H"
            + pixels(right)
            + "V"
            + pixels(bottom)
            + "H"
            + pixels(left)
            + "z";
    return new Object[] {"d", path, "fill", colour, "stroke", colour, "stroke-width", 0.6};
  }

  /** From the frame to the baseline of the scale's title. */
  private double titleOffset() {
    return BAR_GAP + BAR_WIDTH + 6 + Frame.widest(z) + Frame.LINE;
  }

  private void scale(Markup svg) {
    double left = frame.x(1) + BAR_GAP;
    double right = left + BAR_WIDTH;
    for (double step = 0; step < BAR_STEPS; step++) {
      String colour = palette.shade((step + 0.5) / BAR_STEPS, diverging);
      svg.empty(
          "path",
          box(left, frame.y((step + 1) / BAR_STEPS), right, frame.y(step / BAR_STEPS), colour));
    }
    var outline = new StringBuilder(Frame.moveTo(left, frame.top));
    outline.append("H" + pixels(right) + "V" + pixels(frame.y(0)) + "H" + pixels(left) + "z");
    for (Tick tick : z.ticks()) {
      outline
          .append(Frame.moveTo(right, frame.y(tick.position())))
          .append(tick.label().isEmpty() ? "h2" : "h4");
      Frame.label(svg, tick, right + 6, frame.y(tick.position()) + 4);
    }
    svg.empty("path", "d", outline, "stroke", Palette.INK, "stroke-width", 0.9, "fill", "none");
    frame.uprightTitle(
        svg.open("g", "text-anchor", "middle"), z.title(), frame.x(1) + titleOffset());
    svg.close();
  }
}
