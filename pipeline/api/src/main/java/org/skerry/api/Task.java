package org.skerry.api;

/**
 * A stage at one point: a pure function of what its plugin read while planning. No bit of the
 * result may depend on the thread count, the clock or other tasks.
 *
 * @param <A> the stage's result
 */
@FunctionalInterface
public interface Task<A> {

  /**
   * Computes the result.
   *
   * @throws TaskFailure if it cannot be had to the accuracy asked for
   */
  A run(Context context);

  /**
   * Stands for a result that does not exist at this point. That is no failure: the stage's columns
   * stay empty, and so do those of every task that has it as an input.
   */
  record Absent<A>(String reason) implements Task<A> {
    @Override
    public A run(Context context) {
      throw new TaskFailure(reason);
    }
  }
}
