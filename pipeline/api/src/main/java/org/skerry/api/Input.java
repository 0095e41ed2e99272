package org.skerry.api;

/**
 * A result that a task asked for while planning, to be collected with {@link Context#get}.
 *
 * @param <A> the result
 */
public interface Input<A> {

  /** What the plugin behind this input expects, from which a later stage can size its own work. */
  Cost cost();
}
