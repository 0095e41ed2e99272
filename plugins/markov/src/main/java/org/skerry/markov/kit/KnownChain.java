package org.skerry.markov.kit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.skerry.markov.Generator;

/** A chain whose steady state, velocity and diffusion coefficient have closed forms. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record KnownChain(Generator chain, double[] probability, double velocity, double diffusion) {

  /** A walker on a ring that hops at one rate forward and at another back. */
  static KnownChain biasedRing(int states, double forward, double back) {
    Moves moves = new Moves(states);
    for (int state = 0; state < states; state++) {
      moves.link(state, (state + 1) % states, forward, back, 1);
    }
    double[] uniform = new double[states];
    Arrays.fill(uniform, 1.0 / states);
    return new KnownChain(moves.chain(), uniform, forward - back, (forward + back) / 2);
  }

  /** A ring that only turns one way is a renewal process: a lap is a sum of exponential waits. */
  static KnownChain oneWayRing(int states, int binaryOrders, Random random) {
    double[] waits = powersOfTwo(states, binaryOrders, random);
    Moves moves = new Moves(states);
    for (int state = 0; state < states; state++) {
      moves.link(state, (state + 1) % states, 1 / waits[state], 0, 1);
    }
    double lap = Arrays.stream(waits).sum();
    double variance = Arrays.stream(waits).map(wait -> wait * wait).sum();
    double velocity = states / lap;
    return new KnownChain(
        moves.chain(), normalised(waits), velocity, velocity * velocity * variance / (2 * lap));
  }

  /** A birth-death chain in a random landscape, in detailed balance. */
  static KnownChain birthDeath(int states, int binaryOrders, Random random) {
    double[] weights = powersOfTwo(states, binaryOrders, random);
    double[] fluxes = powersOfTwo(states, binaryOrders, random);
    Moves moves = new Moves(states);
    for (int k = 0; k + 1 < states; k++) {
      moves.link(k, k + 1, fluxes[k] / weights[k], fluxes[k] / weights[k + 1], 0);
    }
    return new KnownChain(moves.chain(), normalised(weights), 0, 0);
  }

  /** Two independent chains at once. Their probabilities multiply, and their motions add. */
  KnownChain times(KnownChain other) {
    int size = other.probability.length;
    Moves moves = new Moves(probability.length * size);
    for (int k = 0; k < size; k++) {
      moves.copy(chain, k, size);
    }
    for (int k = 0; k < probability.length; k++) {
      moves.copy(other.chain, k * size, 1);
    }
    return new KnownChain(
        moves.chain(),
        IntStream.range(0, probability.length * size)
            .mapToDouble(k -> probability[k / size] * other.probability[k % size])
            .toArray(),
        velocity + other.velocity,
        diffusion + other.diffusion);
  }

  /** Their quotients are exact, so the closed forms hold for the very doubles. */
  private static double[] powersOfTwo(int count, int orders, Random random) {
    return random.ints(count, 0, orders + 1).mapToDouble(k -> Math.scalb(1.0, -k)).toArray();
  }

  private static double[] normalised(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
