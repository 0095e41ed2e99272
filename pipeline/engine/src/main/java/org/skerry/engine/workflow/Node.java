package org.skerry.engine.workflow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.engine.catalog.Spelling;

/** A piece of a workflow file, with aliases and merges resolved and scalars still as typed. */
public sealed interface Node {

  Place place();

  /** Whether nothing was typed here, or YAML's word for nothing. */
  default boolean isNull() {
    return this instanceof Scalar it
        && !it.quoted
        && (it.text.isEmpty() || it.text.equals("~") || it.text.equalsIgnoreCase("null"));
  }

  /** The text of a scalar, or else an error about {@code what}. */
  default String text(String what) {
    if (isNull()) {
      throw place().error(what + " has no value", "write one after the colon, or remove the key");
    }
    if (this instanceof Scalar scalar) {
      return scalar.text.strip();
    }
    throw place()
        .error(
            what + " must be a single value, not a " + (this instanceof Items ? "list" : "mapping"),
            "check the brackets and the indentation");
  }

  /** The entries of a mapping, by {@link Spelling#key}; nothing counts as an empty one. */
  default Map<String, Entry> entries(String what, String example) {
    if (this instanceof Mapping mapping) {
      return mapping.byKey;
    }
    if (isNull()) {
      return Map.of();
    }
    throw place()
        .error(
            what + " must be a mapping of keys to values",
            "write it like " + example + ", with a space after each colon");
  }

  record Scalar(String text, boolean quoted, Place place) implements Node {}

  record Items(List<Node> items, Place place) implements Node {}

  record Mapping(Map<String, Entry> byKey, Place place) implements Node {
    Optional<Node> find(String key) {
      return Optional.ofNullable(byKey.get(key)).map(Entry::value);
    }
  }

  /** A key as typed, and its value. */
  record Entry(String name, Place place, Node value) {}
}
