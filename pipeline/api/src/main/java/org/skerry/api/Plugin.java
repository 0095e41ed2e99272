package org.skerry.api;

/**
 * One way to compute a stage. One instance serves all points and threads.
 *
 * @param <A> the stage's result
 */
public interface Plugin<A> extends Pluggable {

  Stage<A> stage();

  /**
   * Reads what this point needs and returns the work, without doing any of it.
   *
   * <p>Whatever is read from {@code point} enters the task's key, and the point answers only during
   * this call, so the key cannot miss anything that the task depends on.
   *
   * @throws InvalidValueException if the values make no sense together; nothing runs then
   */
  Task<A> plan(Point point);
}
