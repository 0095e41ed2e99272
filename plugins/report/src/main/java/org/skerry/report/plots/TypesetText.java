package org.skerry.report.plots;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.skerry.report.html.Markup;

/** A line of text with italics, subscripts and superscripts. */
record TypesetText(List<Span> spans) {
  static final TypesetText EMPTY = new TypesetText(List.of());

  /** The level is 1 for a superscript, −1 for a subscript, and otherwise 0. */
  record Span(String text, boolean italic, int level) {}

  private static final double SMALL = 0.72;
  private static final double RAISED = 0.38;
  private static final double LOWERED = 0.22;

  private static final String ORDINARY = "0123456789−";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

  /** Every font has ² and ³, but few have the other raised and lowered digits. */
  private static final Pattern SCRIPT =
      Pattern.compile("(?<=10)[²³](?![⁰¹²³⁴-⁹])|[⁻⁰¹⁴-⁹][⁰¹²³⁴-⁹]*|[²³][⁰¹²³⁴-⁹]+|([₀-₉]+)");

  /** Any text, as it stands. */
  static TypesetText plain(String text) {
    List<Span> spans = new ArrayList<>();
    int end = 0;
    for (Matcher script = SCRIPT.matcher(text); script.find(); end = script.end()) {
      spans.add(new Span(text.substring(end, script.start()), false, 0));
      String digits = Normalizer.normalize(script.group(), Normalizer.Form.NFKC);
      spans.add(new Span(digits, false, script.group(1) == null ? 1 : -1));
    }
    spans.add(new Span(text.substring(end), false, 0));
    return of(spans);
  }

  /** Joins neighbours that look alike. */
  static TypesetText of(List<Span> spans) {
    List<Span> joined = new ArrayList<>();
    for (Span span : spans) {
      Span last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && last.italic == span.italic && last.level == span.level) {
        joined.set(joined.size() - 1, new Span(last.text + span.text, span.italic, span.level));
      } else if (!span.text.isEmpty()) {
        joined.add(span);
      }
    }
    return new TypesetText(List.copyOf(joined));
  }

  static TypesetText joined(String separator, List<TypesetText> parts) {
    return parts.stream()
        .filter(it -> !it.isEmpty())
        .reduce((first, second) -> first.plus(separator).plus(second))
        .orElse(EMPTY);
  }

  /** Fills lines with whole parts, which a space separates. */
  static List<TypesetText> lines(List<TypesetText> parts, double ems) {
    List<TypesetText> lines = new ArrayList<>();
    for (TypesetText part : parts) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).plus(" ").plus(part).ems() <= ems) {
        lines.set(last, lines.get(last).plus(" ").plus(part));
      } else {
        lines.add(part.shortened(ems));
      }
    }
    return lines;
  }

  static List<TypesetText> words(String sentence) {
    return Stream.of(sentence.split("\\s+", -1))
        .filter(word -> !word.isEmpty())
        .map(TypesetText::plain)
        .toList();
  }

  TypesetText plus(TypesetText more) {
    return of(Stream.concat(spans.stream(), more.spans.stream()).toList());
  }

  TypesetText plus(String more) {
    return plus(plain(more));
  }

  boolean isEmpty() {
    return spans.isEmpty();
  }

  /** Its width in units of the font's size. */
  double ems() {
    double ems = 0;
    for (Span span : spans) {
      ems += ems(span.text) * (span.level == 0 ? 1 : SMALL);
    }
    return ems;
  }

  /** Close to Helvetica's widths and seldom below them, so that no font has to be read. */
  private static double ems(String text) {
    return text.codePoints()
        .mapToDouble(
            letter ->
                " .,:;!'|/ijlftI·".indexOf(letter) >= 0
                    ? 0.28
                    : "()[]-r²³°".indexOf(letter) >= 0
                        ? 0.35
                        : "mwMW%@…∞".indexOf(letter) >= 0 || letter >= 0x2E80
                            ? 0.92
                            : Character.isUpperCase(letter) ? 0.71 : 0.56)
        .sum();
  }

  /** At most so wide, with an ellipsis for what does not fit. */
  TypesetText shortened(double ems) {
    if (ems() <= ems) {
      return this;
    }
    List<Span> kept = new ArrayList<>();
    double room = ems - 1;
    for (Span span : spans) {
      for (int letter : span.text.codePoints().toArray()) {
        room -= ems(Character.toString(letter));
        if (room >= 0) {
          kept.add(new Span(Character.toString(letter), span.italic, span.level));
        }
      }
    }
    return of(kept).plus("…");
  }

  /** Writes a {@code text} element with further attributes. */
  void write(Markup svg, double size, Object... attributes) {
    svg.open("text", Stream.concat(Stream.of(attributes), Stream.of("font-size", size)).toArray());
    double height = 0;
    for (Span span : spans) {
      double wanted = size * (span.level > 0 ? RAISED : span.level < 0 ? -LOWERED : 0);
      List<Object> style = new ArrayList<>();
      if (span.italic) {
        style.addAll(List.of("font-style", "italic"));
      }
      if (span.level != 0) {
        style.addAll(List.of("font-size", SMALL * size));
      }
      if (wanted != height) {
        style.addAll(List.of("dy", height - wanted));
      }
      height = wanted;
      if (style.isEmpty()) {
        svg.text(span.text);
      } else {
        svg.leaf("tspan", span.text, style.toArray());
      }
    }
    svg.close();
  }

  /** As plain text, such as {@code E_B (10⁻³ eV)}. */
  @Override
  public String toString() {
    return spans.stream().map(TypesetText::inPlainText).collect(joining());
  }

  private static String inPlainText(Span span) {
    if (span.level > 0 && span.text.chars().allMatch(it -> ORDINARY.indexOf(it) >= 0)) {
      return span.text
          .chars()
          .mapToObj(it -> String.valueOf(SUPERSCRIPTS.charAt(ORDINARY.indexOf(it))))
          .collect(joining());
    }
    return (span.level == 0 ? "" : span.level > 0 ? "^" : "_") + span.text;
  }
}
