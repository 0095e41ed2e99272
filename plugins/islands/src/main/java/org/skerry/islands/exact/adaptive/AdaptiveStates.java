package org.skerry.islands.exact.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.Artifact;
import org.skerry.api.Changes;
import org.skerry.api.Column;
import org.skerry.api.Context;
import org.skerry.api.Dataset;
import org.skerry.api.Input;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Output;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Range;
import org.skerry.api.Stage;
import org.skerry.api.Subtasks;
import org.skerry.api.Task;
import org.skerry.api.Unit;
import org.skerry.islands.Island;
import org.skerry.islands.Observables;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.Truncation;
import org.skerry.islands.exact.growth.BoxedShapes;
import org.skerry.islands.exact.transport.Averaging;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Generator;

/** Asks for rounds of growth until v and D meet the tolerance, and gives the last as the states. */
final class AdaptiveStates implements Plugin<States> {
  private static final Parameter<Double> TOLERANCE =
      Parameter.number(
              "tolerance",
              "largest relative error of v and D that the shapes left out may cause",
              Unit.NONE,
              Range.above(0).below(1))
          .byDefault(1e-3);

  private static final Parameter<Double> DIFFUSION_TOLERANCE =
      Parameter.number(
          "diffusion_tolerance",
          "another tolerance for D, which converges more slowly than v",
          Unit.NONE,
          Range.above(0).below(1));

  /** Their moves must fit into one array. */
  private static final long MOST_STATES = 100_000_000;

  private static final Parameter<Long> MAX_STATES =
      Parameter.integer(
          "max_states",
          "most shapes to keep; as many as the memory holds if not given",
          Range.atLeast(1).atMost(MOST_STATES));

  private static final Parameter<Boolean> BEST_EFFORT =
      Parameter.flag(
              "best_effort",
              "give a point that misses the tolerance with its larger error, in place of failing")
          .byDefault(false);

  /** The part of the heap that the rounds of a point may count on. */
  private static final double HEAP = 0.9;

  @Override
  public Stage<States> stage() {
    return States.STAGE;
  }

  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public String meaning() {
    return "keeps only the shapes that v and D need, for up to 64 atoms";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Averaging.PARAMETERS;
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(TOLERANCE, DIFFUSION_TOLERANCE, MAX_STATES, BEST_EFFORT);
  }

  @Override
  public Task<States> plan(Point point) {
    if (point.find(Round.NUMBER).isPresent()) {
      Input<Stored> round = point.input(Round.STAGE);
      point.expect(SetCosts.ofLink((double) round.cost().count(Generator.STATES)));
      return context -> States.linking(context.get(round).artifact(), out -> {});
    }
    if (point.find(Truncation.HOLDING).isPresent()) {
      Input<Stored> held = point.input(HoldingPlugin.STAGE);
      double states = (double) held.cost().count(Generator.STATES);
      point.expect(SetCosts.ofLink(states));
      return context -> States.linking(context.get(held).artifact(), out -> {});
    }
    if (point.find(Truncation.COARSER).isPresent()) {
      Input<States> grown = point.input(States.STAGE, Changes.none().without(Truncation.COARSER));
      point.expect(SetCosts.ofLink(grown.cost().count(Generator.STATES) / 2.0));
      return context -> {
        Artifact stored = context.get(grown).stored().orElseThrow();
        return States.linking(stored.linked(Truncation.COARSER_LINK), out -> {});
      };
    }
    return planRounds(point);
  }

  private static Task<States> planRounds(Point point) {
    long size = point.get(Island.SIZE);
    if (size > BoxedShapes.MOST_SITES) {
      throw new InvalidValueException(
          Island.SIZE,
          "adaptive states end at " + BoxedShapes.MOST_SITES + " atoms",
          "for an island this large, use Monte Carlo: stages: [monte-carlo]");
    }
    var costs = new SetCosts(new Guide(Kinetics.at(point), Waveform.at(point)), (int) size);
    long fitting = (long) costs.statesThatFit(HEAP * (double) Runtime.getRuntime().maxMemory());
    var goal =
        new GrowthLimits(
            point.get(TOLERANCE),
            point.find(DIFFUSION_TOLERANCE).orElse(point.get(TOLERANCE)),
            point.find(MAX_STATES).orElse(MOST_STATES),
            fitting,
            point.get(BEST_EFFORT));
    Subtasks<Stored> summaries = point.subtasks(SummaryPlugin.STAGE, Round.at(1, 1));
    double guess = Math.min(SetCosts.guess(size, goal.tolerance()), goal.mostStates() / 4.0);
    point.expect(costs.ofAllRounds(guess).counting(Truncation.COUNT, 1));
    return context -> grow(summaries, goal, context);
  }

  private static States grow(Subtasks<Stored> summaries, GrowthLimits goal, Context context) {
    List<Artifact> sets = new ArrayList<>();
    List<RoundSummary> rounds = new ArrayList<>();
    var convergence = new Convergence(rounds);
    do {
      long firstStates = rounds.isEmpty() ? 0 : rounds.get(0).states();
      if (!rounds.isEmpty()
          && Round.aim(rounds.size(), firstStates, convergence.last().states())
              > goal.mostStates()) {
        break;
      }
      Artifact summary =
          context.run(summaries, List.of(Round.at(rounds.size(), firstStates))).get(0).artifact();
      RoundSummary next = SummaryPlugin.read(summary);
      if (next.states() > goal.maxStates()) {
        break;
      }
      sets.add(SummaryPlugin.roundOf(summary));
      rounds.add(next);
      context.progress(goal.progress(convergence));
    } while (goal.excess(convergence) > 1);
    goal.judge(convergence, context);
    return States.linking(
        sets.get(sets.size() - 1),
        out -> {
          out.link(Truncation.COARSER_LINK, sets.get(convergence.coarser()));
          write(convergence, out);
        });
  }

  private static void write(Convergence convergence, Output out) {
    convergence.omitted().write(out);
    for (Column column : convergence.last().values().keySet()) {
      out.put(Truncation.errorOf(column), convergence.errorOf(column));
    }
    List<RoundSummary> rounds = convergence.rounds();
    out.put(
        new Dataset("round_states", "", "number of shapes of each round"),
        rounds.stream().mapToLong(RoundSummary::states).toArray());
    for (Column column : List.of(Observables.VELOCITY, Observables.DIFFUSION)) {
      out.put(
          new Dataset("round_" + column.name(), column.unit(), column.meaning() + " in each round"),
          rounds.stream().mapToDouble(it -> it.value(column)).toArray());
      out.put(
          new Dataset(
              "round_" + column.name() + "_truncation",
              "",
              "its estimated relative error; infinite while there are too few rounds to tell"),
          IntStream.range(0, rounds.size())
              .mapToDouble(round -> convergence.upTo(round).relativeErrorOf(column))
              .toArray());
    }
  }
}
