package org.skerry.report.print;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.w3c.dom.Element;

/** The presentation attributes that hold at an element of an SVG. */
record PaintStyle(Map<String, String> attributes) {
  private static final String NONE = "none";

  static final PaintStyle INITIAL =
      new PaintStyle(
          Map.of(
              "fill", "#000",
              "fill-opacity", "1",
              "stroke", NONE,
              "stroke-opacity", "1",
              "stroke-width", "1",
              "stroke-dasharray", NONE,
              "font-size", "16",
              "font-style", "normal",
              "text-anchor", "start"));

  /** What a child has, which inherits all that it does not set. */
  PaintStyle within(Element child) {
    Map<String, String> own = new HashMap<>(attributes);
    own.replaceAll((name, value) -> child.hasAttribute(name) ? child.getAttribute(name) : value);
    return new PaintStyle(own);
  }

  boolean fills() {
    return !get("fill").equals(NONE) && number("fill-opacity") > 0;
  }

  boolean strokes() {
    return !get("stroke").equals(NONE);
  }

  boolean isItalic() {
    return get("font-style").equals("italic");
  }

  /** The share of a text's width that lies before its x. */
  float anchor() {
    return switch (get("text-anchor")) {
      case "middle" -> 0.5f;
      case "end" -> 1;
      default -> 0;
    };
  }

  float number(String name) {
    return Float.parseFloat(get(name));
  }

  /** Red, green and blue from 0 to 1, of a code with three digits or six. */
  float[] colour(String name) {
    String code = get(name).substring(1);
    int rgb = Integer.parseInt(code.length() == 3 ? code.replaceAll("(.)", "$1$1") : code, 16);
    return new float[] {(rgb >> 16) / 255f, ((rgb >> 8) & 0xff) / 255f, (rgb & 0xff) / 255f};
  }

  float[] dashes() {
    String pattern = get("stroke-dasharray");
    String[] lengths = pattern.equals(NONE) ? new String[0] : pattern.split("[\\s,]+", -1);
    float[] dashes = new float[lengths.length];
    for (int k = 0; k < lengths.length; k++) {
      dashes[k] = Float.parseFloat(lengths[k]);
    }
    return dashes;
  }

  private String get(String name) {
    return Objects.requireNonNull(attributes.get(name));
  }
}
