package org.skerry.markov.solve;

import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;

/**
 * Brings a guess that may be wrong by many orders of magnitude to within a small factor of the
 * steady state. It only multiplies, so every probability stays positive.
 */
final class Balancing {
  private static final int SWEEPS = 4;

  /** Probabilities are held at this while the guess is wild. One that stays there is too small. */
  private static final double LEAST = 1e-280;

  private final Generator chain;
  private final Folded folded;
  private final Elimination elimination;
  private final Workbench bench;

  /**
   * The outcome of one step.
   *
   * @param probability the new estimate, adding up to about one
   * @param spread the largest factor by which two probabilities moved apart
   * @param inverse that of the network before the step
   */
  @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
  record Step(double[] probability, double spread, Rescaled inverse) {}

  Balancing(Generator chain, Folded folded, Elimination elimination, Workbench bench) {
    this.chain = chain;
    this.folded = folded;
    this.elimination = elimination;
    this.bench = bench;
  }

  Step step(double[] start) {
    double[] before = start.clone();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      bench.checkCancelled();
      for (int k = 0; k < before.length; k++) {
        relax(sweep % 2 == 0 ? k : before.length - 1 - k, before);
      }
    }
    normalise(before);
    Factors factors = elimination.invert(new Network(folded, chain.rates(), before, 0), bench);
    bench.diagnostic("factor_entries", factors.entries());
    double[] after = factors.balance();
    double spread = Vectors.largest(after) / Vectors.smallest(after);
    for (int node = 0; node < after.length; node++) {
      after[node] *= before[node];
    }
    normalise(after);
    return new Step(after, spread, new Rescaled(factors, before));
  }

  /** One Gauss-Seidel update. */
  private void relax(int node, double[] probability) {
    Graph graph = folded.graph();
    double[] rates = chain.rates();
    double in = 0;
    double escape = 0;
    for (int move = graph.firstMove(node), end = graph.firstMove(node + 1); move < end; move++) {
      int moveClass = graph.classOf(move);
      in += probability[graph.target(move)] * rates[graph.reverseClass(moveClass)];
      escape += rates[moveClass];
    }
    probability[node] = escape > 0 ? in / escape : probability[node];
  }

  private void normalise(double[] probability) {
    double total = 0;
    for (int node = 0; node < probability.length; node++) {
      total += folded.copies()[node] * probability[node];
    }
    if (!Double.isFinite(total) || total == 0) {
      throw new Unsolved(Unsolved.UNDERFLOW);
    }
    for (int node = 0; node < probability.length; node++) {
      probability[node] = Math.max(LEAST, probability[node] / total);
    }
  }

  /** Whether an estimate has a probability that is too small to be held. */
  static boolean underflows(double[] probability) {
    return Vectors.smallest(probability) <= LEAST;
  }
}
