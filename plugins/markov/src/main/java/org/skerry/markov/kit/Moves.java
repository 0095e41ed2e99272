package org.skerry.markov.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.markov.Generator;
import org.skerry.markov.Generator.Displacement;
import org.skerry.markov.Graph;

/** Builds a small chain, move by move. */
final class Moves {
  private record Move(int from, int to, double rate, double step) {}

  /** Each move is followed or preceded by its reverse. */
  private final List<Move> moves = new ArrayList<>();

  private final int states;

  Moves(int states) {
    this.states = states;
  }

  /** Adds a move and its reverse. */
  Moves link(int from, int to, double rate, double rateBack, double step) {
    moves.add(new Move(from, to, rate, step));
    moves.add(new Move(to, from, rateBack, -step));
    return this;
  }

  /** Adds the moves of a chain whose state i is state {@code first + stride·i} here. */
  void copy(Generator chain, int first, int stride) {
    Graph graph = chain.graph();
    for (int state = 0; state < graph.states(); state++) {
      for (int move = graph.firstMove(state); move < graph.firstMove(state + 1); move++) {
        int back = graph.reverseClass(move);
        if (move < back) {
          link(
              first + stride * state,
              first + stride * graph.target(move),
              chain.rates()[move],
              chain.rates()[back],
              chain.along().steps()[move]);
        }
      }
    }
  }

  Generator chain() {
    List<Integer> sorted =
        IntStream.range(0, moves.size())
            .boxed()
            .sorted(Comparator.comparingInt(k -> moves.get(k).from))
            .toList();
    int[] places = new int[moves.size()];
    IntStream.range(0, places.length).forEach(place -> places[sorted.get(place)] = place);
    int[] indptr = new int[states + 1];
    moves.forEach(move -> indptr[move.from + 1]++);
    IntStream.range(0, states).forEach(state -> indptr[state + 1] += indptr[state]);
    Graph graph =
        new Graph(
            indptr,
            sorted.stream().mapToInt(k -> moves.get(k).to).toArray(),
            new byte[0],
            sorted.stream().mapToInt(k -> places[k ^ 1]).toArray(),
            List.of());
    double[] steps = sorted.stream().mapToDouble(k -> moves.get(k).step).toArray();
    return Generator.of(
        graph,
        sorted.stream().mapToDouble(k -> moves.get(k).rate).toArray(),
        new Displacement(steps, moves.stream().allMatch(move -> move.step == 0)));
  }
}
