package org.skerry.engine.workflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skerry.api.Parameter;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Slot;
import org.skerry.engine.workflow.Node.Entry;

/**
 * A column that is another one relative to its value at a reference point.
 *
 * @param of names that other column
 * @param changes how the reference differs from each point; a null value leaves a parameter out
 * @param difference whether to subtract the reference, and not divide by it
 */
public record Derived(
    String name, Place place, Node of, Map<String, Node> changes, boolean difference) {
  private static final String EXAMPLE = Section.DERIVED.example;

  /** The entries of the section, but for its formulas. */
  static List<Derived> all(Node section, Catalog catalog, Values values) {
    Map<String, List<Parameter<?>>> settable = new LinkedHashMap<>();
    catalog.parameterNames().forEach(name -> settable.put(name, catalog.declarations(name)));
    for (Slot slot : Stream.concat(catalog.stages().stream(), catalog.roles().stream()).toList()) {
      slot.optionNames().forEach(name -> settable.put(slot.key(name), slot.declarations(name)));
    }
    List<Derived> all = new ArrayList<>();
    for (Entry entry : section.entries(Workflow.DERIVED, "gain: " + EXAMPLE).values()) {
      if (isFormula(entry.value())) {
        continue;
      }
      var form = Section.DERIVED.form(entry.value());
      Map<String, Node> changes = new LinkedHashMap<>();
      for (Entry change : form.get("relative_to").entries("relative_to", EXAMPLE).values()) {
        String key = Names.choose(change.name(), settable.keySet(), "parameter", change.place());
        List<Parameter<?>> declarations = settable.getOrDefault(key, List.of());
        if (declarations.size() == 1 && !change.value().isNull()) {
          values.read(declarations.get(0), change.value());
        }
        changes.put(key, change.value());
      }
      if (changes.isEmpty()) {
        throw form.place().error("relative_to changes nothing", "write it like " + EXAMPLE);
      }
      boolean difference =
          form.find("as")
              .map(
                  it ->
                      Names.choose(
                          it.text("as"),
                          List.of("ratio", "difference"),
                          "way to compare",
                          it.place()))
              .filter("difference"::equals)
              .isPresent();
      all.add(
          new Derived(Form.columnName(entry), entry.place(), form.get("of"), changes, difference));
    }
    return all;
  }

  /** Refuses an entry that has keys of both kinds. */
  private static boolean isFormula(Node entry) {
    if (!(entry instanceof Node.Mapping)) {
      return true;
    }
    var form = Section.DERIVED.form(entry);
    for (String key : List.of("of", "relative_to", "as")) {
      List.of("formula", "unit").forEach(other -> form.atMostOne(List.of(key, other)));
    }
    return form.find("formula").isPresent() || form.find("unit").isPresent();
  }
}
