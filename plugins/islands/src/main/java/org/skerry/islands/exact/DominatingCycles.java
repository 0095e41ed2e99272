package org.skerry.islands.exact;

import java.util.List;
import java.util.Optional;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.cycles.Cycle;
import org.skerry.markov.cycles.DominatingCycle;
import org.skerry.markov.cycles.DominatingCycle.Criterion;

/** The {@code cycles} stage. */
final class DominatingCycles implements Plugin<Findings> {

  private static final String PER_EDGE = "mean-per-edge";

  private static final Parameter<String> CRITERION =
      Parameter.choice(
              "criterion",
              "what ranks the cycles: Σd / Σ(1/J), or the mean of J·d over the moves",
              List.of("distance-over-time", PER_EDGE))
          .byDefault("distance-over-time");

  private static final Stage<Findings> STAGE =
      Findings.stage("cycles", "the cycle of shapes that carries the island", IslandCycle.COLUMNS);

  @Override
  public Stage<Findings> stage() {
    return STAGE;
  }

  @Override
  public String name() {
    return "policy-iteration";
  }

  @Override
  public String meaning() {
    return "improves a cycle until labels on the states prove that none is better";
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(CRITERION, Goal.PARAMETER);
  }

  @Override
  public Task<Findings> plan(Point point) {
    Input<States> states = point.input(States.STAGE);
    Input<Generator> generator = point.input(Generator.STAGE);
    Input<SteadyState> steady = point.input(SteadyState.STAGE);
    Criterion criterion =
        point.get(CRITERION).equals(PER_EDGE)
            ? Criterion.MEAN_PER_EDGE
            : Criterion.DISTANCE_OVER_TIME;
    boolean minimise = Goal.at(point) == Goal.MINIMUM;
    double moves = generator.cost().count(Generator.MOVES);
    point.expect(
        Cost.of(16 * moves + 25.0 * generator.cost().count(Generator.STATES), 1e4, 2e-7 * moves));
    return context -> {
      Generator chain = context.get(generator);
      Optional<Cycle> best =
          DominatingCycle.of(chain, context.get(steady), criterion, minimise, context);
      return best.<Findings>map(cycle -> IslandCycle.of(cycle, chain, context.get(states)))
          .orElse(Findings.NONE);
    };
  }
}
