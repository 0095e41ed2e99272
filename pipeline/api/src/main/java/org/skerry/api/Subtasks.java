package org.skerry.api;

/**
 * The right to have a stage computed at points chosen while running; see {@link Context#run}.
 *
 * @param <A> that stage's result
 */
public interface Subtasks<A> {

  Stage<A> stage();
}
