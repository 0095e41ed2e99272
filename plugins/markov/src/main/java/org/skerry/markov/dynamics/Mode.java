package org.skerry.markov.dynamics;

/**
 * An eigenvalue −decay ± i·frequency of a generator.
 *
 * @param frequency angular; zero for a real eigenvalue
 * @param error an estimate of the distance to the true eigenvalue
 */
public record Mode(double decay, double frequency, double error) {

  double modulus() {
    return StrictMath.hypot(decay, frequency);
  }

  double distanceTo(Mode other) {
    return StrictMath.hypot(decay - other.decay, frequency - other.frequency);
  }
}
