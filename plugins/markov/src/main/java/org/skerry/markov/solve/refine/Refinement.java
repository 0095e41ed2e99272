package org.skerry.markov.solve.refine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.certify.Arithmetic;
import org.skerry.markov.solve.certify.ErrorBounds;
import org.skerry.markov.solve.eliminate.Elimination;
import org.skerry.markov.solve.eliminate.Multilevel;
import org.skerry.markov.solve.krylov.Gmres;
import org.skerry.markov.solve.network.Equation;
import org.skerry.markov.solve.network.LinearSolver;
import org.skerry.markov.solve.network.MirrorLumping;
import org.skerry.markov.solve.network.NetworkInverse;
import org.skerry.markov.solve.network.TreeNorm;
import org.skerry.markov.solve.network.Unsolved;

/**
 * Solves one chain. After {@link Balancing}, each round measures both residuals, and has the solver
 * correct p and h in doubles, until the {@link ErrorBounds} meets the tolerance. The estimates are
 * held in double-double, so the precision rises by itself where a chain needs it.
 */
@Internal
public final class Refinement {
  /** The first round stops at this reduction, when D is known well enough to set the targets. */
  private static final double FIRST_REDUCTION = 1e-4;

  /** A rough p takes more iterations than that to reach it, so h goes further meanwhile. */
  private static final double FURTHER_FOR_POTENTIAL = 1e-2;

  /** The worst error of a probability falls this far while the imbalance does. */
  private static final double IN_PASSING = 1e3;

  /** A method is given up after so many rounds that fail to halve the distance to the targets. */
  private static final int MOST_IDLE_ROUNDS = 4;

  private final Generator chain;
  private final MirrorLumping lumping;
  private final LinearSolver solver;
  private final double tolerance;
  private final Workbench bench;
  private @Nullable RescaledInverse inverse;
  private int iterations;

  public Refinement(
      Generator chain,
      MirrorLumping lumping,
      LinearSolver solver,
      double tolerance,
      Workbench bench) {
    this.chain = chain;
    this.lumping = lumping;
    this.solver = solver;
    this.tolerance = tolerance;
    this.bench = bench;
  }

  /**
   * The steady state, to the tolerance.
   *
   * @throws Unsolved if this solver cannot get there
   */
  public SteadyState solve() {
    Iterate iterate = begin();
    double first = iterate.distance(tolerance);
    double least = Double.POSITIVE_INFINITY;
    int idle = 0;
    for (int rounds = 0; iterate.distance(tolerance) > 1; rounds++) {
      double distance = iterate.distance(tolerance);
      if (distance < least / 2) {
        least = distance;
        bench.progress(0.6 + 0.4 * Math.max(0, 1 - Math.log(distance) / Math.log(first)));
      } else if (iterate.bounds().error() <= tolerance) {
        break;
      } else if (++idle == MOST_IDLE_ROUNDS) {
        throw stalled(iterate.bounds());
      } else {
        iterate = iterate.withFreshTree();
        // There may be no room for two.
        inverse = null;
        inverse = invert(iterate);
      }
      iterate = correct(iterate, rounds == 0 ? FIRST_REDUCTION : 0);
    }
    bench.diagnostic("iterations", iterations);
    return iterate.steadyState(tolerance);
  }

  /** A method of its own, so that the rough estimate and its tree do not stay in memory. */
  private Iterate begin() {
    Elimination elimination = solver instanceof Elimination own ? own : Multilevel.FAST;
    Balancing.Outcome start = new Balancing(chain, lumping, bench).settle(elimination);
    Iterate iterate =
        Iterate.first(chain, lumping, start.probability(), start.tree(), bench)
            .confirmed(tolerance);
    inverse = solver instanceof Elimination ? start.inverse() : invert(iterate);
    return iterate;
  }

  private RescaledInverse invert(Iterate iterate) {
    return new RescaledInverse(
        solver.invert(iterate.network(), bench), iterate.probability().high());
  }

  /** Corrects p and h side by side, each to its target but by no more than the given reduction. */
  private Iterate correct(Iterate iterate, double reduction) {
    NetworkInverse rescaled = Objects.requireNonNull(inverse).to(iterate.probability().high());
    Gmres gmres = new Gmres(iterate.network(), rescaled, bench);
    Gmres.Correction[] results = new Gmres.Correction[2];
    bench.inParallel(
        2,
        part ->
            results[part] =
                part == 0
                    ? forward(iterate, gmres, reduction)
                    : backward(iterate, gmres, reduction * FURTHER_FOR_POTENTIAL));
    iterations += results[0].iterations() + results[1].iterations();
    // Changes that were aimed at the tolerance may be the last.
    Arithmetic arithmetic = reduction == 0 ? Arithmetic.DOUBLE_DOUBLE : iterate.arithmetic();
    return iterate
        .next(results[0].solution(), results[1].solution(), arithmetic)
        .confirmed(tolerance);
  }

  /** While the bounds are far from holding, every probability counts alike, however small. */
  private Gmres.Correction forward(Iterate iterate, Gmres gmres, double reduction) {
    ErrorBounds now = iterate.bounds();
    double[] imbalance = iterate.network().imbalance();
    TreeNorm tree = iterate.network().tree();
    double goal = Math.max(iterate.targets(tolerance).imbalance(), reduction * now.imbalance());
    if (now.requiredReduction() > Math.min(IN_PASSING, now.imbalance() / goal)) {
      tree = tree.byVoltage();
      goal = tree.norm(imbalance) / now.requiredReduction();
    }
    return gmres.solve(Equation.FORWARD, imbalance.clone(), tree, goal);
  }

  private Gmres.Correction backward(Iterate iterate, Gmres gmres, double reduction) {
    ErrorBounds now = iterate.bounds();
    double goal = Math.max(iterate.targets(tolerance).residual(), reduction * now.residual());
    return gmres.solve(
        Equation.BACKWARD, iterate.poissonResidual(), iterate.network().tree(), goal);
  }

  private Unsolved stalled(ErrorBounds reached) {
    if (!reached.holds()) {
      return new Unsolved(
          "the chain is too stiff: some probabilities stay uncertain, so no error bound holds");
    }
    double error = reached.velocity().error();
    return !chain.along().driftless() && reached.speed() <= error
        ? Unsolved.zeroVelocity(error)
        : Unsolved.aboveTolerance(reached.error(), tolerance);
  }
}
