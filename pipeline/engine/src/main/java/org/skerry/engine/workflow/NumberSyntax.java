package org.skerry.engine.workflow;

import static org.skerry.engine.workflow.Patterns.anyCase;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.api.Unit;

/** Reads a number and its unit exactly, so that {@code 60 meV} and {@code 0.06} are one value. */
final class NumberSyntax {
  private static final int LONGEST = 200;

  /** Digits, without a sign. These three expressions also go into the {@link Schema}. */
  static final String DECIMAL =
      "(?:[0-9]+(?:_[0-9]{3})*\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+−]?[0-9]{1,4})?";

  static final String HEX_OR_OCTAL = "0[xX][0-9a-fA-F]+|0o[0-7]+";
  static final String INFINITE = "\\.?%s|%s|∞".formatted(anyCase("inf"), anyCase("infinity"));

  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:" + HEX_OR_OCTAL + "|" + DECIMAL + "))\\h*(.*)");
  private static final Pattern WITH_RADIX = Pattern.compile("([-+]?)0([xXo])(.*)");
  private static final Pattern INFINITY = Pattern.compile("([-+]?)(?:" + INFINITE + ")");
  private static final Pattern ZERO_FIRST = Pattern.compile("[-+]?0[0-9]+");
  private static final Pattern COMMA = Pattern.compile(",[0-9][^,]*");

  /** A finite number in its parameter's unit. */
  record Amount(BigDecimal value, boolean hasUnit) {}

  private NumberSyntax() {}

  static Optional<Double> infinity(String text) {
    Matcher match = INFINITY.matcher(text);
    return match.matches()
        ? Optional.of((match.group(1).equals("-") ? -1 : 1) * Double.POSITIVE_INFINITY)
        : Optional.empty();
  }

  static boolean isBareNumber(String text) {
    Matcher match = match(text);
    return match.matches() && match.group(2).isEmpty();
  }

  /** Whether a text is a number with one of the spellings of a unit. */
  static boolean isIn(String text, Unit unit) {
    Matcher match = match(text);
    return match.matches() && factor(match.group(2), unit).isPresent();
  }

  static Amount read(Node node, String name, Unit unit) {
    String text = node.text(name);
    Place place = node.place();
    Matcher match = match(text);
    if (!match.matches()) {
      throw place.error(
          name + " is " + Names.quote(text) + ", which is not a finite number",
          "write a number such as 12, 0.06 or 1e-5");
    }
    String digits = match.group(1).replace("_", "");
    String rest = match.group(2);
    if (COMMA.matcher(rest).matches() && !digits.contains(".")) {
      throw decimalComma(text, place);
    }
    BigDecimal value = parse(digits);
    if (ZERO_FIRST.matcher(digits).matches()) {
      throw place.error(
          name + " is " + digits + ", whose leading zero makes it octal to some programs",
          "write " + value + " without the zero, or put in the missing decimal point");
    }
    if (!rest.isEmpty()) {
      value = value.multiply(factor(rest, unit).orElseThrow(() -> badUnit(node, name, unit, rest)));
    }
    double rounded = value.doubleValue();
    if (Double.isInfinite(rounded) || (rounded == 0 && value.signum() != 0)) {
      throw place.error(
          name + " is " + text + ", beyond the range of floating point", "check the exponent");
    }
    return new Amount(value, !rest.isEmpty());
  }

  static WorkflowException decimalComma(String text, Place place) {
    return place.error(
        Names.quote(text) + " looks like a number with a decimal comma",
        "write %s with a decimal point; for two values, write [%s]"
            .formatted(text.replace(',', '.'), text.replaceFirst(",0*(?=[0-9])", ", ")));
  }

  private static Matcher match(String text) {
    return NUMBER.matcher(text.length() > LONGEST ? "" : text.replace('−', '-'));
  }

  private static BigDecimal parse(String digits) {
    Matcher match = WITH_RADIX.matcher(digits);
    if (!match.matches()) {
      return new BigDecimal(digits);
    }
    int radix = match.group(2).equals("o") ? 8 : 16;
    return new BigDecimal(new BigInteger(match.group(1) + match.group(3), radix));
  }

  private static Optional<BigDecimal> factor(String typed, Unit unit) {
    return Optional.ofNullable(unit.factors().get(typed))
        .or(
            () ->
                unit.factors().entrySet().stream()
                    .filter(known -> typed.matches(UnitSpelling.pattern(known.getKey())))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }

  private static WorkflowException badUnit(Node node, String name, Unit unit, String rest) {
    String cause = name + " is " + Names.quote(node.text(name));
    if (rest.matches("[-.,;:0-9].*")) {
      return node.place()
          .error(
              cause + ", which is not one number",
              "write a list as [1, 2, 3] and a range as {from: 1, to: 3, step: 1}");
    }
    return node.place()
        .error(
            cause + ", but " + Names.quote(rest) + " is not one of its units",
            unit.factors().isEmpty()
                ? "write the bare number"
                : "use " + String.join(" or ", unit.factors().keySet()));
  }
}
