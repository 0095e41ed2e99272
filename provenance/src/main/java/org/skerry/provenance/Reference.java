package org.skerry.provenance;

import java.util.Map;

/**
 * A result on which another depends. Only its content counts: any task with that content will do.
 *
 * @param task the ID of the task that supplied it at the time
 * @param content its content digest
 */
public record Reference(String stage, String task, String content) {

  Map<String, Object> toJson() {
    return Json.object("stage", stage, "task", task, "content", content);
  }

  static Reference fromJson(Object json) {
    var fields = new Fields(json);
    return new Reference(fields.text("stage"), fields.text("task"), fields.text("content"));
  }
}
