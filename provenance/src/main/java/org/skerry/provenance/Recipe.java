package org.skerry.provenance;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All that a result depends on.
 *
 * @param code the digest of the code behind each plugin that takes part, by {@code stage/plugin}
 * @param parameters after defaults and units; an option is named {@code stage.option}
 * @param plans a digest of the plugins and parameters behind each kind of subtask
 */
public record Recipe(
    String stage,
    String plugin,
    Map<String, String> code,
    Map<String, Setting> parameters,
    List<Reference> inputs,
    List<String> plans) {

  /**
   * The value of a parameter.
   *
   * @param value anything that {@link Json} can write
   */
  public record Setting(Object value, String unit) {
    @Override
    public String toString() {
      if (value instanceof Map<?, ?> file && file.get("sha256") instanceof String digest) {
        return "file " + Sha256.brief(digest);
      }
      return Json.plain(value) + (unit.isEmpty() ? "" : " " + unit);
    }
  }

  /** The task's ID. */
  public String key() {
    return digest(code);
  }

  /** Equal for two recipes that differ in their code alone. */
  public String keyWithoutCode() {
    return digest(Map.of());
  }

  /** The parameters, as one line. */
  public String summary() {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  private String digest(Map<String, String> withCode) {
    List<String> contents = inputs.stream().map(Reference::content).toList();
    return Sha256.of(Json.compact(toJson(withCode, contents)));
  }

  Map<String, Object> toJson() {
    return toJson(code, inputs.stream().map(Reference::toJson).toList());
  }

  private Map<String, Object> toJson(Map<String, String> withCode, List<?> withInputs) {
    var settings = new TreeMap<String, Object>();
    parameters.forEach(
        (name, setting) ->
            settings.put(name, Json.object("unit", setting.unit, "value", setting.value)));
    var json = Json.object("code", new TreeMap<>(withCode), "inputs", withInputs);
    json.putAll(Json.object("parameters", settings, "plans", plans));
    json.putAll(Json.object("plugin", plugin, "stage", stage));
    return json;
  }

  static Recipe fromJson(Fields json) {
    return new Recipe(
        json.text("stage"),
        json.text("plugin"),
        json.map("code", Object::toString),
        json.map("parameters", Recipe::setting),
        json.list("inputs", Reference::fromJson),
        json.texts("plans"));
  }

  private static Setting setting(Object json) {
    var fields = new Fields(json);
    return new Setting(fields.get("value"), fields.text("unit"));
  }
}
