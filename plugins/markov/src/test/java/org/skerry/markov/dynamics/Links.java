package org.skerry.markov.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;

/** Builds a small chain in which each move is a class of its own. */
final class Links {
  private record Move(int number, int from, int to, double rate, double step) {}

  private final List<Move> moves = new ArrayList<>();

  Links add(int from, int to, double rate, double back, double step) {
    moves.add(new Move(moves.size(), from, to, rate, step));
    moves.add(new Move(moves.size(), to, from, back, -step));
    return this;
  }

  Generator chain() {
    List<Move> sorted = moves.stream().sorted(Comparator.comparingInt(Move::from)).toList();
    int states = sorted.get(sorted.size() - 1).from() + 1;
    int[] indptr =
        IntStream.rangeClosed(0, states)
            .map(state -> (int) moves.stream().filter(move -> move.from() < state).count())
            .toArray();
    Graph graph =
        new Graph(
            indptr,
            sorted.stream().mapToInt(Move::to).toArray(),
            new byte[0],
            sorted.stream()
                .mapToInt(move -> sorted.indexOf(moves.get(move.number() ^ 1)))
                .toArray(),
            List.of());
    return Generator.of(
        graph,
        sorted.stream().mapToDouble(Move::rate).toArray(),
        new Generator.Displacement(sorted.stream().mapToDouble(Move::step).toArray(), false));
  }
}
