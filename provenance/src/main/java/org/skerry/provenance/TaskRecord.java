package org.skerry.provenance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How one result was made, and what it holds. */
public final class TaskRecord {
  private final Recipe recipe;
  private final Content content;
  private final Origin origin;
  private final String id;
  private final String digest;
  private final String json;

  public TaskRecord(Recipe recipe, Content content, Origin origin) {
    this.recipe = recipe;
    this.content = content;
    this.origin = origin;
    this.id = recipe.key();
    this.digest = content.digest();
    this.json = Json.compact(toJson());
  }

  /**
   * Reads a record, and takes its key and digest on trust.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  TaskRecord(String json) {
    var fields = new Fields(Json.parse(json));
    this.recipe = Recipe.fromJson(fields.object("recipe"));
    this.content = Content.fromJson(fields.object("content"));
    this.origin = Origin.fromJson(fields.object("origin"));
    this.id = fields.text("id");
    this.digest = fields.text("digest");
    this.json = json;
  }

  /**
   * Reads a record.
   *
   * @throws IllegalArgumentException if it is malformed, or contradicts its own key or digest
   */
  static TaskRecord checked(String json) {
    var record = new TaskRecord(json);
    if (!record.id.equals(record.recipe.key())) {
      throw new IllegalArgumentException("the recipe of " + record + " does not give its key");
    }
    if (!record.digest.equals(record.content.digest())) {
      throw new IllegalArgumentException("the content of " + record + " does not give its digest");
    }
    return record;
  }

  /** The key of its recipe. */
  public String id() {
    return id;
  }

  /** The digest of its content. */
  public String digest() {
    return digest;
  }

  public String stage() {
    return recipe.stage();
  }

  public Recipe recipe() {
    return recipe;
  }

  public Content content() {
    return content;
  }

  public Origin origin() {
    return origin;
  }

  public Reference reference() {
    return new Reference(stage(), id, digest);
  }

  /** Every result that it read: the planned inputs, then the subtasks. */
  public List<Reference> sources() {
    var all = new ArrayList<>(recipe.inputs());
    all.addAll(origin.subtasks());
    return all;
  }

  public Map<String, Object> toJson() {
    var all = Json.object("id", id, "digest", digest, "recipe", recipe.toJson());
    all.put("content", content.toJson());
    all.put("origin", origin.toJson());
    return all;
  }

  String json() {
    return json;
  }

  @Override
  public String toString() {
    return stage() + " " + Sha256.brief(id);
  }
}
