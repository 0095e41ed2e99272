package org.skerry.markov.dynamics.subset;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Internal;
import org.skerry.api.TaskFailure;
import org.skerry.api.Workbench;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.PeriodicState;
import org.skerry.markov.dynamics.Phase;
import org.skerry.markov.dynamics.derived.DerivedSolver;
import org.skerry.markov.solve.network.Unsolved;

/**
 * The phases of a clock, and the chain in which they switch at random, all solved. Those solutions
 * tell which states matter under the clock, and how much is lost without the others.
 *
 * @param random its state K·s + k is state s in phase k of K
 */
@Internal
public record SwitchedChain(List<Phase> phases, Generator random, SteadyState randomState) {
  /** A smaller chain is quickly solved whole. */
  private static final int FEWEST_STATES = 2000;

  /** Leaving out states pays only if no more than this share is kept. */
  private static final double MOST_KEPT = 0.6;

  /** The clock is taken to lose at most so many times as much as the solved chains. */
  private static final double SAFETY = 10;

  /** The part of the tolerance that the states left out may take. */
  private static final double SHARE = 0.3;

  /** Each subset leaves out so much less than the last. */
  private static final double FINER = 100;

  private static final int MOST_SUBSETS = 5;

  /** No steady state is asked to be more accurate. */
  private static final double FINEST = 1e-13;

  /** Finds the periodic state to a relative tolerance. */
  @FunctionalInterface
  @Internal
  public interface Method {
    PeriodicState solve(SwitchedChain chain, double tolerance);
  }

  /** The chain on a subset, and the relative error that this brings. */
  private record Truncation(Subset subset, SwitchedChain chain, double error) {}

  /** Applies a method to the states that matter, or to all if those are many. */
  public PeriodicState solve(Method method, double tolerance, Workbench bench) {
    double allowed = SHARE * tolerance / SAFETY;
    double goal = allowed;
    for (var part = tryTruncation(goal, bench);
        part.isPresent();
        part = tryTruncation(goal, bench)) {
      PeriodicState state = method.solve(part.get().chain, (1 - SHARE) * tolerance);
      // Rare long stays can make D far larger at random than on the clock, and its losses with it.
      double excess = Math.max(1, diffusionScale() / state.diffusion().value());
      if (excess * part.get().error <= allowed) {
        bench.diagnostic("clock_states", part.get().subset.size());
        return extended(state, part.get().subset, SAFETY * excess * part.get().error);
      }
      goal = Math.min(goal, allowed / excess) / 2;
    }
    return method.solve(this, tolerance);
  }

  /** Where the stays are long, random switching adds to D what a clock does not. */
  private double diffusionScale() {
    return Math.min(
        randomState.diffusion().value(),
        phases.stream().mapToDouble(it -> it.steady().diffusion().value()).max().orElseThrow());
  }

  /**
   * The solved chains from this one on say what matters. Random switching comes last. It is enough
   * by itself, unless its D is mostly that of long stays, which would hide any error.
   */
  private int firstWitness() {
    return diffusionScale() < randomState.diffusion().value() ? 0 : phases.size();
  }

  private Optional<Truncation> tryTruncation(double goal, Workbench bench) {
    try {
      return truncation(goal, bench);
    } catch (TaskFailure | Unsolved tooStiff) {
      bench.diagnostic("abandoned_subset", String.valueOf(tooStiff.getMessage()));
      return Optional.empty();
    }
  }

  /** The first subset whose solved chains agree with those of the next. */
  private Optional<Truncation> truncation(double goal, Workbench bench) {
    int states = phases.get(0).chain().graph().states();
    if (states < FEWEST_STATES || !(goal >= FINEST)) {
      return Optional.empty();
    }
    List<Generator> chains =
        Stream.concat(phases.stream().map(Phase::chain), Stream.of(random)).toList();
    var importance = new Importance(states, chains, solutions(), firstWitness());
    Optional<Truncation> last = Optional.empty();
    double budget = goal / 2;
    for (int k = 0; k < MOST_SUBSETS; k++, budget /= FINER) {
      BitSet kept = importance.allBut(budget);
      if (last.map(it -> it.subset.size()).orElseGet(kept::cardinality) > MOST_KEPT * states) {
        break;
      }
      Subset subset = importance.closure(kept);
      var next =
          new Truncation(
              subset, on(subset, Math.max(FINEST, goal / 10), bench), importance.outside(subset));
      if (last.isPresent()) {
        Truncation smaller = last.get();
        double error = Math.max(smaller.error, distance(smaller, next));
        if (error <= goal && agreesWith(smaller, goal)) {
          return Optional.of(new Truncation(smaller.subset, smaller.chain, error));
        }
      }
      last = Optional.of(next);
    }
    return Optional.empty();
  }

  private List<SteadyState> solutions() {
    return Stream.concat(phases.stream().map(Phase::steady), Stream.of(randomState)).toList();
  }

  private SwitchedChain on(Subset subset, double tolerance, Workbench bench) {
    List<Phase> restricted =
        phases.stream()
            .map(
                phase -> {
                  Generator chain = subset.restrict(phase.chain());
                  return new Phase(
                      chain, DerivedSolver.solve(chain, tolerance, bench), phase.duration());
                })
            .toList();
    Generator together = subset.restrict(random);
    return new SwitchedChain(restricted, together, DerivedSolver.solve(together, tolerance, bench));
  }

  /** The largest relative difference in v, D or p of any solved chain. */
  private double distance(Truncation first, Truncation second) {
    double largest = 0;
    for (int k = firstWitness(); k <= phases.size(); k++) {
      SteadyState a = first.chain.solutions().get(k);
      SteadyState b = second.chain.solutions().get(k);
      double moved =
          distance(
              first.subset.extend(a.probability().high()),
              second.subset.extend(b.probability().high()));
      double drift = Math.abs(a.velocity().value() - b.velocity().value());
      largest = Math.max(largest, Math.max(moved, drift == 0 ? 0 : drift / speed()));
      largest = Math.max(largest, Math.abs(a.diffusion().value() / b.diffusion().value() - 1));
    }
    return largest;
  }

  private static double distance(double[] p, double[] q) {
    double sum = 0;
    for (int state = 0; state < p.length; state++) {
      sum += Math.abs(p[state] - q[state]);
    }
    return sum;
  }

  /** Whether its solved chains are within a relative error, and their bounds, of the whole ones. */
  private boolean agreesWith(Truncation part, double error) {
    for (int k = firstWitness(); k <= phases.size(); k++) {
      SteadyState whole = solutions().get(k);
      SteadyState own = part.chain.solutions().get(k);
      Bounded drift = own.velocity().plus(whole.velocity().times(-1));
      Bounded spread = own.diffusion().plus(whole.diffusion().times(-1));
      if (drift.widened(error * speed()).isNonZero()
          || spread.widened(error * whole.diffusion().value()).isNonZero()
          || distance(part.subset.extend(own.probability().high()), whole.probability().high())
              > error + own.probabilityError() + whole.probabilityError()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The velocity can pass through zero, so its error is judged against those of the phases, or
   * against D if the stays are too short to reach those.
   */
  private double speed() {
    double distance = 0;
    double period = 0;
    for (Phase phase : phases) {
      SteadyState own = phase.steady();
      distance +=
          phase.duration()
              * StrictMath.hypot(own.velocity().value(), own.transverseVelocity().value());
      period += phase.duration();
    }
    double most = firstWitness() == 0 ? Double.POSITIVE_INFINITY : randomState.diffusion().value();
    return Math.max(Math.min(distance / period, most), Math.abs(randomState.velocity().value()));
  }

  /** The states left out get the probabilities that they have at random. */
  private PeriodicState extended(PeriodicState state, Subset subset, double error) {
    double drift = error * Math.max(speed(), Math.abs(state.velocity().value()));
    double diffusion = state.diffusion().value();
    return new PeriodicState(
        subset.extend(state.probability(), randomState.probability().high()),
        state.probabilityError() + error,
        state.velocity().widened(random.along().driftless() ? 0 : drift),
        state.transverseVelocity().widened(random.across().driftless() ? 0 : drift),
        state.diffusion().widened(error * diffusion),
        flows(state.flows(), error, drift + error * diffusion));
  }

  /** A class that has moves only outside the subset has a small flow, but not an exact zero. */
  private List<Bounded> flows(List<Bounded> found, double relative, double absolute) {
    Graph graph = phases.get(0).chain().graph();
    var used = new BitSet();
    IntStream.range(0, graph.moves()).map(graph::classOf).forEach(used::set);
    return IntStream.range(0, found.size())
        .mapToObj(
            k ->
                found
                    .get(k)
                    .widened(
                        used.get(k) ? absolute + relative * Math.abs(found.get(k).value()) : 0))
        .toList();
  }
}
