package org.skerry.markov.solve;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.TaskFailure;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;

/** Solves a chain outside a workflow, as the {@code steady-state} stage does inside one. */
public final class Solvers {
  /** Exact elimination, for small chains. */
  public static final Solver GTH = Gth.SOLVER;

  /** BiCGSTAB with an incomplete factorisation. */
  public static final Solver KRYLOV = Krylov.SOLVER;

  /** Sparsified elimination, the fast one. */
  public static final Solver MULTILEVEL = Multilevel.FAST;

  /** Exact elimination is the fastest up to about this many states. */
  private static final int TINY = 200;

  /** It takes some seconds and 400 MB at this many. */
  private static final int SMALL = 10_000;

  private Solvers() {}

  /**
   * Solves with the fastest method for the chain, and then with safer ones if that gives up.
   *
   * @throws TaskFailure if the chain is reducible, or no method meets the relative tolerance
   */
  public static SteadyState solve(Generator chain, double tolerance, Workbench bench) {
    int states = chain.graph().states();
    List<Solver> safer = new ArrayList<>();
    if (states > TINY) {
      safer.addAll(List.of(MULTILEVEL, Multilevel.THOROUGH));
    }
    if (states <= SMALL) {
      safer.add(GTH);
    }
    return solve(chain, safer, tolerance, bench);
  }

  /**
   * Solves with one method.
   *
   * @throws TaskFailure if the chain is reducible, or the method misses the relative tolerance
   */
  public static SteadyState solve(
      Generator chain, Solver solver, double tolerance, Workbench bench) {
    return solve(chain, List.of(solver), tolerance, bench);
  }

  static SteadyState solve(
      Generator chain, List<Solver> solvers, double tolerance, Workbench bench) {
    for (int attempt = 0; ; attempt++) {
      try {
        return new Refinement(chain, solvers.get(attempt), tolerance, bench).solve();
      } catch (Unsolved unsolved) {
        if (attempt + 1 == solvers.size()) {
          throw new TaskFailure(unsolved.reason(), unsolved);
        }
        bench.diagnostic("abandoned_method_" + (attempt + 1), unsolved.reason());
      }
    }
  }
}
