package org.skerry.markov.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.api.Workbench;
import org.skerry.markov.Graph;
import org.skerry.markov.cycles.RatioSearch.Optimum;

class RatioSearchTest {
  @SuppressWarnings("ArrayRecordComponent")
  private record Weighted(Graph graph, double[] gain, double[] pace) {
    /** Has loops, parallel moves, dead ends, absent moves and cycles of no gain. */
    static Weighted random(Random random, double gainScale, double paceScale, int decades) {
      int states = 1 + random.nextInt(7);
      int[] indptr = new int[states + 1];
      for (int state = 0; state < states; state++) {
        indptr[state + 1] = indptr[state] + random.nextInt(4);
      }
      int moves = indptr[states];
      double[] gain = new double[moves];
      double[] pace = new double[moves];
      for (int move = 0; move < moves; move++) {
        gain[move] = (random.nextInt(5) - 2) * gainScale;
        pace[move] =
            random.nextInt(10) == 0 ? 0 : paceScale * Math.pow(10, -decades * random.nextDouble());
      }
      int[] targets = random.ints(moves, 0, states).toArray();
      return new Weighted(
          new Graph(indptr, targets, new byte[0], new int[moves], List.of()), gain, pace);
    }

    double bruteForce() {
      double best = 0;
      for (int start = 0; start < graph.states(); start++) {
        best = Math.max(best, extend(start, start, 0, BigDecimal.ZERO, 0));
      }
      return best;
    }

    private double extend(int start, int state, int visited, BigDecimal distance, double time) {
      double best = 0;
      for (int move = graph.firstMove(state); move < graph.firstMove(state + 1); move++) {
        int to = graph.target(move);
        BigDecimal further = distance.add(new BigDecimal(gain[move]));
        double later = time + 1 / pace[move];
        if (pace[move] > 0 && to == start) {
          best = Math.max(best, further.doubleValue() / later);
        } else if (pace[move] > 0 && to > start && (visited >> to & 1) == 0) {
          best = Math.max(best, extend(start, to, visited | 1 << to, further, later));
        }
      }
      return best;
    }

    /** The ratio of a list of moves, which must be a closed path. */
    double ratioOf(List<Integer> moves) {
      BigDecimal distance = BigDecimal.ZERO;
      double time = 0;
      int state = graph.target(moves.get(moves.size() - 1));
      for (int move : moves) {
        assertThat(move).isBetween(graph.firstMove(state), graph.firstMove(state + 1) - 1);
        distance = distance.add(new BigDecimal(gain[move]));
        time += 1 / pace[move];
        state = graph.target(move);
      }
      return distance.doubleValue() / time;
    }

    Optimum search() {
      return RatioSearch.above(0, graph, gain, pace, Workbench.plain());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0",
    "1, 1, 1",
    "1, 1e20, 3",
    "1, 1e-20, 3",
    "1e20, 1, 3",
    "1e-20, 1, 3",
    "0.1, 1, 60"
  })
  void equalsBruteForce(double gainScale, double paceScale, int decades) {
    Random random = new Random(1);
    int withCycle = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Weighted problem = Weighted.random(random, gainScale, paceScale, decades);
      double expected = problem.bruteForce();
      Optimum found = problem.search();
      assertThat(found.moves().isEmpty()).isEqualTo(expected == 0);
      if (expected > 0) {
        withCycle++;
        assertThat(problem.ratioOf(found.moves())).isCloseTo(expected, withinPercentage(1e-10));
        assertThat(found.ceiling())
            .isBetween(expected, expected * (1 + 1e-12) + 1e-26 * gainScale * paceScale);
      }
    }
    assertThat(withCycle).isGreaterThan(500);
  }

  @Test
  void followsALongCycleThatRunsAgainstTheOrderOfTheStates() {
    int states = 1000;
    int[] indptr = new int[states + 1];
    int[] targets = new int[states];
    double[] gain = new double[states];
    double[] pace = new double[states];
    for (int state = 0; state < states; state++) {
      indptr[state + 1] = state + 1;
      targets[state] = (state + states - 1) % states;
      pace[state] = 1;
    }
    gain[17] = 1;
    var ring = new Graph(indptr, targets, new byte[0], new int[states], List.of());

    Optimum found = new Weighted(ring, gain, pace).search();

    assertThat(found.moves()).hasSize(states);
    assertThat(found.ceiling()).isCloseTo(1e-3, withinPercentage(1e-10));
  }
}
