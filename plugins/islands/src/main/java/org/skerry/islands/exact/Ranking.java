package org.skerry.islands.exact;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.skerry.api.Column;
import org.skerry.api.Dataset;
import org.skerry.api.Output;
import org.skerry.islands.MoveClass;
import org.skerry.islands.Rates;
import org.skerry.markov.Bounded;
import org.skerry.markov.Graph;

/** The likeliest shapes, from the top. */
record Ranking(List<Entry> entries, double probabilityError) {
  private static final String TIME = "1 / attempt frequency";

  static final Column SHAPE = Column.of("likeliest_shape", "", "the likeliest shape, row by row");
  static final Column PROBABILITY =
      Column.of("likeliest_probability", "", "probability of the likeliest shape");
  static final Column ESCAPE_TIME =
      Column.of("likeliest_escape_time", TIME, "mean length of a stay in the likeliest shape");

  /** The escape time is infinite for a single atom, which has no other shape. */
  record Entry(int state, Shape shape, double probability, double escapeTime) {}

  /** Takes the rates of each field. */
  static Ranking of(States states, Solution solved, List<Rates> rates, int count) {
    double[] p = solved.probability();
    // Mirror images tie but for rounding, which should not decide their order.
    Comparator<Integer> likelier =
        Comparator.<Integer>comparingDouble(state -> (float) p[state])
            .thenComparing(Comparator.reverseOrder());
    PriorityQueue<Integer> top = new PriorityQueue<>(likelier);
    for (int state = 0; state < p.length; state++) {
      if (top.size() < count || p[state] >= p[top.element()]) {
        top.add(state);
      }
      if (top.size() > count) {
        top.remove();
      }
    }
    List<Entry> entries =
        top.stream()
            .sorted(likelier.reversed())
            .map(
                state ->
                    new Entry(
                        state,
                        states.shape(state),
                        p[state],
                        1 / escapeRate(states.graph(), state, solved, rates)))
            .toList();
    return new Ranking(entries, solved.probabilityError());
  }

  /** The flux out of a shape over its probability. */
  private static double escapeRate(Graph graph, int state, Solution solved, List<Rates> rates) {
    double second = solved.inSecondField().applyAsDouble(state);
    double sum = 0;
    for (int move = graph.firstMove(state); move < graph.firstMove(state + 1); move++) {
      if (graph.target(move) != state) {
        MoveClass kind = MoveClass.of(graph.classOf(move));
        sum += (1 - second) * rates.get(0).of(kind) + second * rates.get(rates.size() - 1).of(kind);
      }
    }
    return sum;
  }

  void write(Output out) {
    Entry first = entries.get(0);
    out.put(SHAPE, first.shape().toString().replace('\n', '/'));
    new Bounded(first.probability(), probabilityError).write(out, PROBABILITY);
    if (Double.isFinite(first.escapeTime())) {
      out.put(ESCAPE_TIME, first.escapeTime());
    }
    out.put(
        new Dataset("shapes", "", "the likeliest shapes, with a blank line between two"),
        entries.stream().map(entry -> entry.shape().toString()).collect(joining("\n\n")));
    out.put(
        new Dataset("states", "", "index of each shape in the states stage"),
        entries.stream().mapToInt(Entry::state).toArray());
    out.put(
        new Dataset("probabilities", "", "probability of each shape"),
        entries.stream().mapToDouble(Entry::probability).toArray());
    out.put(
        new Dataset("escape_times", TIME, "mean length of a stay in each shape"),
        entries.stream().mapToDouble(Entry::escapeTime).toArray());
  }
}
