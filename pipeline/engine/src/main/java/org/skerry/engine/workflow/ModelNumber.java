package org.skerry.engine.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.api.Parameter.Kind;
import org.skerry.api.Range;
import org.skerry.api.Unit;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Slot;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Node.Entry;
import org.skerry.engine.workflow.Node.Scalar;

/**
 * A continuous number of the model: a parameter, or a number inside a list or a mapping, which is
 * named by its path as for {@code --set}.
 */
@Internal
public final class ModelNumber {
  /** A bare number inside a list is in this unit, if it can have it at all. */
  private static final String BARE_UNIT = "eV";

  private final String name;
  private final Place place;
  private final String key;
  private final Parameter<?> parameter;
  private final List<String> inside;
  private final Unit unit;
  private final boolean withUnit;

  /**
   * Finds the number that an entry names.
   *
   * @param example one of its values; where a unit changes the meaning, all others must be like it
   * @param cases tell which plugins are chosen, and give an example if there is none
   */
  ModelNumber(Entry entry, Optional<Node> example, List<Case> cases, Catalog catalog) {
    place = entry.place();
    Map<String, List<Parameter<?>>> settable = catalog.settable();
    List<String> path = pathOf(entry, cases, catalog);
    key = path.get(0);
    inside = path.subList(1, path.size());
    parameter = settable.getOrDefault(key, List.of()).get(0);
    name = inside.isEmpty() ? key : entry.name();
    boolean fits =
        inside.isEmpty()
            ? List.of(Kind.NUMBER, Kind.QUANTITY, Kind.TEXT).contains(parameter.kind())
            : parameter.kind() == Kind.STRUCTURE;
    if (!fits) {
      throw place.error(
          Names.quote(entry.name()) + " is no continuous number",
          "name a parameter such as an energy, or a number in a list by its path, as for --set");
    }
    Optional<Node> typed =
        example.or(() -> cases.stream().flatMap(it -> typedIn(it.first()).stream()).findFirst());
    unit = range().isPresent() ? parameter.unit() : unitOf(typed, settable);
    withUnit =
        parameter.kind() == Kind.NUMBER
            ? unit.factors().containsKey(unit.symbol())
            : typed.filter(it -> amount(it).hasUnit() && !isInBareUnit()).isPresent();
  }

  /** The key, and then the words that lead to the number inside its value. */
  private static List<String> pathOf(Entry entry, List<Case> cases, Catalog catalog) {
    List<String> words = List.of(entry.name().replaceFirst("^parameters\\.", "").split("\\.", -1));
    Map<String, List<Parameter<?>>> settable = catalog.settable();
    Set<String> keys = settable.keySet();
    for (int end = Math.min(2, words.size()); end > 0; end--) {
      Optional<String> key = Spelling.find(String.join(".", words.subList(0, end)), keys);
      if (key.isPresent()) {
        return Stream.concat(key.stream(), words.stream().skip(end)).toList();
      }
    }
    List<String> lists = listsOfRoles(cases, catalog);
    boolean namesASlot = keys.stream().anyMatch(it -> it.startsWith(words.get(0) + "."));
    if (words.size() == 1 || lists.size() != 1 || namesASlot) {
      throw Names.unknown(
          entry.name(),
          keys.stream().filter(it -> isNumber(settable.getOrDefault(it, List.of()))).toList(),
          "parameter",
          entry.place());
    }
    return Stream.concat(lists.stream(), words.stream()).toList();
  }

  private static boolean isNumber(List<Parameter<?>> declarations) {
    return List.of(Kind.NUMBER, Kind.QUANTITY).contains(declarations.get(0).kind());
  }

  /** A path may leave out the key of the only list that the chosen roles take. */
  private static List<String> listsOfRoles(List<Case> cases, Catalog catalog) {
    List<String> lists = new ArrayList<>();
    for (Slot role : catalog.roles()) {
      cases.stream()
          .flatMap(it -> Stream.ofNullable(it.first().get(role.key(role.choice().name()))))
          .flatMap(it -> Spelling.find(it.text("plugin"), role.pluginNames()).stream())
          .distinct()
          .flatMap(plugin -> role.plugin(plugin).options().stream())
          .filter(it -> it.kind() == Kind.STRUCTURE)
          .forEach(it -> lists.add(role.key(it.name())));
    }
    return lists;
  }

  /** Nothing declares the unit of a number in a list, so it is the one that has its spelling. */
  private Unit unitOf(Optional<Node> typed, Map<String, List<Parameter<?>>> settable) {
    Optional<Node> spelt = typed.filter(it -> !NumberSyntax.isBareNumber(it.text(name)));
    return settable.values().stream()
        .flatMap(List::stream)
        .map(Parameter::unit)
        .filter(
            it ->
                spelt
                    .map(node -> NumberSyntax.isIn(node.text(name), it))
                    .orElse(it.symbol().equals(BARE_UNIT)))
        .findFirst()
        .orElse(Unit.NONE);
  }

  private boolean isInBareUnit() {
    return range().isEmpty() && unit.symbol().equals(BARE_UNIT);
  }

  public String name() {
    return name;
  }

  public Place place() {
    return place;
  }

  /** The parameter or option that it is, or lies in. */
  public String key() {
    return key;
  }

  Parameter<?> parameter() {
    return parameter;
  }

  /** Empty if it is bare. */
  public String unit() {
    return withUnit || parameter.kind() == Kind.NUMBER ? unit.symbol() : "";
  }

  /** The unit that it may be in although it is bare, which only its plugin can confirm. */
  public Optional<String> likelyUnit() {
    return Optional.of(BARE_UNIT).filter(it -> isInBareUnit());
  }

  /** The values that it can have, if they are declared. */
  public Optional<Range> range() {
    return Optional.of(parameter.range()).filter(it -> isNumber(List.of(parameter)));
  }

  /** Reads a value, a bound or an error of this number. */
  double read(Node node) {
    NumberSyntax.Amount amount = amount(node);
    if (parameter.kind() != Kind.NUMBER && !isInBareUnit() && amount.hasUnit() != withUnit) {
      throw node.place()
          .error(
              name + " means one thing with a unit and another without",
              "give a unit to all its numbers, or to none");
    }
    return amount.value().doubleValue();
  }

  private NumberSyntax.Amount amount(Node node) {
    return NumberSyntax.read(node, name, unit);
  }

  /** Its value at a point, if that gives one. */
  public OptionalDouble valueIn(Map<String, Node> point) {
    return typedIn(point).map(it -> OptionalDouble.of(read(it))).orElse(OptionalDouble.empty());
  }

  Optional<Node> typedIn(Map<String, Node> point) {
    return Optional.ofNullable(point.get(key))
        .flatMap(it -> Overrides.find(it, path(), place))
        .filter(it -> !it.isNull());
  }

  /** Gives it a value at a point. */
  public void setIn(Map<String, Node> point, double value) {
    setIn(point, value, withUnit ? unit.symbol() : "");
  }

  /** The same with a unit, which may be empty. */
  public void setIn(Map<String, Node> point, double value, String symbol) {
    var number = new Scalar((value + " " + symbol).strip(), false, place);
    Node before = point.getOrDefault(key, new Scalar("", false, place));
    point.put(key, Overrides.edited(before, path(), number));
  }

  /** Whether the two are one number, however they are named. */
  boolean isSameAs(ModelNumber other) {
    return Spelling.key(path().toString()).equals(Spelling.key(other.path().toString()));
  }

  private List<String> path() {
    return Stream.concat(Stream.of(parameter.name()), inside.stream()).toList();
  }
}
