package org.skerry.islands.exact.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.Changes;
import org.skerry.api.Context;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.Alternation;
import org.skerry.islands.Angle;
import org.skerry.islands.Drive;
import org.skerry.islands.Island;
import org.skerry.islands.exact.States;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.waveform.Symmetry;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.PeriodicState;
import org.skerry.markov.dynamics.Phase;
import org.skerry.markov.dynamics.collocation.StiffClock;
import org.skerry.markov.dynamics.subset.SwitchedChain;

/** Solves periodic switching, from the constant fields and from Markov switching. */
final class FixedClock implements Plugin<PeriodicState> {
  static final Stage<PeriodicState> STAGE =
      Stage.internal(
          "periodic-state",
          "the averages over a period of a fixed clock",
          PeriodicState::write,
          PeriodicState::read);

  /** Leads to the same fields and mean stays, with random flips. */
  static final Changes AT_RANDOM = States.KEPT.with(Alternation.SWITCHING, "markov");

  /** For each phase: two Krylov bases, and the directions of the solves that run at once. */
  private static final double BYTES_PER_STATE = 1600;

  /** For each phase: its own factors, and its part of those of Markov switching. */
  private static final double BYTES_PER_MOVE = 85;

  /** Where the rates span so much, the solver may take time steps, each with the whole chain. */
  private static final double COLD = 1e16;

  /** For each move of each phase, and in all: a chain that needs more may do without the steps. */
  private static final double BYTES_IF_COLD = 4000;

  private static final double MOST_IF_COLD = 3e9;

  @Override
  public Stage<PeriodicState> stage() {
    return STAGE;
  }

  @Override
  public String name() {
    return "rational-krylov";
  }

  @Override
  public String meaning() {
    return "finds the state that a period returns, with Markov switching as the preconditioner";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Drive.parameters();
  }

  @Override
  public Task<PeriodicState> plan(Point point) {
    Waveform waveform = Waveform.at(point);
    boolean mirror =
        new Symmetry(Kinetics.at(point), waveform)
            .mirrorIn(Angle.of(point.get(Island.DIRECTION)))
            .isPresent();
    int phases = waveform.phases();
    List<ChainInputs> frozen =
        IntStream.range(0, phases)
            .mapToObj(phase -> ChainInputs.at(point, States.KEPT.and(waveform.frozenIn(phase))))
            .toList();
    ChainInputs random = ChainInputs.at(point, AT_RANDOM);
    double states = (double) phases * frozen.get(0).generator().cost().count(Generator.STATES);
    double moves = (double) phases * frozen.get(0).generator().cost().count(Generator.MOVES);
    double[] rates = waveform.rates(Kinetics.at(point)).get(0).rounded();
    DoubleSummaryStatistics span = Arrays.stream(rates).filter(it -> it > 0).summaryStatistics();
    double inTheCold =
        span.getMax() > COLD * span.getMin() ? Math.min(MOST_IF_COLD, BYTES_IF_COLD * moves) : 0;
    point.expect(
        Cost.of(
                Math.max(inTheCold, BYTES_PER_STATE * states + BYTES_PER_MOVE * moves),
                Double.BYTES * states,
                5e-5 * moves)
            .advising("switching: markov needs a fraction of that, and Monte Carlo next to none"));
    return context -> {
      List<Phase> clock = new ArrayList<>();
      for (ChainInputs chain : frozen) {
        double stay = waveform.preciseStay(clock.size()).high();
        clock.add(new Phase(chain.get(context, mirror), context.get(chain.steady()), stay));
      }
      SteadyState atRandom = context.get(random.steady());
      return StiffClock.solve(
          new SwitchedChain(clock, random.get(context, mirror), atRandom),
          atRandom.tolerance(),
          context);
    };
  }

  private record ChainInputs(Input<Generator> generator, Input<SteadyState> steady) {
    static ChainInputs at(Point point, Changes changes) {
      return new ChainInputs(
          IslandChain.input(point, changes), point.input(SteadyState.STAGE, changes));
    }

    Generator get(Context context, boolean mirror) {
      return mirror ? context.get(generator) : context.get(generator).withoutMirror();
    }
  }
}
