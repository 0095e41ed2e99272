package org.skerry.markov.dynamics.subset;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;

/**
 * Some of a chain's states, in their order. It also serves the chain that has each of them in K
 * phases, whose state K·s + k is state s in phase k.
 */
final class Subset {
  private static final int LEFT_OUT = -1;

  private final int[] members;
  private final int[] places;

  /** The set must hold the mirror image of each member. */
  Subset(BitSet kept, int states) {
    members = kept.stream().toArray();
    places = new int[states];
    Arrays.fill(places, LEFT_OUT);
    for (int place = 0; place < members.length; place++) {
      places[members[place]] = place;
    }
  }

  int size() {
    return members.length;
  }

  boolean contains(int state) {
    return places[state] != LEFT_OUT;
  }

  /** The chain without the moves from and to the other states. */
  Generator restrict(Generator chain) {
    Graph whole = chain.graph();
    int phases = whole.states() / places.length;
    int[] states = IntStream.range(0, phases * size()).map(it -> original(it, phases)).toArray();
    int[] indptr = new int[states.length + 1];
    IntStream.Builder kept = IntStream.builder();
    for (int k = 0, count = 0; k < states.length; k++) {
      for (int move = whole.firstMove(states[k]); move < whole.firstMove(states[k] + 1); move++) {
        if (contains(whole.target(move) / phases)) {
          kept.add(move);
          count++;
        }
      }
      indptr[k + 1] = count;
    }
    int[] moves = kept.build().toArray();
    var classes = new Graph.MoveClasses(moves.length, whole.classes());
    for (int k = 0; k < moves.length; k++) {
      classes.set(k, whole.classOf(moves[k]));
    }
    boolean mirror = !chain.mirror().isEmpty();
    int[] images =
        Arrays.stream(states).map(it -> place(whole.image(it, chain.mirror()), phases)).toArray();
    return new Generator(
        Graph.of(
            indptr,
            Arrays.stream(moves).map(move -> place(whole.target(move), phases)).toArray(),
            classes,
            IntStream.range(0, whole.classes()).map(whole::reverseClass).toArray(),
            mirror ? List.of(images) : List.of()),
        chain.rates(),
        chain.ratesLow(),
        chain.along(),
        chain.across(),
        mirror ? List.of(0) : List.of(),
        chain.speedScale(),
        chain.restingRates());
  }

  /** A value for every state in every phase; 0 for those that are left out. */
  double[] extend(double[] values) {
    return extend(values, new double[values.length / size() * places.length]);
  }

  /** The same where those get the values of another array. */
  double[] extend(double[] values, double[] otherwise) {
    int phases = values.length / size();
    double[] all = otherwise.clone();
    for (int k = 0; k < values.length; k++) {
      all[original(k, phases)] = values[k];
    }
    return all;
  }

  private int original(int place, int phases) {
    return phases * members[place / phases] + place % phases;
  }

  private int place(int state, int phases) {
    return phases * places[state / phases] + state % phases;
  }
}
