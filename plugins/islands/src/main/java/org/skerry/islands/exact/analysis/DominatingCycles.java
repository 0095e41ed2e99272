package org.skerry.islands.exact.analysis;

import java.util.List;
import java.util.Optional;
import org.skerry.api.Changes;
import org.skerry.api.Context;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Subtasks;
import org.skerry.api.Task;
import org.skerry.api.TaskFailure;
import org.skerry.islands.Angle;
import org.skerry.islands.Drive;
import org.skerry.islands.Island;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.Truncation;
import org.skerry.islands.exact.chains.ProjectedSteps;
import org.skerry.islands.exact.transport.IslandChain;
import org.skerry.islands.moves.IslandKind;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Bounded;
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

  /** A cycle whose criterion is less certain than this is sought again in a finer steady state. */
  private static final double DOUBTFUL = 1e-4;

  /** The tolerance of that steady state. */
  private static final double FINEST = 1e-12;

  @Override
  public Stage<Findings> stage() {
    return IslandCycle.STAGE;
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
  public List<Parameter<?>> parameters() {
    return Drive.parameters();
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(CRITERION, Extremum.PARAMETER, Extremum.IF_GIVEN);
  }

  @Override
  public Task<Findings> plan(Point point) {
    Input<Generator> generator = IslandChain.input(point, Changes.none());
    Input<States> states = point.input(States.STAGE);
    Input<SteadyState> steady = point.input(SteadyState.STAGE);
    Kinetics kinetics = Kinetics.at(point);
    Waveform waveform = Waveform.at(point);
    Criterion criterion =
        point.get(CRITERION).equals(PER_EDGE)
            ? Criterion.MEAN_PER_EDGE
            : Criterion.DISTANCE_OVER_TIME;
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    // A vacancy island drifts against the force, so its goal follows the drift unless one is given.
    Optional<Extremum> goal =
        kinetics.moves().kind() == IslandKind.VACANCY
            ? Extremum.ifGiven(point)
            : Optional.of(Extremum.at(point));
    double moves = generator.cost().count(Generator.MOVES);
    point.expect(
        Cost.of(16 * moves + 25.0 * generator.cost().count(Generator.STATES), 1e4, 2e-7 * moves));
    Changes finely = States.KEPT.with(SteadyState.TOLERANCE, FINEST);
    Subtasks<SteadyState> finer = point.subtasks(SteadyState.STAGE, finely);
    Task<Findings> task =
        context -> {
          Generator chain = context.get(generator);
          SteadyState first = context.get(steady);
          Optional<double[]> stepErrors =
              new ProjectedSteps(kinetics.moves(), context.get(states).size(), direction)
                  .errorsIn(chain);
          boolean minimise =
              goal.map(Extremum.MINIMUM::equals).orElse(first.velocity().value() < 0);
          var search = new Search(chain, stepErrors, criterion, minimise, context);
          Optional<Cycle> best = search.in(first);
          if (search.isDoubtful(best, first) && first.tolerance() > FINEST) {
            try {
              best = search.in(context.run(finer, List.of(finely)).get(0));
            } catch (TaskFailure outOfReach) {
              context.diagnostic("no_finer_steady_state", String.valueOf(outOfReach.getMessage()));
            }
          }
          search.confirm(best, first);
          return best.<Findings>map(
                  cycle ->
                      IslandCycle.of(
                          cycle, chain, context.get(states).space(), kinetics, waveform, direction))
              .orElse(Findings.NONE);
        };
    return Findings.widened(Truncation.of(point, stage(), states), task);
  }

  private record Search(
      Generator chain,
      Optional<double[]> stepErrors,
      Criterion criterion,
      boolean minimise,
      Context context) {
    Optional<Cycle> in(SteadyState steady) {
      return stepErrors.isPresent()
          ? DominatingCycle.of(chain, stepErrors.get(), steady, criterion, minimise, context)
          : DominatingCycle.of(chain, steady, criterion, minimise, context);
    }

    /** The currents are a sum of cycles, so a drift needs a cycle that goes its way. */
    boolean isDoubtful(Optional<Cycle> best, SteadyState steady) {
      if (best.isEmpty()) {
        return steady.velocity().isNonZero() && (steady.velocity().value() < 0) == minimise;
      }
      Bounded score =
          criterion == Criterion.MEAN_PER_EDGE ? best.get().meanFlow() : best.get().velocity();
      return score.error() > DOUBTFUL * Math.abs(score.value());
    }

    void confirm(Optional<Cycle> best, SteadyState steady) {
      if (!isDoubtful(best, steady)) {
        return;
      }
      if (best.isPresent()) {
        context.warn("a dominating cycle has uncertain currents; its _error columns say how much");
      } else if (criterion == Criterion.DISTANCE_OVER_TIME) {
        throw new TaskFailure("the currents of the dominating cycle are below their error bounds");
      }
    }
  }
}
