package org.skerry.api.formula;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit as a product of powers, such as nm²/s. Its factors are mere words: none is converted. */
record UnitProduct(Map<String, Double> exponents) {
  static final UnitProduct NONE = new UnitProduct(Map.of());

  private static final Pattern FACTOR = Pattern.compile("(.+?)(?:([²³])|\\^([0-9]+(\\.[0-9]+)?))?");

  /** Reads what {@link #toString} writes, which is how the stages write their units. */
  static UnitProduct parse(String text) {
    UnitProduct product = NONE;
    int sign = 1;
    for (String side : text.replaceAll("[()]", "").split("/", -1)) {
      for (String word : side.split("[×·]", -1)) {
        Matcher factor = FACTOR.matcher(word.strip());
        if (factor.matches() && !factor.group(1).equals("1")) {
          double exponent =
              factor.group(2) != null
                  ? 2 + "²³".indexOf(factor.group(2))
                  : factor.group(3) != null ? Double.parseDouble(factor.group(3)) : 1;
          product = product.times(new UnitProduct(Map.of(factor.group(1), sign * exponent)));
        }
      }
      sign = -1;
    }
    return product;
  }

  UnitProduct times(UnitProduct other) {
    var all = new LinkedHashMap<>(exponents);
    other.exponents.forEach((word, exponent) -> all.merge(word, exponent, Double::sum));
    all.values().removeIf(exponent -> exponent == 0);
    return new UnitProduct(all);
  }

  UnitProduct power(double power) {
    var all = new LinkedHashMap<>(exponents);
    all.replaceAll((word, exponent) -> exponent * power);
    return Double.isFinite(power) ? NONE.times(new UnitProduct(all)) : NONE;
  }

  @Override
  public String toString() {
    boolean inWords = exponents.keySet().stream().anyMatch(word -> word.contains(" "));
    String times = inWords ? " × " : "·";
    List<String> above = factors(1);
    List<String> below = factors(-1);
    if (below.isEmpty()) {
      return String.join(times, above);
    }
    return (above.isEmpty() ? "1" : String.join(times, above))
        + (inWords ? " / " : "/")
        + (below.size() == 1 ? below.get(0) : below.stream().collect(joining(times, "(", ")")));
  }

  private List<String> factors(int sign) {
    return exponents.entrySet().stream()
        .filter(it -> sign * it.getValue() > 0)
        .map(it -> it.getKey() + raised(sign * it.getValue()))
        .toList();
  }

  private static String raised(double exponent) {
    String digits =
        new BigDecimal(exponent).round(new MathContext(4)).stripTrailingZeros().toPlainString();
    return switch (digits) {
      case "1" -> "";
      case "2" -> "²";
      case "3" -> "³";
      default -> "^" + digits;
    };
  }
}
