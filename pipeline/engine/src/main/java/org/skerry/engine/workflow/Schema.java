package org.skerry.engine.workflow;

import static org.skerry.provenance.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.skerry.api.Parameter;
import org.skerry.api.Parameter.Kind;
import org.skerry.api.PlotOptions;
import org.skerry.api.Range;
import org.skerry.api.Unit;
import org.skerry.api.formula.Formula;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Slot;

/**
 * A JSON Schema of workflows, from the plugins' declarations. It accepts every spelling that the
 * engine does, offers the usual one for completion, and leaves the checks that span several values
 * to the engine.
 */
public final class Schema {
  private static final String MERGE = "<<";
  private static final Map<String, Object> NOTHING = object("type", "null");
  private static final Map<String, Object> TEXT =
      object("type", List.of("string", "number", "boolean"));
  private static final Map<String, Object> AMOUNT = object("type", List.of("string", "number"));
  private static final List<String> FLAG_WORDS = List.of("true", "false", "yes", "no", "on", "off");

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
    Map<String, Object> shared = object(Cases.NAME, TEXT);
    shared.put(Cases.PARAMETERS, define(Cases.PARAMETERS, mapping(parameters)));
    shared.put(Cases.STAGES, define(Cases.STAGES, stages(catalog)));
    catalog.roles().forEach(role -> shared.put(role.name(), define(role.name(), options(role))));

    Map<String, Object> variant = object();
    variant.putAll(parameters);
    variant.putAll(shared);
    Map<String, Object> profile =
        mapping(object("leaves_out", TEXT, "set", object("type", List.of("object", "null"))));
    Map<String, Object> top = object();
    for (Section section : Section.values()) {
      top.put(section.key, entries(section));
    }
    top.put(Workflow.FORMATS, formats());
    top.put(Workflow.FIT, define(Workflow.FIT, fit()));
    top.put(Workflow.UNCERTAIN, byName(givenError()));
    top.putAll(shared);
    top.put(
        Cases.CASES,
        define(Cases.CASES, object("type", List.of("array", "null"), "items", mapping(variant))));
    top.put(
        Profile.PROFILES,
        object("type", List.of("object", "null"), "additionalProperties", profile));

    Map<String, Object> schema = object("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", "Skerry workflow");
    schema.putAll(mapping(top));
    schema.put("definitions", definitions);
    return schema;
  }

  private Map<String, Object> entries(Section section) {
    Map<String, Object> keys = object();
    section.keys().forEach(key -> keys.put(key, object()));
    keys.replace(Workflow.FORMATS, formats());
    Map<String, Object> entry = define("entry-of-" + section.key, mapping(keys));
    if (section == Section.DERIVED) {
      entry = anyOf(List.of(object("type", "string", "description", Formula.GRAMMAR), entry));
    }
    return section.isNamed()
        ? object("type", List.of("object", "null"), "additionalProperties", entry)
        : anyOf(List.of(entry, object("type", "array", "items", entry)));
  }

  private static Map<String, Object> formats() {
    Map<String, Object> format = oneOf(PlotOptions.FORMATS);
    return anyOf(List.of(NOTHING, format, object("type", "array", "items", format)));
  }

  private Map<String, Object> fit() {
    Map<String, Object> varied = amounts(FitRequest.KEYS_OF_VARIED);
    varied.putAll(object("prior", givenError(), "scale", oneOf(FitRequest.SCALES)));
    Map<String, Object> keys = amounts(FitRequest.KEYS);
    keys.putAll(object("data", TEXT, "at", byName(object()), "columns", byName(TEXT)));
    keys.put("vary", byName(anyOf(List.of(AMOUNT, mapping(varied)))));
    return mapping(keys);
  }

  private Map<String, Object> givenError() {
    return define("given-error", anyOf(List.of(AMOUNT, mapping(amounts(GivenError.KEYS)))));
  }

  private static Map<String, Object> amounts(List<String> keys) {
    Map<String, Object> all = object();
    keys.forEach(key -> all.put(key, AMOUNT));
    return all;
  }

  private static Map<String, Object> byName(Map<String, Object> entry) {
    return object(
        "type", List.of("object", "null"),
        "patternProperties", object("^" + MERGE + "$", object()),
        "additionalProperties", entry);
  }

  private Map<String, Object> stages(Catalog catalog) {
    Map<String, Object> entries = object();
    catalog
        .stages()
        .forEach(
            stage ->
                entries.put(stage.name(), define("options-of-" + stage.name(), options(stage))));
    Map<String, Object> item =
        define("stage", anyOf(List.of(oneOf(catalog.stageNames()), mapping(entries))));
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
        forms.add(range(parameter));
      }
    }
    forms.add(object("type", "array", "minItems", 1, "items", reference(id)));
    Map<String, Object> schema = anyOf(forms.stream().distinct().toList());
    Parameter<?> first = declarations.get(0);
    String unit = first.unit().symbol();
    schema.put("description", first.meaning() + (unit.isEmpty() ? "" : " (" + unit + ")"));
    first
        .defaultValue()
        .filter(
            it ->
                declarations.stream()
                    .map(Parameter::defaultValue)
                    .allMatch(Optional.of(it)::equals))
        .filter(it -> it instanceof Number || it instanceof String || it instanceof Boolean)
        .ifPresent(it -> schema.put("default", it));
    return define(id, schema);
  }

  private static Map<String, Object> value(Parameter<?> parameter) {
    return switch (parameter.kind()) {
      case NUMBER, INTEGER, QUANTITY ->
          number(parameter.kind(), parameter.unit(), parameter.range());
      case FLAG -> anyOf(List.of(object("type", "boolean"), oneOf(FLAG_WORDS)));
      case CHOICE -> oneOf(parameter.choices());
      case TEXT, FILE -> TEXT;
      case STRUCTURE -> object();
    };
  }

  /** Bounds apply to a number, and the pattern to a text such as {@code 60 meV}. */
  private static Map<String, Object> number(Kind kind, Unit unit, Range range) {
    String units =
        unit.factors().keySet().stream()
            .map(it -> "|" + UnitSpelling.pattern(it))
            .collect(Collectors.joining());
    String forms =
        "[-+−]?(?:%s|%s)\\s*(?:%s)"
            .formatted(NumberSyntax.HEX_OR_OCTAL, NumberSyntax.DECIMAL, units);
    if (range.contains(Double.POSITIVE_INFINITY)) {
      forms += "|\\+?(?:" + NumberSyntax.INFINITE + ")";
    }
    if (range.contains(Double.NEGATIVE_INFINITY)) {
      forms += "|-(?:" + NumberSyntax.INFINITE + ")";
    }
    Map<String, Object> schema =
        object("type", List.of(kind == Kind.INTEGER ? "integer" : "number", "string"));
    schema.put("pattern", "^\\s*(?:" + forms + ")\\s*$");
    if (Double.isFinite(range.low())) {
      schema.put(range.includesLow() ? "minimum" : "exclusiveMinimum", range.low());
    }
    if (Double.isFinite(range.high())) {
      schema.put(range.includesHigh() ? "maximum" : "exclusiveMaximum", range.high());
    }
    return schema;
  }

  /** A step may stop short of the end, so that need not be a value that the parameter allows. */
  private Map<String, Object> range(Parameter<?> parameter) {
    Map<String, Object> keys = object("from", value(parameter));
    keys.put("to", number(parameter.kind(), parameter.unit(), Range.FINITE));
    keys.put("step", object("type", List.of("number", "string")));
    keys.put("count", define("count", number(Kind.INTEGER, Unit.NONE, Range.atLeast(1))));
    keys.put("scale", define("scale", oneOf(List.of("linear", "log"))));
    Map<String, Object> schema = mapping(keys);
    schema.put("type", "object");
    schema.put("allOf", List.of(hasKey("from"), hasKey("to")));
    return schema;
  }

  /** Not all keys differ from this one: {@code required} would allow one spelling alone. */
  private static Map<String, Object> hasKey(String key) {
    Map<String, Object> named = object("pattern", Patterns.anyName(List.of(key, MERGE)));
    return object("not", object("propertyNames", object("not", named)));
  }

  /** Editors complete from the list, and the pattern admits the other spellings. */
  private static Map<String, Object> oneOf(List<String> names) {
    var usual = new ArrayList<Object>(names);
    names.stream().filter(it -> it.matches("[0-9]{1,18}")).map(Long::valueOf).forEach(usual::add);
    names.stream().filter(it -> it.matches("true|false")).map(Boolean::valueOf).forEach(usual::add);
    return anyOf(
        List.of(
            object("enum", usual), object("type", "string", "pattern", Patterns.anyName(names))));
  }

  private static Map<String, Object> mapping(Map<String, Object> keys) {
    Map<String, Object> spellings = object("^" + MERGE + "$", object());
    keys.forEach((key, value) -> spellings.put(Patterns.anyName(List.of(key)), value));
    Map<String, Object> schema = object("type", List.of("object", "null"), "properties", keys);
    schema.putAll(object("patternProperties", spellings, "additionalProperties", false));
    return schema;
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
