package org.skerry.engine.plan;

import org.skerry.api.Parameter;
import org.skerry.api.Quantity;
import org.skerry.api.UserFile;
import org.skerry.engine.workflow.Attachments;
import org.skerry.provenance.Json;
import org.skerry.provenance.Recipe.Setting;

/** A value that a plugin has read. */
public record Reading(Parameter<?> parameter, Object value) {

  /** The value as it enters a key. */
  public Setting setting() {
    String unit = parameter.unit().symbol();
    if (value instanceof Quantity it) {
      return new Setting(it.value() + 0.0, it.hasUnit() ? unit : "");
    }
    if (value instanceof Attachments.Opened file) {
      return new Setting(Json.object("sha256", file.attachment().sha256()), "");
    }
    return new Setting(value instanceof Double number ? Double.valueOf(number + 0.0) : value, unit);
  }

  /** The value as it stands in the table. */
  public Object cell() {
    if (value instanceof Quantity it) {
      return it.hasUnit() ? setting().toString() : Double.valueOf(it.value());
    }
    if (value instanceof UserFile file) {
      return file.name();
    }
    return parameter.kind() == Parameter.Kind.STRUCTURE ? Json.plain(value) : value;
  }
}
