package org.skerry.provenance;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The circumstances in which a task was computed. None of them enters its key or its digest.
 *
 * @param environment Skerry's version and commit, the JVM, the system and the host
 * @param libraries the jars that its code came from
 * @param subtasks the results that it asked for while running
 * @param support the IDs of the further tasks behind those
 * @param reuse present if the result was taken over from other code, and not computed by this
 */
public record Origin(
    Instant started,
    double seconds,
    Map<String, String> environment,
    List<String> libraries,
    Map<String, Object> diagnostics,
    List<String> warnings,
    List<Reference> subtasks,
    List<String> support,
    Optional<Reuse> reuse) {

  /** The run and the task from which a result was taken over, and the code that computed it. */
  public record Reuse(String run, String task, Map<String, String> code) {}

  /**
   * This origin, for a copy of a result. A copy of a copy still names the code that did the work.
   */
  public Origin reusedFrom(String run, TaskRecord source) {
    var from = new Reuse(run, source.id(), reuse.map(Reuse::code).orElse(source.recipe().code()));
    return new Origin(
        started,
        seconds,
        environment,
        libraries,
        diagnostics,
        warnings,
        subtasks,
        support,
        Optional.of(from));
  }

  public Instant finished() {
    return started.plusMillis(Math.round(seconds * 1000));
  }

  Map<String, Object> toJson() {
    var json = Json.object("started", Timestamps.format(started), "seconds", seconds);
    json.put("environment", environment);
    json.put("libraries", libraries);
    json.put("diagnostics", diagnostics);
    json.put("warnings", warnings);
    json.put("subtasks", subtasks.stream().map(Reference::toJson).toList());
    json.put("support", support);
    reuse.ifPresent(
        it ->
            json.put("reused_from", Json.object("run", it.run, "task", it.task, "code", it.code)));
    return json;
  }

  static Origin fromJson(Fields json) {
    Optional<Reuse> reuse = Optional.empty();
    if (json.has("reused_from")) {
      Fields from = json.object("reused_from");
      reuse =
          Optional.of(
              new Reuse(from.text("run"), from.text("task"), from.map("code", Object::toString)));
    }
    return new Origin(
        Timestamps.parse(json.text("started")),
        json.number("seconds"),
        json.map("environment", Object::toString),
        json.texts("libraries"),
        json.map("diagnostics", value -> value),
        json.texts("warnings"),
        json.list("subtasks", Reference::fromJson),
        json.texts("support"),
        reuse);
  }
}
