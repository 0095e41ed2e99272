package org.skerry.cli.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Parameter;
import org.skerry.api.Quantity;
import org.skerry.api.Unit;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Place;
import org.skerry.engine.workflow.Values;
import org.skerry.provenance.Json;

/**
 * One {@code --where}, such as {@code temperature=500 K} or {@code status!=ok}.
 *
 * @param number the value in the unit of the table, if it is a number
 * @param suffix what follows the number in a cell: the unit of a period that was typed with one
 */
record RowCondition(
    String name, String operator, String text, Optional<Double> number, String suffix) {
  static final Place PLACE = Place.of("--where");

  /** Not a parameter, but the list of a row's stages. */
  static final String STAGES = "stages";

  private static final Pattern FORM = Pattern.compile("([^<>=!]+)(<=|>=|!=|==?|<|>)([^<>=].*)");

  /** A number of so many digits may have been copied from the terminal, which rounds. */
  private static final int COPIED_DIGITS = 6;

  /** The catalog is loaded only if the value is no bare number. */
  static RowCondition parse(String typed, Supplier<Catalog> catalog) {
    Matcher parts = FORM.matcher(typed.strip());
    if (!parts.matches()) {
      throw PLACE.error(
          "'" + typed + "' is no condition",
          "write it like temperature=500 or 'size>=8', in quotes if it has < or >");
    }
    String name = parts.group(1).strip();
    String operator = parts.group(2).equals("==") ? "=" : parts.group(2);
    String text = parts.group(3).strip();
    Optional<Parameter<?>> declared =
        Values.isBareNumber(text) ? Optional.empty() : numeric(name, catalog.get());
    if (declared.isEmpty() && !Values.isBareNumber(text) && operator.matches("!?=")) {
      return new RowCondition(name, operator, text, Optional.empty(), "");
    }
    Unit unit = declared.map(Parameter::unit).orElse(Unit.NONE);
    Quantity amount = Values.amount(text, name, unit, PLACE);
    boolean inCell =
        amount.hasUnit() && declared.filter(it -> it.kind() == Parameter.Kind.QUANTITY).isPresent();
    return new RowCondition(
        name, operator, text, Optional.of(amount.value()), inCell ? " " + unit.symbol() : "");
  }

  /** The declaration of a parameter or of a stage's option that is a number. */
  private static Optional<Parameter<?>> numeric(String name, Catalog catalog) {
    List<Parameter<?>> declarations =
        Spelling.find(name, catalog.parameterNames())
            .map(catalog::declarations)
            .orElseGet(() -> options(name, catalog));
    List<Parameter.Kind> numbers =
        List.of(Parameter.Kind.NUMBER, Parameter.Kind.QUANTITY, Parameter.Kind.INTEGER);
    return declarations.stream().findFirst().filter(it -> numbers.contains(it.kind()));
  }

  private static List<Parameter<?>> options(String name, Catalog catalog) {
    return Stream.concat(catalog.stages().stream(), catalog.roles().stream())
        .flatMap(
            slot ->
                slot.optionNames().stream()
                    .filter(it -> Spelling.key(slot.key(it)).equals(Spelling.key(name)))
                    .flatMap(it -> slot.declarations(it).stream()))
        .toList();
  }

  boolean isAbout(String column) {
    return Spelling.key(column).equals(Spelling.key(name));
  }

  /** An empty cell differs from everything, and is neither less nor greater. */
  boolean holds(@Nullable Object cell) {
    if (cell instanceof List<?> stages && isAbout(STAGES)) {
      return operator.equals("!=")
          ? stages.stream().allMatch(this::holds)
          : stages.stream().anyMatch(this::holds);
    }
    Optional<Double> value = number.isPresent() ? numberIn(cell) : Optional.empty();
    if (value.isEmpty()) {
      boolean equal = cell != null && Json.plain(cell).equalsIgnoreCase(text);
      return operator.equals(equal ? "=" : "!=");
    }
    double wanted = number.orElseThrow();
    return switch (operator) {
      case "=" -> isEqual(value.get(), wanted);
      case "!=" -> !isEqual(value.get(), wanted);
      case "<" -> value.get() < wanted && !isEqual(value.get(), wanted);
      case ">" -> value.get() > wanted && !isEqual(value.get(), wanted);
      case "<=" -> value.get() < wanted || isEqual(value.get(), wanted);
      default -> value.get() > wanted || isEqual(value.get(), wanted);
    };
  }

  /** A bare period and one in seconds cannot be compared. JSON has infinity as a text. */
  private Optional<Double> numberIn(@Nullable Object cell) {
    if (cell instanceof Number bare) {
      return Optional.of(bare.doubleValue()).filter(it -> suffix.isEmpty());
    }
    return Optional.ofNullable(cell instanceof String it && it.endsWith(suffix) ? it : null)
        .map(it -> it.substring(0, it.length() - suffix.length()))
        .filter(it -> it.matches("-?(inf|[0-9]+(\\.[0-9]+)?(e-?[0-9]{1,3})?)"))
        .map(it -> Double.valueOf(it.replace("inf", "Infinity")));
  }

  private static boolean isEqual(double value, double wanted) {
    if (value == wanted || !Double.isFinite(value) || !Double.isFinite(wanted)) {
      return value == wanted;
    }
    BigDecimal typed = new BigDecimal(Json.plain(wanted)).stripTrailingZeros();
    return typed.precision() == COPIED_DIGITS
        && new BigDecimal(value).round(new MathContext(COPIED_DIGITS)).compareTo(typed) == 0;
  }
}
