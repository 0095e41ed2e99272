package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.skerry.api.PlotOptions;
import org.skerry.api.PlotOptions.LegendPlace;
import org.skerry.report.html.Markup;

/** The key to the curves, and where it stands. That decides how much room the frame has. */
final class Legend {
  private static final double SYMBOL = 28;
  private static final double INSET = 9;
  private static final double LINE = 15;
  private static final double LONGEST_EMS = 26;

  /** Its outline starts at the left end of a line that is 22 long. */
  record Entry(TypesetText label, String outline, String stroke, String fill) {}

  private record Slot(double left, int line) {}

  final Frame frame;

  private final List<Entry> entries;
  private final double entryWidth;
  private final LegendPlace place;
  private final List<Slot> slots = new ArrayList<>();

  /**
   * Finds a place.
   *
   * @param frames makes a frame that leaves so much room to its right and above it
   * @param taken the spots that it had better not cover
   */
  Legend(
      List<Entry> entries,
      PlotOptions options,
      BiFunction<Double, Double, Frame> frames,
      List<Spot> taken) {
    this.entries = options.legend() == LegendPlace.NONE ? List.of() : entries;
    Frame whole = frames.apply(0.0, 0.0);
    double longest = entries.stream().mapToDouble(it -> it.label.ems()).max().orElse(0);
    entryWidth =
        Math.min(SYMBOL + Frame.FONT * Math.min(longest, LONGEST_EMS) + 1, whole.width - INSET);
    if (this.entries.isEmpty() || options.legend() != LegendPlace.AUTO) {
      place = this.entries.isEmpty() ? LegendPlace.NONE : options.legend();
    } else if (options.size().isEmpty()) {
      place = LegendPlace.RIGHT;
    } else {
      place =
          freeCorner(whole, taken)
              .orElse(entryWidth < whole.width / 4 ? LegendPlace.RIGHT : LegendPlace.ABOVE);
    }
    if (place == LegendPlace.ABOVE) {
      arrangeInLines(whole.width);
    } else {
      arrangeInColumns(whole.height - (place == LegendPlace.RIGHT ? 0 : INSET));
    }
    frame =
        switch (place) {
          case RIGHT -> frames.apply(INSET + width(), 0.0);
          case ABOVE -> frames.apply(0.0, height());
          default -> whole;
        };
  }

  private void arrangeInLines(double room) {
    var next = new Slot(0, 0);
    for (Entry entry : entries) {
      double width = Math.min(SYMBOL + Frame.FONT * entry.label.ems(), entryWidth);
      Slot slot = next.left + width > room ? new Slot(0, next.line + 1) : next;
      slots.add(slot);
      next = new Slot(slot.left + width + INSET, slot.line);
    }
  }

  private void arrangeInColumns(double room) {
    int columns = 1 + (entries.size() - 1) / (int) Math.max(1, room / LINE);
    for (int k = 0; k < entries.size(); k++) {
      int lines = 1 + (entries.size() - 1) / columns;
      int column = k / lines;
      slots.add(new Slot(column * (entryWidth + INSET), k % lines));
    }
  }

  private Optional<LegendPlace> freeCorner(Frame whole, List<Spot> taken) {
    double across = (entryWidth + 2 * INSET) / whole.width;
    double up = (LINE * entries.size() + 1.5 * INSET) / whole.height;
    return Stream.of(
            LegendPlace.TOP_LEFT,
            LegendPlace.TOP_RIGHT,
            LegendPlace.BOTTOM_RIGHT,
            LegendPlace.BOTTOM_LEFT)
        .filter(corner -> up < 1)
        .filter(
            corner ->
                taken.stream()
                    .noneMatch(
                        it ->
                            (isLeft(corner) ? it.x() : 1 - it.x()) < across
                                && (isTop(corner) ? 1 - it.y() : it.y()) < up))
        .findFirst();
  }

  private static boolean isLeft(LegendPlace corner) {
    return corner == LegendPlace.TOP_LEFT || corner == LegendPlace.BOTTOM_LEFT;
  }

  private static boolean isTop(LegendPlace corner) {
    return corner == LegendPlace.TOP_LEFT || corner == LegendPlace.TOP_RIGHT;
  }

  private double width() {
    return slots.stream().mapToDouble(it -> it.left + entryWidth + INSET).max().orElse(0);
  }

  private double height() {
    return LINE * slots.stream().mapToInt(it -> it.line + 1).max().orElse(0);
  }

  void draw(Markup svg) {
    double left =
        switch (place) {
          case RIGHT -> frame.x(1) + INSET;
          case ABOVE -> frame.left;
          default -> isLeft(place) ? frame.left + INSET : frame.x(1) - width();
        };
    double top =
        switch (place) {
          case RIGHT -> frame.top;
          case ABOVE -> frame.top - height() - 4;
          default -> isTop(place) ? frame.top + INSET - 2 : frame.y(0) - INSET + 2 - height();
        };
    for (int k = 0; k < entries.size(); k++) {
      Entry entry = entries.get(k);
      double x = left + slots.get(k).left;
      double y = top + LINE * (slots.get(k).line + 0.5);
      String path = Frame.moveTo(x, y) + entry.outline;
      svg.empty("path", "d", path, "stroke", entry.stroke, "stroke-width", 1.3, "fill", entry.fill);
      entry
          .label
          .shortened((entryWidth - SYMBOL) / Frame.FONT)
          .write(svg, Frame.FONT, "x", x + SYMBOL, "y", y + 4);
    }
  }
}
