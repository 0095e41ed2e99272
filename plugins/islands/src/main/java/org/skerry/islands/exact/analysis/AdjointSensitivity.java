package org.skerry.islands.exact.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.skerry.api.Changes;
import org.skerry.api.Context;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.api.TaskFailure;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.Truncation;
import org.skerry.islands.exact.transport.Averaging;
import org.skerry.islands.exact.transport.DiffusionFlows;
import org.skerry.islands.exact.transport.LongTimeAverages;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Bounded;

/** The {@code sensitivity} stage: d ln v and d ln D by d ln rate, for each class of move. */
final class AdjointSensitivity implements Plugin<Findings> {
  private static final double DOUBTFUL = 1e-3;

  private static final Parameter<String> RULE =
      Parameter.text("rule", "name of a rule whose sensitivity is wanted as a column");

  @Override
  public Stage<Findings> stage() {
    return Sensitivities.STAGE;
  }

  @Override
  public String name() {
    return "adjoint";
  }

  @Override
  public String meaning() {
    return "finds all derivatives of v and D from the steady state and two more linear solves";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Averaging.PARAMETERS;
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(RULE);
  }

  @Override
  public Task<Findings> plan(Point point) {
    Function<Context, LongTimeAverages> solution = Averaging.plan(point);
    Kinetics kinetics = Kinetics.at(point);
    Optional<String> rule = point.find(RULE);
    rule.ifPresent(name -> requireRule(name, kinetics));
    Waveform waveform = Waveform.at(point);
    Input<States> states = point.input(States.STAGE);
    Function<Context, DiffusionFlows> spreading =
        DiffusionFlows.plan(point, Changes.none(), kinetics.moves(), stage().name());
    Cost bounds = Averaging.costOfBounds(states.cost(), waveform.phases());
    Cost solves = DiffusionFlows.cost(states.cost(), waveform.phases(), (double) bounds.disk());
    point.expect(
        Cost.of(
            (double) Math.max(bounds.memory(), solves.memory()),
            (double) bounds.disk(),
            bounds.seconds() + solves.seconds()));
    Task<Findings> task =
        context -> {
          Map<SensitivityColumns, RateShares> shares = new LinkedHashMap<>();
          ofVelocity(solution.apply(context), context)
              .ifPresent(it -> shares.put(SensitivityColumns.VELOCITY, it));
          ofDiffusion(spreading, kinetics, context)
              .ifPresent(it -> shares.put(SensitivityColumns.DIFFUSION, it));
          return new Sensitivities(kinetics, shares, !waveform.isConstant(), rule);
        };
    return Findings.widened(Truncation.of(point, stage(), states), task);
  }

  private static Optional<RateShares> ofVelocity(LongTimeAverages solved, Context context) {
    if (!solved.velocity().isNonZero()) {
      return Optional.empty();
    }
    List<Bounded> shares =
        solved.flows().get().stream().map(flow -> flow.over(solved.velocity())).toList();
    warnIfDoubtful(shares, "", context);
    return Optional.of(new RateShares(shares));
  }

  /** Those of v stand even if the solves for D fail. */
  private static Optional<RateShares> ofDiffusion(
      Function<Context, DiffusionFlows> spreading, Kinetics kinetics, Context context) {
    try {
      DiffusionFlows flows = spreading.apply(context);
      if (!flows.diffusion().isNonZero()) {
        return Optional.empty();
      }
      RateShares shares = RateShares.of(flows, kinetics.moves().classes());
      if (shares.byClass.stream().anyMatch(it -> Double.isNaN(it.value() + it.error()))) {
        throw new TaskFailure("some shapes are too unlikely for floating point");
      }
      warnIfDoubtful(shares.byClass, " of D", context);
      return Optional.of(shares);
    } catch (TaskFailure failure) {
      context.warn("there are no sensitivities of D: " + failure.getMessage());
      return Optional.empty();
    }
  }

  private static void warnIfDoubtful(List<Bounded> shares, String whose, Context context) {
    if (shares.stream().anyMatch(share -> share.error() > DOUBTFUL)) {
      context.warn(
          "a sensitivity%s is less certain than 0.001; lower the tolerance of steady-state"
              .formatted(whose));
    }
  }

  private static void requireRule(String name, Kinetics kinetics) {
    if (kinetics.patterns().isEmpty()) {
      throw new InvalidValueException(
          RULE, "the rate law has no rules", "leave rule out, or use the rate plugin rules");
    }
    if (!name.equals(Sensitivities.OTHERWISE)
        && kinetics.rules().stream().noneMatch(it -> it.name().equals(name))) {
      throw new InvalidValueException(
          RULE,
          "no rule is named '" + name + "'",
          "write a rule's name, such as '" + kinetics.rules().get(0).name() + "', or otherwise");
    }
  }
}
