package org.skerry.engine.workflow;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.api.Quantity;
import org.skerry.api.Range;
import org.skerry.api.Unit;
import org.skerry.provenance.Json;

/** Turns what was typed into the value that a declaration asks for. */
public final class Values {
  private final Attachments files;

  /** Every point of a sweep asks for the same list of rules, which may be long. */
  private final Map<Node, Object> structures = Collections.synchronizedMap(new IdentityHashMap<>());

  Values(Attachments files) {
    this.files = files;
  }

  @SuppressWarnings("unchecked") // each of Parameter's factories ties a kind to its type
  public <T> T read(Parameter<T> parameter, Node node) {
    String name = parameter.name();
    Object value =
        switch (parameter.kind()) {
          case NUMBER -> quantity(parameter, node).value();
          case QUANTITY -> quantity(parameter, node);
          case INTEGER -> integer(parameter, node);
          case FLAG -> flag(node, name);
          case CHOICE -> Names.choose(node.text(name), parameter.choices(), name, node.place());
          case TEXT -> node.text(name);
          case FILE -> files.open(node.text(name), node.place());
          case STRUCTURE -> structures.computeIfAbsent(node, it -> structure(it, name));
        };
    return (T) value;
  }

  /** The warning that a declaration asks for if its number was typed without a unit. */
  @Internal
  public static Optional<String> bareWarning(Parameter<?> parameter, Node node) {
    return parameter
        .bareWarning()
        .filter(advice -> NumberSyntax.isBareNumber(node.text(parameter.name())))
        .map(
            advice ->
                "%s: %s has no unit, so it is read in %s; %s"
                    .formatted(node.place(), parameter, parameter.unit().symbol(), advice));
  }

  /** Whether a text is a number without a unit, which may be infinite. */
  @Internal
  public static boolean isBareNumber(String text) {
    return NumberSyntax.isBareNumber(text) || NumberSyntax.infinity(text).isPresent();
  }

  /** A number that was typed outside a workflow, in the given unit and in any range. */
  @Internal
  public static Quantity amount(String text, String name, Unit unit, Place place) {
    return amount(new Node.Scalar(text, true, place), name, unit);
  }

  private static Quantity amount(Node node, String name, Unit unit) {
    return NumberSyntax.infinity(node.text(name))
        .map(infinite -> new Quantity(infinite, false))
        .orElseGet(
            () -> {
              NumberSyntax.Amount amount = NumberSyntax.read(node, name, unit);
              return new Quantity(amount.value().doubleValue(), amount.hasUnit());
            });
  }

  /** A range in words, such as {@code above 0}; empty if it allows any finite number. */
  public static String describe(Range range) {
    var parts = new ArrayList<String>();
    if (Double.isFinite(range.low())) {
      parts.add((range.includesLow() ? "at least " : "above ") + Json.plain(range.low()));
    }
    if (Double.isFinite(range.high()) || range.includesHigh()) {
      parts.add((range.includesHigh() ? "at most " : "below ") + Json.plain(range.high()));
    }
    return String.join(" and ", parts);
  }

  private static Quantity quantity(Parameter<?> parameter, Node node) {
    Quantity quantity = amount(node, parameter.name(), parameter.unit());
    checkRange(parameter, node, quantity.value());
    return quantity;
  }

  private static long integer(Parameter<?> parameter, Node node) {
    long value = whole(node, parameter.name());
    checkRange(parameter, node, (double) value);
    return value;
  }

  static long whole(Node node, String name) {
    BigDecimal value = NumberSyntax.read(node, name, Unit.NONE).value();
    try {
      return value.longValueExact();
    } catch (ArithmeticException e) {
      boolean fraction = value.stripTrailingZeros().scale() > 0;
      throw node.place()
          .error(
              name + " is " + node.text(name) + (fraction ? ", not a whole number" : ", too large"),
              fraction ? "write an integer" : "stay below 9.2e18");
    }
  }

  private static void checkRange(Parameter<?> parameter, Node node, double value) {
    if (!parameter.range().contains(value)) {
      String bounds = describe(parameter.range());
      String unit = parameter.unit().symbol();
      throw node.place()
          .error(
              parameter + " is " + node.text(parameter.name()) + ", which is out of range",
              "it must be "
                  + (Double.isInfinite(value) ? "finite" + (bounds.isEmpty() ? "" : " and ") : "")
                  + bounds
                  + (unit.isEmpty() ? "" : " (in " + unit + ")"));
    }
  }

  private static boolean flag(Node node, String name) {
    return switch (node.text(name).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default ->
          throw node.place()
              .error(name + " is " + Names.quote(node.text(name)), "write true or false");
    };
  }

  private static Object structure(Node node, String name) {
    if (node instanceof Node.Mapping mapping) {
      var all = new TreeMap<String, Object>();
      mapping.byKey().forEach((key, entry) -> all.put(key, structure(entry.value(), key)));
      return Collections.unmodifiableMap(all);
    }
    if (node instanceof Node.Items list) {
      return list.items().stream().map(item -> structure(item, name)).toList();
    }
    String text = node.text(name);
    Optional<Double> infinite = NumberSyntax.infinity(text);
    if (infinite.isPresent()) {
      return infinite.get();
    }
    if (NumberSyntax.isBareNumber(text) || text.matches("[-+]?[0-9]+,[0-9]+")) {
      return NumberSyntax.read(node, name, Unit.NONE).value().doubleValue();
    }
    return text.matches("(?i)true|false") ? Boolean.valueOf(text) : text;
  }
}
