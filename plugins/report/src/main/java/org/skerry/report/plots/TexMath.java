package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.report.plots.TypesetText.Span;

/**
 * Reads the little of TeX that a label needs between dollar signs, as in {@code $E_\mathrm{B}$}.
 */
final class TexMath {
  private static final Pattern MATH = Pattern.compile("\\$([^$]{1,200})\\$");
  private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|\\\\,|.");
  private static final Map<String, String> SYMBOLS = symbols();

  private final Matcher tokens;
  private final List<Span> spans = new ArrayList<>();
  private boolean understood = true;

  private TexMath(String math) {
    tokens = TOKEN.matcher(math);
    while (tokens.find()) {
      item(true, 0);
    }
  }

  /** What is not understood stays as it was typed, so that the reader sees it. */
  static TypesetText typeset(String label) {
    TypesetText text = TypesetText.EMPTY;
    int end = 0;
    for (Matcher math = MATH.matcher(label); math.find(); end = math.end()) {
      var read = new TexMath(math.group(1));
      text = text.plus(label.substring(end, math.start()));
      text = read.understood ? text.plus(TypesetText.of(read.spans)) : text.plus(math.group());
    }
    return text.plus(label.substring(end));
  }

  /** Takes the token at hand, and all that belongs to it. */
  private void item(boolean italic, int level) {
    String token = tokens.group();
    switch (token) {
      case "_" -> argument(italic, -1);
      case "^" -> argument(italic, 1);
      case "\\mathrm", "\\text" -> argument(false, level);
      case "{" -> group(italic, level);
      case "\\ln", "\\log", "\\exp" -> spans.add(new Span(token.substring(1), false, level));
      default -> {
        String symbol = SYMBOLS.getOrDefault(token, token);
        understood &= !symbol.startsWith("\\") && !symbol.equals("}");
        spans.add(new Span(symbol, italic && symbol.matches("[A-Za-zα-ω]"), level));
      }
    }
  }

  private void argument(boolean italic, int level) {
    understood &= tokens.find();
    if (understood) {
      item(italic, level);
    }
  }

  private void group(boolean italic, int level) {
    while (tokens.find()) {
      if (tokens.group().equals("}")) {
        return;
      }
      item(italic, level);
    }
    understood = false;
  }

  private static Map<String, String> symbols() {
    Map<String, String> all = new HashMap<>();
    String[] greek =
        ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                + " varsigma sigma tau upsilon phi chi psi omega")
            .split(" ", -1);
    for (int k = 0; k < greek.length; k++) {
      String letter = Character.toString('α' + k);
      String capital = Character.toUpperCase(greek[k].charAt(0)) + greek[k].substring(1);
      all.put("\\" + greek[k], letter);
      all.put("\\" + capital, Character.toString(Character.toUpperCase('α' + k)));
    }
    all.putAll(Map.of("-", "−", "\\,", " ", "\\times", "×", "\\cdot", "·", "\\pm", "±"));
    all.putAll(Map.of("\\infty", "∞", "\\approx", "≈", "\\AA", "Å", "\\partial", "∂"));
    all.putAll(Map.of("\\parallel", "||", "\\perp", "⊥", "\\langle", "⟨", "\\rangle", "⟩"));
    return Map.copyOf(all);
  }
}
