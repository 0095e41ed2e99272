package org.skerry.markov.solve.refine;

import java.util.stream.IntStream;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.solve.eliminate.Elimination;
import org.skerry.markov.solve.eliminate.Factors;
import org.skerry.markov.solve.eliminate.Multilevel;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.MirrorLumping;
import org.skerry.markov.solve.network.NodeBlocks;
import org.skerry.markov.solve.network.TreeNorm;
import org.skerry.markov.solve.network.Unsolved;
import org.skerry.markov.solve.network.Vectors;

/**
 * Brings a guess that may be wrong by many orders of magnitude near enough to the steady state for
 * refinement to take over. It only multiplies, so every probability stays positive.
 */
final class Balancing {
  /**
   * Gauss-Seidel sweeps before each step. They cost little, and put the short-lived states right.
   */
  private static final int SWEEPS = 4;

  /** After so many steps, each one drops fewer links than the last. */
  private static final int EASY_STEPS = 4;

  private static final int STEPS = 40;

  /**
   * Probabilities are held at this while the estimate is far off. One that stays there is too
   * small.
   */
  private static final double LEAST = 1e-280;

  /** An estimate that moves by less than this share has reached its end. */
  private static final double UNCHANGED = 0.01;

  /** A step this small may be only the rounding of the factors, and would spoil an exact guess. */
  private static final double ROUNDED_FACTORS = 1e-4;

  /** Beyond so many nodes, one step seldom brings a driven chain near enough. */
  private static final int LARGE = 500_000;

  /** There GMRES has too few directions to make up for a rougher estimate than this. */
  private static final double SPREAD_IF_LARGE = 1e10;

  private final Generator chain;
  private final MirrorLumping lumping;
  private final Workbench bench;
  private final RootwardTrees trees = new RootwardTrees();

  /**
   * The outcome of one step.
   *
   * @param probability the new estimate, adding up to about one
   * @param spread the largest factor by which two probabilities moved apart
   * @param inverse that of the network before the step
   * @param tree one that suits the new estimate
   */
  @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
  record Outcome(double[] probability, double spread, RescaledInverse inverse, TreeNorm tree) {}

  Balancing(Generator chain, MirrorLumping lumping, Workbench bench) {
    this.chain = chain;
    this.lumping = lumping;
    this.bench = bench;
  }

  /**
   * The last step.
   *
   * @throws Unsolved if the steps do not settle
   */
  Outcome settle(Elimination first) {
    Elimination elimination = first;
    double[] probability = InitialGuess.of(lumping.graph(), chain.rates(), chain.restingRates());
    for (int steps = 1; steps <= STEPS; steps++) {
      boolean underflowed = steps > 1 && underflows(probability);
      double[] before = underflowed ? probability.clone() : probability;
      Elimination used = steps == 1 && expectsTwoSteps(first) ? Multilevel.ROUGH : elimination;
      Outcome step = step(probability, used);
      bench.progress(0.6 * steps / (steps + 1));
      probability = step.probability();
      if (step.spread() <= toleratedSpread(used) && !underflows(probability)) {
        bench.diagnostic("balancing_steps", steps);
        return step;
      }
      if (underflowed && agree(before, probability)) {
        break;
      }
      if (steps >= EASY_STEPS || underflows(probability)) {
        trees.forget();
      }
      elimination = steps < EASY_STEPS ? elimination : elimination.withFewerDrops();
    }
    throw new Unsolved(
        underflows(probability)
            ? Unsolved.UNDERFLOW
            : "the probabilities did not settle in " + STEPS + " steps");
  }

  private double toleratedSpread(Elimination elimination) {
    double spread = elimination.toleratedSpread();
    return isLarge(elimination) ? Math.min(spread, SPREAD_IF_LARGE) : spread;
  }

  private boolean isLarge(Elimination elimination) {
    return !elimination.isExact() && lumping.graph().states() > LARGE;
  }

  /** A large chain does, if its force changes some rate by more than a factor e. */
  private boolean expectsTwoSteps(Elimination elimination) {
    return isLarge(elimination)
        && IntStream.range(0, chain.rates().length)
            .anyMatch(it -> chain.rates()[it] > Math.E * chain.restingRates()[it]);
  }

  /** Takes over the given estimate. */
  private Outcome step(double[] before, Elimination elimination) {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      sweep(before, sweep % 2 == 0);
    }
    normalise(before);
    FluxNetwork network = new FluxNetwork(lumping, chain.rates(), before, 0);
    if (isLarge(elimination)) {
      network.use(trees.of(network));
    }
    Factors factors = elimination.invert(network, bench);
    double[] after = factors.balance();
    double spread = Vectors.largest(after) / Vectors.smallest(after);
    boolean wasRight = !elimination.isExact() && spread < 1 + ROUNDED_FACTORS;
    for (int node = 0; node < after.length; node++) {
      after[node] = wasRight ? before[node] : after[node] * before[node];
    }
    normalise(after);
    // Any other elimination has grown a tree already, and is repeated until that tree fits.
    FluxNetwork best =
        elimination.isExact() ? new FluxNetwork(lumping, chain.rates(), after, 0) : network;
    return new Outcome(after, spread, new RescaledInverse(factors, before), best.tree());
  }

  private void sweep(double[] probability, boolean ascending) {
    NodeBlocks.inTurn(
        probability.length,
        ascending,
        (first, end) -> {
          bench.checkCancelled();
          lumping.fetchNeighbours(first, probability);
          for (int k = 0; k < end - first; k++) {
            relax(ascending ? first + k : end - 1 - k, probability);
          }
        });
  }

  /** One Gauss-Seidel update. */
  private void relax(int node, double[] probability) {
    Graph graph = lumping.graph();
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
      total += lumping.copies()[node] * probability[node];
    }
    if (!Double.isFinite(total) || total == 0) {
      throw new Unsolved(Unsolved.UNDERFLOW);
    }
    for (int node = 0; node < probability.length; node++) {
      probability[node] = Math.max(LEAST, probability[node] / total);
    }
  }

  /** Whether no probability has changed noticeably. */
  private static boolean agree(double[] before, double[] after) {
    return IntStream.range(0, before.length)
        .allMatch(node -> Math.abs(after[node] - before[node]) < UNCHANGED * before[node]);
  }

  /** Whether an estimate has a probability that is too small to be held. */
  private static boolean underflows(double[] probability) {
    return Vectors.smallest(probability) <= LEAST;
  }
}
