package org.skerry.api;

import java.util.List;

/** Something that a workflow picks by name, with the parameters that it may read. */
public interface Pluggable {

  /** The value of {@code plugin:} that picks this one. */
  String name();

  /** One line for the help. */
  String meaning();

  /** What it may read from the workflow's {@code parameters:}. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /** What it may read from its own entry, beside {@code plugin:}. */
  default List<Parameter<?>> options() {
    return List.of();
  }
}
