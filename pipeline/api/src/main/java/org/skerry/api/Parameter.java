package org.skerry.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value that a workflow can set, declared once with its unit, range, default and meaning.
 * Validation, help and the cache key all come from this declaration. Keep each in a constant: two
 * declarations are never equal.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {

  /** The shape of the value. All kinds but {@code STRUCTURE} sweep when given a list. */
  public enum Kind {
    NUMBER,
    INTEGER,
    QUANTITY,
    FLAG,
    CHOICE,
    TEXT,
    FILE,
    STRUCTURE
  }

  private static final String BETWEEN_TASKS = "_";

  private final String name;
  private final String meaning;
  private final Kind kind;
  private final Unit unit;
  private final Range range;
  private final List<String> choices;
  private final @Nullable T fallback;
  private final boolean alwaysShown;
  private final @Nullable String bareWarning;
  private final boolean oneDefault;

  private Parameter(
      String name,
      String meaning,
      Kind kind,
      Unit unit,
      Range range,
      List<String> choices,
      @Nullable T fallback,
      boolean alwaysShown,
      @Nullable String bareWarning,
      boolean oneDefault) {
    this.name = name;
    this.meaning = meaning;
    this.kind = kind;
    this.unit = unit;
    this.range = range;
    this.choices = List.copyOf(choices);
    this.fallback = fallback;
    this.alwaysShown = alwaysShown;
    this.bareWarning = bareWarning;
    this.oneDefault = oneDefault;
  }

  private Parameter(
      String name, String meaning, Kind kind, Unit unit, Range range, List<String> choices) {
    this(name, meaning, kind, unit, range, choices, null, false, null, false);
  }

  private static <T> Parameter<T> plain(String name, String meaning, Kind kind) {
    return new Parameter<>(name, meaning, kind, Unit.NONE, Range.FINITE, List.of());
  }

  public static Parameter<Double> number(String name, String meaning, Unit unit, Range range) {
    return new Parameter<>(name, meaning, Kind.NUMBER, unit, range, List.of());
  }

  public static Parameter<Long> integer(String name, String meaning, Range range) {
    return new Parameter<>(name, meaning, Kind.INTEGER, Unit.NONE, range, List.of());
  }

  /** A number that means one thing bare and another with a unit. */
  public static Parameter<Quantity> quantity(String name, String meaning, Unit unit, Range range) {
    return new Parameter<>(name, meaning, Kind.QUANTITY, unit, range, List.of());
  }

  /**
   * A number that one task sets for the tasks behind it, by {@link Changes}. No workflow can set
   * it, and a plugin reads it without declaring it.
   */
  @Internal
  public static Parameter<Long> betweenTasks(String name, String meaning) {
    return integer(BETWEEN_TASKS + name, meaning, Range.FINITE);
  }

  /** The same for a text. */
  @Internal
  public static Parameter<String> textBetweenTasks(String name, String meaning) {
    return text(BETWEEN_TASKS + name, meaning);
  }

  @Internal
  public boolean isBetweenTasks() {
    return name.startsWith(BETWEEN_TASKS);
  }

  public static Parameter<Boolean> flag(String name, String meaning) {
    return plain(name, meaning, Kind.FLAG);
  }

  /** One of some words. The value is spelt as here, however the user typed it. */
  public static Parameter<String> choice(String name, String meaning, List<String> choices) {
    return new Parameter<>(name, meaning, Kind.CHOICE, Unit.NONE, Range.FINITE, choices);
  }

  public static Parameter<String> text(String name, String meaning) {
    return plain(name, meaning, Kind.TEXT);
  }

  /** A path, relative to the workflow file. */
  public static Parameter<UserFile> file(String name, String meaning) {
    return plain(name, meaning, Kind.FILE);
  }

  /**
   * A mapping or a list, which the plugin checks itself. The value is a {@link Map} with sorted
   * string keys or a {@link List}, of the same or of strings, booleans and doubles.
   */
  public static Parameter<Object> structure(String name, String meaning) {
    return plain(name, meaning, Kind.STRUCTURE);
  }

  public Parameter<T> byDefault(T value) {
    return new Parameter<>(
        name, meaning, kind, unit, range, choices, value, alwaysShown, bareWarning, oneDefault);
  }

  /** Makes it a column wherever it is read, even if the workflow leaves it at its default. */
  public Parameter<T> alwaysShown() {
    return new Parameter<>(
        name, meaning, kind, unit, range, choices, fallback, true, bareWarning, oneDefault);
  }

  /**
   * Makes a number that is typed without a unit draw a warning, for a quantity that people give in
   * several units. The warning names the line and the unit that was assumed.
   *
   * @param advice the end of that warning, such as {@code write 0.255 nm or 2.55 Å}
   */
  public Parameter<T> warnIfBare(String advice) {
    if (!unit.factors().containsKey(unit.symbol())) {
      throw new IllegalStateException(name + " has no unit that could be left out");
    }
    return new Parameter<>(
        name, meaning, kind, unit, range, choices, fallback, alwaysShown, advice, oneDefault);
  }

  /**
   * For a parameter that is declared twice, with defaults for different circumstances: a run whose
   * points would take both is refused, since its rows could not be compared.
   */
  @Internal
  public Parameter<T> withOneDefaultPerRun() {
    return new Parameter<>(
        name, meaning, kind, unit, range, choices, fallback, alwaysShown, bareWarning, true);
  }

  @Internal
  public boolean hasOneDefaultPerRun() {
    return oneDefault;
  }

  public String name() {
    return name;
  }

  public String meaning() {
    return meaning;
  }

  public Kind kind() {
    return kind;
  }

  public Unit unit() {
    return unit;
  }

  public Range range() {
    return range;
  }

  public List<String> choices() {
    return choices;
  }

  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  public boolean isAlwaysShown() {
    return alwaysShown;
  }

  /** The advice given to {@link #warnIfBare}, if any. */
  @Internal
  public Optional<String> bareWarning() {
    return Optional.ofNullable(bareWarning);
  }

  @Override
  public String toString() {
    return name;
  }
}
