package org.skerry.markov.dynamics.collocation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.dynamics.PeriodicSolver;
import org.skerry.markov.dynamics.PeriodicState;
import org.skerry.markov.dynamics.Phase;
import org.skerry.markov.dynamics.subset.SwitchedChain;

/** Gives {@link PeriodicSolver} a {@link SwitchedSolver} for the chains that are too stiff. */
@Internal
public final class StiffClock {
  private StiffClock() {}

  /** The periodic state to a relative tolerance, on the states that matter for that. */
  public static PeriodicState solve(SwitchedChain whole, double tolerance, Workbench bench) {
    return whole.solve((chain, aim) -> onAllStates(chain, aim, bench), tolerance, bench);
  }

  /** The same without leaving out any state. */
  public static PeriodicState onAllStates(SwitchedChain chain, double tolerance, Workbench bench) {
    List<Phase> phases = chain.phases();
    Generator random = chain.random();
    var collocation =
        new SwitchedSolver(
            phases.stream().map(Phase::chain).toList(),
            phases.stream().mapToDouble(Phase::duration).toArray());
    Supplier<PeriodicState> ifStiff =
        () ->
            collocation
                .solve(tolerance, bench)
                .averages()
                .withZeros(random.along().driftless(), random.across().driftless());
    return PeriodicSolver.solveWith(
        collocation.isAffordable() ? Optional.of(ifStiff) : Optional.empty(),
        phases,
        random,
        chain.randomState(),
        tolerance,
        bench);
  }
}
