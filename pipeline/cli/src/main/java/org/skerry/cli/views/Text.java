package org.skerry.cli.views;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Internal;
import org.skerry.provenance.Json;

/** Lays out text for a terminal. */
@Internal
public final class Text {
  static final int WIDTH = 118;
  static final int SHOWN_DIGITS = 6;

  /** To be printed beneath numbers that are shown rounder than their errors. */
  static final String ROUNDING =
      "numbers without ± are rounded; --json and the CSV files have all digits, and the errors";

  private Text() {}

  /** The user's text may hold control characters, on which a terminal would act. */
  static String printable(String line) {
    char[] characters = line.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }

  public static String clipped(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 3) + "...";
  }

  /** Some items on one line, and the number of the others. */
  public static String some(List<?> items, int most) {
    String shown = items.stream().limit(most).map(Json::plain).collect(Collectors.joining(", "));
    return items.size() <= most ? shown : shown + " and " + (items.size() - most) + " more";
  }

  /** A value with few enough digits to be read at a glance. */
  public static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return rounded(number, SHOWN_DIGITS);
    }
    return value == null ? "" : Json.plain(value);
  }

  /** A title and its items, on as many lines as they need; nothing if there is no item. */
  static List<String> wrapped(String title, List<String> items) {
    var lines = new ArrayList<String>();
    String line = title;
    for (int i = 0; i < items.size(); i++) {
      String item = " " + items.get(i) + (i + 1 < items.size() ? "," : "");
      if (line.length() + item.length() > WIDTH) {
        lines.add(line);
        line = " ";
      }
      line += item;
    }
    lines.add(line);
    return items.isEmpty() ? List.of() : lines;
  }

  static String rounded(double value, int digits) {
    return Json.plain(
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
            : value);
  }

  /** Lines in which the cells of the rows stand under one another. */
  public static List<String> aligned(String indent, List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    var lines = new ArrayList<String>();
    for (List<String> row : rows) {
      var line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i))
            .append(" ".repeat(widths[i] - row.get(i).length() + (widths[i] == 0 ? 0 : 2)));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
