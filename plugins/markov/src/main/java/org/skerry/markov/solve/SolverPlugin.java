package org.skerry.markov.solve;

import java.util.List;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.krylov.Gmres;
import org.skerry.markov.solve.network.LinearSolver;

/**
 * Makes a {@link Solver} a plugin of the {@code steady-state} stage. The refinement, the error
 * bounds and the {@code tolerance} option come with it.
 */
public abstract class SolverPlugin implements Plugin<SteadyState> {
  /** The estimates, residuals, trees and corrections of a round. */
  private static final int VECTORS = 14;

  /** Two GMRES runs keep two each. */
  private static final int VECTORS_PER_DIRECTION = 4;

  private final String name;
  private final String meaning;
  private final Solver solver;

  /** Takes the value of {@code plugin:} that picks it, and one line for the help. */
  protected SolverPlugin(String name, String meaning, Solver solver) {
    this.name = name;
    this.meaning = meaning;
    this.solver = solver;
  }

  @Override
  public final Stage<SteadyState> stage() {
    return SteadyState.STAGE;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String meaning() {
    return meaning;
  }

  @Override
  public final List<Parameter<?>> options() {
    return List.of(SteadyState.TOLERANCE);
  }

  @Override
  public final Task<SteadyState> plan(Point point) {
    Cost chain = point.costOf(Generator.STAGE);
    double tolerance = point.get(SteadyState.TOLERANCE);
    if (LumpedChain.isStoredFor(chain)) {
      Input<LumpedChain> lumped = point.input(LumpedChain.STAGE);
      expect(point, chain, 0);
      return context -> Solvers.refine(context.get(lumped), methodsIfHuge(), tolerance, context);
    }
    Input<Generator> generator = point.input(Generator.STAGE);
    expect(point, chain, LumpedChain.bytes(chain));
    return context -> solve(context.get(generator), tolerance, context);
  }

  /** The methods to try in turn on a chain that is stored in lumped form. */
  List<LinearSolver> methodsIfHuge() {
    return List.of(BuiltInSolver.methodOf(solver));
  }

  /** The result takes the place of the vectors. */
  private void expect(Point point, Cost chain, double bytesOfLumping) {
    double nodes = perFold(chain, Generator.STATES);
    Cost own = cost(nodes, perFold(chain, Generator.MOVES));
    double vectors = VECTORS + VECTORS_PER_DIRECTION * Gmres.directions(nodes);
    point.expect(
        new Cost(
            (long) (own.memory() + bytesOfLumping + Double.BYTES * vectors * nodes),
            2 * Double.BYTES * chain.count(Generator.STATES),
            own.seconds(),
            chain.counts(),
            own.advice().isEmpty() ? chain.advice() : own.advice()));
  }

  private static double perFold(Cost chain, String count) {
    return chain.count(count) / (double) Math.max(1, chain.count(Generator.FOLDS));
  }

  /** The memory and time that the solver needs for a network of this size. */
  protected Cost cost(double nodes, double links) {
    return Cost.of(40 * links, 0, 1e-6 * links);
  }

  SteadyState solve(Generator chain, double tolerance, Workbench bench) {
    return Solvers.solve(chain, solver, tolerance, bench);
  }
}
