package org.skerry.markov.dynamics.subset;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.network.Conductance;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.MirrorLumping;
import org.skerry.markov.solve.network.SpanningTree;

/**
 * How much each state adds to the results of some solved chains: its probability, and Σ flux·(|w| +
 * w²) over its moves, in units of D. The chain in which it counts most decides.
 */
final class Importance {
  private final List<Generator> chains;
  private final List<SteadyState> solutions;
  private final double[] scores;

  /** For each chain, the next state on each one's widest path to the likeliest; made on demand. */
  private final List<int[]> exits = new ArrayList<>();

  /**
   * Each chain has these states, once or in several phases. Those from a first one on are scored.
   */
  Importance(int states, List<Generator> chains, List<SteadyState> solutions, int firstScored) {
    this.chains = chains;
    this.solutions = solutions;
    scores = new double[states];
    for (int k = firstScored; k < chains.size(); k++) {
      double[] own = scores(chains.get(k), solutions.get(k));
      Arrays.setAll(scores, state -> Math.max(scores[state], own[state]));
    }
  }

  private double[] scores(Generator chain, SteadyState steady) {
    Graph graph = chain.graph();
    int phases = graph.states() / scores.length;
    double[] sums = new double[scores.length];
    for (int state = 0; state < graph.states(); state++) {
      double sum = 0;
      for (int move = graph.firstMove(state); move < graph.firstMove(state + 1); move++) {
        int k = graph.classOf(move);
        double w = steady.potential().rise(state, graph.target(move), chain.along().steps()[k]);
        sum += chain.rates()[k] * (Math.abs(w) + w * w);
      }
      sums[state / phases] +=
          steady.probability().high()[state] * (1 + sum / steady.diffusion().value());
    }
    return sums;
  }

  /** All states but the least important, whose scores add up to no more than this. */
  BitSet allBut(double budget) {
    double[] sorted = scores.clone();
    Arrays.sort(sorted);
    int first = 0;
    for (double sum = sorted[0]; sum <= budget && first + 1 < sorted.length; ) {
      sum += sorted[++first];
    }
    double least = sorted[first];
    var kept = new BitSet();
    IntStream.range(0, scores.length).filter(it -> !(scores[it] < least)).forEach(kept::set);
    return kept;
  }

  /** Adds each member's mirror image, and its way out, without which it would be a false trap. */
  Subset closure(BitSet kept) {
    for (int k = exits.size(); k < chains.size(); k++) {
      exits.add(exits(chains.get(k), solutions.get(k)));
    }
    Deque<Integer> open = new ArrayDeque<>(kept.stream().boxed().toList());
    IntConsumer add =
        state -> {
          if (!kept.get(state)) {
            kept.set(state);
            open.add(state);
          }
        };
    while (!open.isEmpty()) {
      int state = open.remove();
      add.accept(chains.get(0).graph().image(state, chains.get(0).mirror()));
      for (int[] next : exits) {
        int phases = next.length / scores.length;
        for (int phase = 0; phase < phases; phase++) {
          add.accept(next[phases * state + phase] / phases);
        }
      }
    }
    return new Subset(kept, scores.length);
  }

  private static int[] exits(Generator chain, SteadyState steady) {
    Graph graph = chain.graph();
    var network =
        new FluxNetwork(MirrorLumping.none(graph), chain.rates(), steady.probability().high(), 0);
    SpanningTree tree = SpanningTree.grow(network, Conductance.ROOTWARD);
    return IntStream.range(0, graph.states())
        .map(it -> it == tree.node(0) ? it : graph.target(tree.linkToParent(it)))
        .toArray();
  }

  /** The summed scores of the states that a subset lacks. */
  double outside(Subset subset) {
    return IntStream.range(0, scores.length)
        .filter(state -> !subset.contains(state))
        .mapToDouble(state -> scores[state])
        .reduce(0, Double::sum);
  }
}
