package org.skerry.markov;

/** A computed number, and a bound on its distance from the true one. */
public record Bounded(double value, double error) {
  public static final Bounded ZERO = new Bounded(0, 0);
}
