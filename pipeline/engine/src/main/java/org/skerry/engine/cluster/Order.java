package org.skerry.engine.cluster;

import java.util.List;
import java.util.Map;
import org.skerry.engine.plan.Transcript;
import org.skerry.provenance.Fields;
import org.skerry.provenance.Json;

/**
 * A task for a job to compute. Its inputs are in the store.
 *
 * @param forced whether the store has a file for it that will not do
 * @param rerun the stages of its subtasks that are to be computed even where they are stored
 */
public record Order(String key, Transcript transcript, boolean forced, List<String> rerun) {
  Map<String, Object> toJson() {
    Map<String, Object> json = Json.object("key", key, "stage", transcript.stage());
    json.putAll(Json.object("answers", transcript.answers(), "forced", forced, "rerun", rerun));
    return json;
  }

  static Order fromJson(Object object) {
    var json = new Fields(object);
    var transcript = new Transcript(json.text("stage"), json.map("answers", it -> it), Map.of());
    return new Order(json.text("key"), transcript, json.flag("forced"), json.texts("rerun"));
  }
}
