package org.skerry.api;

import java.util.Optional;
import java.util.function.Function;

/** One point of a workflow, as a plugin sees it while it plans. */
public interface Point extends Settings {

  /** The ingredient that the workflow chose for a role. */
  <T> T get(Role<T> role);

  /**
   * A text that sums up part of a role's ingredient. That text enters the key, in place of the
   * ingredient's plugin and parameters, so points that differ only in the rest share a task.
   *
   * @param name of the aspect, as the task's record shows it
   */
  @Internal
  default <T> Optional<String> aspectOf(
      Role<T> role, String name, Function<T, Optional<String>> aspect) {
    return aspect.apply(get(role));
  }

  /** Asks for the result of another stage at this point. */
  default <A> Input<A> input(Stage<A> stage) {
    return input(stage, Changes.none());
  }

  /** Asks for the result of a stage at a related point. The changes reach its inputs too. */
  <A> Input<A> input(Stage<A> stage, Changes changes);

  /** The cost of a stage at this point, for a plugin that reaches it only through another input. */
  @Internal
  default Cost costOf(Stage<?> stage) {
    return input(stage).cost();
  }

  /** Asks for a stage's result by name, for a plugin that does not have the stage's classes. */
  Input<Artifact> input(String stage);

  /**
   * Announces that the task will choose, as it runs, at which points it wants a stage.
   *
   * <p>The plugins, code and parameters behind {@code example} enter this task's key. The points
   * chosen later may read no value of the workflow that the example did not read.
   */
  <A> Subtasks<A> subtasks(Stage<A> stage, Changes example);

  /** States what the task will need. Without it, the task counts as {@link Cost#SLIGHT}. */
  void expect(Cost cost);
}
