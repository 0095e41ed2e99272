package org.skerry.markov.solve;

/** A method has given up on a chain. Another method may still solve it. */
final class Unsolved extends RuntimeException {
  static final String UNDERFLOW =
      "the probabilities span more than the 300 orders of magnitude that a double holds";

  private final String reason;

  Unsolved(String reason) {
    super(reason);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
