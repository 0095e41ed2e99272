package org.skerry.api;

import java.util.List;

/** What a running task can ask of the engine. */
public interface Context extends Workbench {

  /** The result of an input. */
  <A> A get(Input<A> input);

  /**
   * Has a stage computed, or fetched from the store, at each of the given points, in parallel where
   * threads are free. The results come in the same order, and are recorded as inputs of this task.
   *
   * @param points each one relative to this task's point
   * @throws TaskFailure if one of them fails
   */
  <A> List<A> run(Subtasks<A> subtasks, List<Changes> points);
}
