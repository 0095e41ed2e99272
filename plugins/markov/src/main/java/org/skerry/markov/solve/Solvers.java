package org.skerry.markov.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skerry.api.TaskFailure;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.direct.DirectSolver;
import org.skerry.markov.solve.eliminate.Gth;
import org.skerry.markov.solve.eliminate.Multilevel;
import org.skerry.markov.solve.krylov.BiCgStab;
import org.skerry.markov.solve.network.LinearSolver;
import org.skerry.markov.solve.network.Unsolved;
import org.skerry.markov.solve.refine.Refinement;
import org.skerry.markov.solve.structure.BoundedMotion;
import org.skerry.markov.solve.structure.ClosedClass;

/** Solves a chain outside a workflow, as the {@code steady-state} stage does inside one. */
public final class Solvers {
  /** Exact elimination, for small chains. */
  public static final Solver GTH = new BuiltInSolver(Gth.SOLVER);

  /** BiCGSTAB with an incomplete factorisation. */
  public static final Solver KRYLOV = new BuiltInSolver(BiCgStab.SOLVER);

  /** Sparsified elimination, the fast one. */
  public static final Solver MULTILEVEL = new BuiltInSolver(Multilevel.FAST);

  /** Exact elimination is the fastest up to about this many states. */
  private static final int TINY = 200;

  /** It takes some seconds and 400 MB at this many. */
  private static final int SMALL = 10_000;

  private Solvers() {}

  /**
   * Solves with the fastest method for the chain, and then with safer ones if that gives up.
   *
   * @throws TaskFailure if the chain has no single steady state, or no method meets the relative
   *     tolerance
   */
  public static SteadyState solve(Generator chain, double tolerance, Workbench bench) {
    return solve(chain, fastestFirst(chain.graph().states()), true, tolerance, bench);
  }

  /**
   * Solves with one method.
   *
   * @throws TaskFailure if the chain has no single steady state, or the method misses the relative
   *     tolerance
   */
  public static SteadyState solve(
      Generator chain, Solver solver, double tolerance, Workbench bench) {
    return solve(
        chain, List.of(BuiltInSolver.methodOf(solver)), GTH.equals(solver), tolerance, bench);
  }

  private static SteadyState solve(
      Generator chain,
      List<LinearSolver> solvers,
      boolean direct,
      double tolerance,
      Workbench bench) {
    if (!chain.graph().isExplicit()) {
      return refine(LumpedChain.of(chain), solvers, tolerance, bench);
    }
    ClosedClass closed = ClosedClass.of(chain);
    closed.warning().ifPresent(bench::warn);
    Optional<BoundedMotion> bounded = BoundedMotion.of(closed.chain());
    Generator rest = bounded.map(BoundedMotion::chainAtRest).orElse(closed.chain());
    List<MethodCall> attempts = refinements(LumpedChain.of(rest), solvers, tolerance, bench);
    if (direct) {
      DirectSolver solver = new DirectSolver(rest, tolerance, bench);
      attempts.add(0, solver::ifCheap);
      attempts.add(solver::ifAffordable);
    }
    String advice = direct ? "" : "; the solvers auto and gth can go further";
    SteadyState steady = firstToSucceed(attempts, advice, bench);
    return closed.extend(bounded.map(it -> it.withPotential(steady)).orElse(steady));
  }

  static List<LinearSolver> fastestFirst(int states) {
    List<LinearSolver> methods = new ArrayList<>();
    if (states > TINY) {
      methods.addAll(List.of(Multilevel.FAST, Multilevel.THOROUGH));
    }
    if (states <= SMALL) {
      methods.add(Gth.SOLVER);
    }
    return methods;
  }

  /** Tries the methods in turn on a chain that is not from a file. */
  static SteadyState refine(
      LumpedChain lumped, List<LinearSolver> solvers, double tolerance, Workbench bench) {
    return firstToSucceed(refinements(lumped, solvers, tolerance, bench), "", bench);
  }

  /** A method, applied to a chain. */
  @FunctionalInterface
  private interface MethodCall {
    /**
     * The result, or nothing if the method does not suit the chain.
     *
     * @throws Unsolved if it does, and gives up
     */
    Optional<SteadyState> run();
  }

  private static List<MethodCall> refinements(
      LumpedChain lumped, List<LinearSolver> solvers, double tolerance, Workbench bench) {
    List<MethodCall> attempts = new ArrayList<>();
    for (LinearSolver solver : solvers) {
      attempts.add(
          () ->
              Optional.of(
                  new Refinement(lumped.chain(), lumped.lumping(), solver, tolerance, bench)
                      .solve()));
    }
    return attempts;
  }

  private static SteadyState firstToSucceed(
      List<MethodCall> attempts, String advice, Workbench bench) {
    List<Unsolved> failures = new ArrayList<>();
    for (MethodCall attempt : attempts) {
      try {
        Optional<SteadyState> steady = attempt.run();
        if (steady.isPresent()) {
          return steady.get();
        }
      } catch (Unsolved unsolved) {
        failures.add(unsolved);
        bench.diagnostic("abandoned_method_" + failures.size(), unsolved.reason());
      }
    }
    Unsolved last = failures.get(failures.size() - 1);
    throw new TaskFailure(last.reason() + advice, last);
  }
}
