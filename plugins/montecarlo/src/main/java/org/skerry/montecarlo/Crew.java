package org.skerry.montecarlo;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/** The walkers of one simulation. They are used again and again, since their tables fill slowly. */
final class Crew {
  private final Supplier<Walker> recruits;
  private final Queue<Walker> idle = new ConcurrentLinkedQueue<>();

  Crew(Method method, Conditions conditions) {
    recruits = method.walkers(conditions);
  }

  /** Lends a walker to the calling thread. */
  <T> T employ(Function<Walker, T> work) {
    Walker rested = idle.poll();
    Walker walker = rested == null ? recruits.get() : rested;
    T result = work.apply(walker);
    idle.add(walker);
    return result;
  }
}
