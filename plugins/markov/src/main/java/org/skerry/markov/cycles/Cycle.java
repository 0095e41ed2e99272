package org.skerry.markov.cycles;

import java.util.List;
import org.skerry.markov.Bounded;

/**
 * A closed path along net currents.
 *
 * @param velocity its distance over its time, Σ d / Σ (1 / J)
 * @param meanFlow the mean of J·d over its steps
 */
public record Cycle(List<Step> steps, Bounded velocity, Bounded meanFlow) {
  /** A move from a state, and its net current J. */
  public record Step(int state, int move, Bounded current) {}
}
