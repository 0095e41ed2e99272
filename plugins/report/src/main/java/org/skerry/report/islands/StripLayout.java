package org.skerry.report.islands;

import java.util.ArrayList;
import java.util.List;
import org.skerry.report.html.Markup;

/** Cells of one size, in lines that are evenly filled, above a footnote. */
final class StripLayout {
  static final int GAP = 14;

  private static final int MOST_WIDTH = 1000;
  private static final int LEAST_WIDTH = 300;
  private static final int FOOTNOTE_SIZE = 11;
  private static final int FOOTNOTE_LINE = 14;

  /** Pixels, on the wide side of the mean. */
  private static final int LETTER = 6;

  private final int across;
  private final int down;
  private final int columns;
  private final int lines;

  StripLayout(int cells, int cellWidth, int cellHeight) {
    across = cellWidth + GAP;
    down = cellHeight + GAP / 2;
    lines = 1 + (cells - 1) / Math.max(1, MOST_WIDTH / across);
    columns = 1 + (cells - 1) / lines;
  }

  int left(int cell) {
    return GAP + cell % columns * across;
  }

  int top(int cell) {
    return GAP / 2 + cell / columns * down;
  }

  /** Opens the picture, with a footnote unless that is empty. */
  Markup open(String description, String footnote) {
    int width = Math.max(footnote.isEmpty() ? 0 : LEAST_WIDTH, columns * across + GAP);
    int base = GAP / 2 + lines * down;
    List<String> text =
        footnote.isEmpty() ? List.of() : wrapped(footnote, (width - 2 * GAP) / LETTER);
    Markup svg = Markup.svg(width, base + text.size() * FOOTNOTE_LINE + GAP / 2, description);
    svg.open("g", "font-size", FOOTNOTE_SIZE, "fill", "#555");
    for (int line = 0; line < text.size(); line++) {
      svg.leaf("text", text.get(line), "x", GAP, "y", base + FOOTNOTE_SIZE + line * FOOTNOTE_LINE);
    }
    return svg.close();
  }

  /** Breaks lines after a comma, a colon or a semicolon, so that a value stays with its name. */
  private static List<String> wrapped(String text, int letters) {
    List<String> lines = new ArrayList<>();
    for (String part : text.split("(?<=[,:;]) ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + part.length() < letters) {
        lines.set(last, lines.get(last) + " " + part);
      } else {
        lines.add(part);
      }
    }
    return lines;
  }
}
