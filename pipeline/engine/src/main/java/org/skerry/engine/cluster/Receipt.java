package org.skerry.engine.cluster;

import java.util.List;
import java.util.Map;
import org.skerry.provenance.Fields;
import org.skerry.provenance.Json;

/**
 * What became of an order.
 *
 * @param failure why there is no result; empty if there is one
 * @param outOfMemory whether more memory might mend that
 * @param subtasks the IDs of the subtasks that were computed for it
 */
public record Receipt(String failure, boolean outOfMemory, List<String> subtasks) {
  static final Receipt STORED = new Receipt("", false, List.of());

  static Receipt failed(String why) {
    return new Receipt(why, false, List.of());
  }

  Map<String, Object> toJson() {
    return Json.object("failure", failure, "out_of_memory", outOfMemory, "subtasks", subtasks);
  }

  static Receipt fromJson(Object object) {
    var json = new Fields(object);
    return new Receipt(json.text("failure"), json.flag("out_of_memory"), json.texts("subtasks"));
  }
}
