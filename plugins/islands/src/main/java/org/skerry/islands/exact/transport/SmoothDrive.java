package org.skerry.islands.exact.transport;

import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.Changes;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Quantity;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.Alternation;
import org.skerry.islands.Angle;
import org.skerry.islands.Drive;
import org.skerry.islands.Island;
import org.skerry.islands.exact.States;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.waveform.Symmetry;
import org.skerry.islands.waveform.Wave;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.collocation.Harmonic;
import org.skerry.markov.dynamics.collocation.SmoothSolver;
import org.skerry.markov.dynamics.collocation.SmoothState;

/** Solves a sine or a rotating field. */
final class SmoothDrive implements Plugin<SmoothState> {
  static final Stage<SmoothState> STAGE =
      Stage.internal(
          "smooth-state",
          "the averages over a period of a smooth drive",
          SmoothState::write,
          SmoothState::read);

  /** Leads to the chain that checks the moves, and whose solution tells the tolerance. */
  static final Changes MEAN_RATES = States.KEPT.with(Alternation.PERIOD, new Quantity(0, false));

  /** The last mesh has about so many times the nodes of the first. */
  private static final double LATER_MESHES = 1.8;

  /** For each node: the estimates and residuals, and the directions of two solves. */
  private static final double BYTES_PER_STATE = 700;

  /** For each node: the moves and their factors. */
  private static final double BYTES_PER_MOVE = 45;

  /** The part of all that which harmonic balance needs. */
  private static final double IF_MILD = 0.65;

  @Override
  public Stage<SmoothState> stage() {
    return STAGE;
  }

  @Override
  public String name() {
    return "collocation";
  }

  @Override
  public String meaning() {
    return "solves the master equation at equal steps of the period, all at once";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Drive.parameters();
  }

  @Override
  public Task<SmoothState> plan(Point point) {
    Waveform waveform = Waveform.at(point);
    Wave wave = waveform.wave().orElseThrow();
    Kinetics kinetics = Kinetics.at(point);
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    Input<States> states = point.input(States.STAGE);
    Cost chain = IslandChain.input(point, MEAN_RATES).cost();
    Input<SteadyState> mean = point.input(SteadyState.STAGE, MEAN_RATES);
    var symmetry = new Symmetry(kinetics, waveform);
    double swing = WaveChains.swing(kinetics, waveform);
    double usual = SteadyState.TOLERANCE.defaultValue().orElseThrow();
    double nodes = LATER_MESHES * SmoothSolver.firstNodes(swing, usual);
    boolean mild = SmoothSolver.isMild(waveform.rates(kinetics).get(0).rounded());
    double copies =
        Double.isInfinite(waveform.period())
            ? 1
            : nodes * (symmetry.mirrorIn(direction).isPresent() ? 0.6 : 1) * (mild ? IF_MILD : 1);
    double result = Double.BYTES * nodes * chain.count(Generator.STATES);
    point.expect(
        Cost.of(
                copies * BYTES_PER_STATE * chain.count(Generator.STATES)
                    + copies * BYTES_PER_MOVE * chain.count(Generator.MOVES)
                    + 2 * result,
                result,
                2e-6 * nodes * chain.count(Generator.MOVES))
            .advising("states: {plugin: adaptive} needs far less, and Monte Carlo next to none"));
    return context -> {
      var chains = new WaveChains(kinetics, waveform, direction, context.get(states).space());
      double tolerance = context.get(mean).tolerance();
      SmoothState state =
          SmoothSolver.solve(
              turns -> chains.in(wave.at(turns)),
              chains.halfTurn(),
              Double.isFinite(waveform.period())
                  ? waveform.precisePeriod().doubleValue()
                  : waveform.period(),
              SmoothSolver.firstNodes(swing, tolerance),
              tolerance,
              context);
      return withZeros(state, symmetry, direction);
    };
  }

  private static SmoothState withZeros(SmoothState state, Symmetry symmetry, Angle direction) {
    return new SmoothState(
        state
            .averages()
            .withZeros(
                symmetry.forbidsDriftAlong(direction),
                symmetry.forbidsDriftAlong(direction.plus(90))),
        state.nodes(),
        IntStream.range(0, state.harmonics().size())
            .mapToObj(
                k ->
                    symmetry.forbidsHarmonic(k + 1, direction)
                        ? Harmonic.NONE
                        : state.harmonics().get(k))
            .toList());
  }
}
