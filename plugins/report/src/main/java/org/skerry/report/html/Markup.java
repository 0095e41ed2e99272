package org.skerry.report.html;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import org.skerry.api.Internal;
import org.skerry.api.StreamedText;

/** Writes HTML or SVG. Every text and every attribute value is escaped on the way in. */
@Internal
public final class Markup implements StreamedText {
  /** All that comes before {@code out}. */
  private final List<StreamedText> earlier = new ArrayList<>();

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens a picture on white, which needs no style sheet. */
  public static Markup svg(int width, int height, String description) {
    return svg(width, height, pixels(width), pixels(height), description);
  }

  /** The same, shown at another size than that of its coordinates, such as {@code 86mm}. */
  public static Markup svg(
      double width, double height, String shownWidth, String shownHeight, String description) {
    return new Markup()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "viewBox",
            "0 0 " + pixels(width) + " " + pixels(height),
            "width",
            shownWidth,
            "height",
            shownHeight,
            "font-family",
            "Helvetica, Arial, sans-serif",
            "font-size",
            12,
            "fill",
            "#222",
            "role",
            "img",
            "aria-label",
            description)
        .empty("rect", "width", width, "height", height, "fill", "#fff");
  }

  /** Opens an element. The attributes are names and values in turn. */
  public Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  public Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  public Markup leaf(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  public Markup empty(String tag, Object... attributes) {
    start(tag, attributes).append("/>");
    return this;
  }

  /** Writes line breaks as references, so that an element stays on one line. */
  public Markup text(String text) {
    int plain = 0;
    while (plain < text.length() && isPlain(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      out.append(text);
    } else {
      text.codePoints().forEach(this::escape);
    }
    return this;
  }

  /**
   * Adds a line for each item. None is made before the text is written, since there may be many.
   */
  public <T> Markup lines(List<T> items, BiConsumer<Markup, T> write) {
    String before = out.toString();
    out.setLength(0);
    earlier.add(
        sink -> {
          sink.append(before);
          for (T item : items) {
            var line = new Markup();
            write.accept(line, item);
            line.trusted("\n").writeTo(sink);
          }
        });
    return this;
  }

  @Override
  public void writeTo(Appendable sink) throws IOException {
    for (StreamedText part : earlier) {
      part.writeTo(sink);
    }
    sink.append(out);
  }

  /** Adds markup as it is. It must not come from a user. */
  public Markup trusted(String markup) {
    out.append(markup);
    return this;
  }

  /** A coordinate, to a hundredth of a pixel. */
  public static String pixels(double value) {
    double rounded = Math.rint(100 * value) / 100;
    return rounded == Math.rint(rounded) ? Long.toString((long) rounded) : Double.toString(rounded);
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int k = 0; k < attributes.length; k += 2) {
      Object value = attributes[k + 1];
      out.append(' ').append(attributes[k]).append("=\"");
      text(value instanceof Double number ? pixels(number) : value.toString());
      out.append('"');
    }
    return out;
  }

  private static boolean isPlain(char letter) {
    return letter >= ' '
        && letter < 0xD800
        && letter != '&'
        && letter != '<'
        && letter != '>'
        && letter != '"';
  }

  private void escape(int symbol) {
    switch (symbol) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      case '\n' -> out.append("&#10;");
      case '\r' -> {}
      default -> out.appendCodePoint(isLegalInXml(symbol) ? symbol : 0xFFFD);
    }
  }

  private static boolean isLegalInXml(int symbol) {
    return symbol == '\t'
        || (symbol >= ' ' && symbol < 0xD800)
        || (symbol >= 0xE000 && symbol <= 0xFFFD)
        || symbol > 0xFFFF;
  }

  @Override
  public String toString() {
    return whole();
  }
}
