package org.skerry.api;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A step of a workflow, and the type of what it yields.
 *
 * <p>A later stage always receives what {@code reader} makes of what {@code writer} wrote, so a
 * fresh result and a cached one cannot differ.
 *
 * @param name the key under {@code stages:}, such as {@code steady-state}
 * @param meaning one line for the help
 * @param columns what the stage may add to the results table, in order
 * @param internal whether only other stages ask for it; a workflow cannot list it, and it is
 *     computed again whenever the stage that asked for it is forced to be
 * @param <A> the result, as plugins see it
 */
public record Stage<A>(
    String name,
    String meaning,
    List<Column> columns,
    BiConsumer<A, Output> writer,
    Function<Artifact, A> reader,
    boolean internal) {

  public Stage {
    columns = List.copyOf(columns);
  }

  /** A stage that workflows can list. */
  public static <A> Stage<A> of(
      String name,
      String meaning,
      List<Column> columns,
      BiConsumer<A, Output> writer,
      Function<Artifact, A> reader) {
    return new Stage<>(name, meaning, columns, writer, reader, false);
  }

  /** A stage that holds the intermediates of another one. */
  public static <A> Stage<A> internal(
      String name, String meaning, BiConsumer<A, Output> writer, Function<Artifact, A> reader) {
    return new Stage<>(name, meaning, List.of(), writer, reader, true);
  }

  @Override
  public String toString() {
    return name;
  }
}
