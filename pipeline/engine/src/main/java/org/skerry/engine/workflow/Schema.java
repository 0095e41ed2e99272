package org.skerry.engine.workflow;

import static org.skerry.provenance.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.skerry.api.Parameter;
import org.skerry.api.Parameter.Kind;
import org.skerry.api.Range;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Slot;

/**
 * A JSON Schema of workflows, from the plugins' declarations. It knows each name in its usual
 * spelling only, and leaves the checks that span several values to the engine.
 */
public final class Schema {
  private static final Map<String, Object> NOTHING = object("type", "null");
  private static final String DIGITS = "[-+]?[0-9.][0-9._]*([eE][-+]?[0-9]+)?";

  private final Map<String, Object> definitions = object();

  private Schema() {}

  public static Map<String, Object> of(Catalog catalog) {
    return new Schema().document(catalog);
  }

  private Map<String, Object> document(Catalog catalog) {
    Map<String, Object> parameters = object();
    for (String name : catalog.parameterNames()) {
      parameters.put(name, sweep(name, catalog.declarations(name)));
    }
    Map<String, Object> shared = object(Cases.NAME, object("type", List.of("string", "number")));
    shared.put(Cases.PARAMETERS, define(Cases.PARAMETERS, mapping(parameters)));
    shared.put(Cases.STAGES, define(Cases.STAGES, stages(catalog)));
    catalog.roles().forEach(role -> shared.put(role.name(), define(role.name(), options(role))));

    Map<String, Object> variant = object();
    variant.putAll(parameters);
    variant.putAll(shared);
    Map<String, Object> profile =
        mapping(object("leaves_out", object("type", "string"), "set", object("type", "object")));
    Map<String, Object> top = object();
    for (Section section : Section.values()) {
      top.put(section.key, entries(section));
    }
    top.putAll(shared);
    top.put(Cases.CASES, object("type", "array", "items", mapping(variant)));
    top.put(Profile.PROFILES, object("type", "object", "additionalProperties", profile));

    Map<String, Object> schema = object("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", "Skerry workflow");
    schema.putAll(mapping(top));
    schema.put("definitions", definitions);
    return schema;
  }

  private Map<String, Object> entries(Section section) {
    Map<String, Object> keys = object();
    section.keys().forEach(key -> keys.put(key, object()));
    Map<String, Object> entry = define("entry-of-" + section.key, mapping(keys));
    return section.isNamed()
        ? object("type", List.of("object", "null"), "additionalProperties", entry)
        : anyOf(List.of(entry, object("type", "array", "items", entry)));
  }

  private Map<String, Object> stages(Catalog catalog) {
    Map<String, Object> entries = object();
    catalog.stages().forEach(stage -> entries.put(stage.name(), options(stage)));
    Map<String, Object> item =
        define("stage", anyOf(List.of(object("enum", catalog.stageNames()), mapping(entries))));
    return anyOf(List.of(item, object("type", "array", "items", item)));
  }

  private Map<String, Object> options(Slot slot) {
    Map<String, Object> options = object();
    slot.optionNames().forEach(it -> options.put(it, sweep(slot.key(it), slot.declarations(it))));
    Map<String, Object> schema = mapping(options);
    schema.put("description", slot.meaning());
    return schema;
  }

  /** A value, a range, or a list of those. */
  private Map<String, Object> sweep(String key, List<Parameter<?>> declarations) {
    String id = "value-of-" + key;
    var forms = new ArrayList<Object>(List.of(NOTHING));
    for (Parameter<?> parameter : declarations) {
      forms.add(value(parameter));
      if (List.of(Kind.NUMBER, Kind.INTEGER, Kind.QUANTITY).contains(parameter.kind())) {
        forms.add(range(value(parameter)));
      }
    }
    forms.add(object("type", "array", "minItems", 1, "items", reference(id)));
    Map<String, Object> schema = anyOf(forms);
    Parameter<?> first = declarations.get(0);
    String unit = first.unit().symbol();
    schema.put("description", first.meaning() + (unit.isEmpty() ? "" : " (" + unit + ")"));
    first
        .defaultValue()
        .filter(it -> it instanceof Number || it instanceof String || it instanceof Boolean)
        .ifPresent(it -> schema.put("default", it));
    return define(id, schema);
  }

  private static Map<String, Object> value(Parameter<?> parameter) {
    return switch (parameter.kind()) {
      case NUMBER, INTEGER, QUANTITY -> number(parameter);
      case FLAG -> object("enum", List.of(true, false, "yes", "no", "on", "off"));
      case CHOICE -> object("enum", parameter.choices());
      case TEXT, FILE -> object("type", List.of("string", "number"));
      case STRUCTURE -> object();
    };
  }

  /** Bounds apply to a number, and the pattern to a text such as {@code 60 meV}. */
  private static Map<String, Object> number(Parameter<?> parameter) {
    String type = parameter.kind() == Kind.INTEGER ? "integer" : "number";
    String units =
        parameter.unit().factors().keySet().stream()
            .map(it -> "|" + it.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0"))
            .collect(Collectors.joining());
    Range range = parameter.range();
    String infinity = range.contains(Double.POSITIVE_INFINITY) ? "|\\.?inf" : "";
    Map<String, Object> schema = object("type", List.of(type, "string"));
    schema.put("pattern", "^(" + DIGITS + " *(" + units + ")" + infinity + ")$");
    if (Double.isFinite(range.low())) {
      schema.put(range.includesLow() ? "minimum" : "exclusiveMinimum", range.low());
    }
    if (Double.isFinite(range.high())) {
      schema.put(range.includesHigh() ? "maximum" : "exclusiveMaximum", range.high());
    }
    return schema;
  }

  private static Map<String, Object> range(Map<String, Object> end) {
    Map<String, Object> keys = object("from", end, "to", end);
    keys.put("step", object("type", List.of("number", "string")));
    keys.put("count", object("type", "integer", "minimum", 1));
    keys.put("scale", object("enum", List.of("linear", "log")));
    Map<String, Object> schema = mapping(keys);
    schema.put("required", List.of("from", "to"));
    return schema;
  }

  private static Map<String, Object> mapping(Map<String, Object> keys) {
    return object(
        "type", List.of("object", "null"), "properties", keys, "additionalProperties", false);
  }

  private static Map<String, Object> anyOf(List<?> forms) {
    return object("anyOf", forms);
  }

  private Map<String, Object> define(String id, Map<String, Object> schema) {
    definitions.put(id, schema);
    return reference(id);
  }

  private static Map<String, Object> reference(String id) {
    return object("$ref", "#/definitions/" + id);
  }
}
