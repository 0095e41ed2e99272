package org.skerry.islands.exact.analysis.time;

import static org.skerry.markov.dynamics.arnoldi.DenseVectors.vector;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.skerry.api.Changes;
import org.skerry.api.Context;
import org.skerry.api.Input;
import org.skerry.api.Point;
import org.skerry.islands.Angle;
import org.skerry.islands.Island;
import org.skerry.islands.PreciseField;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.Truncation;
import org.skerry.islands.exact.analysis.time.CoursePlugin.Subject;
import org.skerry.islands.exact.states.ShapeMeasures;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.exact.transport.WaveChains;
import org.skerry.islands.passage.PassageEnds;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.surface.SiteSet;
import org.skerry.islands.waveform.Symmetry;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.course.Schedule;
import org.skerry.markov.dynamics.derived.DriftPotential;
import org.skerry.markov.dynamics.derived.StartDistribution;

/**
 * Turns an island's start and drive into a distribution and a schedule of chains.
 *
 * @param symmetry what the start leaves of it
 */
record IslandTransient(Kinetics kinetics, Waveform waveform, Angle direction, Symmetry symmetry) {
  private static final Changes NO_FIELD =
      States.KEPT.and(new PreciseField(BigDecimal.ZERO, Angle.of(0)).heldConstant());

  /** The start is solved so much more finely than the course, that its error does not count. */
  private static final double HEADROOM = 1000;

  private static final double FINEST = 1e-13;

  /** In Krylov steps: one step under a smooth drive, and those of a whole period. */
  private static final double SMOOTH_STEP = 6;

  private static final double SMOOTH_PERIOD = 50;

  /** Takes the chain of {@link CoursePlugin#anyChain}. */
  static Function<Context, Subject> plan(Point point, Input<Generator> chain, double tolerance) {
    Input<States> states = point.input(States.STAGE);
    Kinetics kinetics = Kinetics.at(point);
    Waveform waveform = Waveform.at(point);
    Optional<SiteSet> start = PassageEnds.start(point, kinetics.moves());
    Changes resting = NO_FIELD.with(SteadyState.TOLERANCE, Math.max(FINEST, tolerance / HEADROOM));
    Optional<Input<SteadyState>> steady =
        start.isPresent() ? Optional.empty() : Optional.of(point.input(SteadyState.STAGE, resting));
    var island =
        new IslandTransient(
            kinetics,
            waveform,
            Angle.of(point.get(Island.DIRECTION)),
            new Symmetry(kinetics, waveform).keeping(start.stream().toList()));
    return context -> {
      StateSpace space = context.get(states).space();
      StartDistribution first =
          start
              .map(it -> StartDistribution.in(DrawnState.of(it, space), space.graph().states()))
              .orElseGet(() -> StartDistribution.of(context.get(steady.orElseThrow())));
      return island.subject(space, context.get(chain), first.probability());
    };
  }

  /** Leads to states among which a drawn start is. */
  static Changes holdingTheStart(Point point, Input<Generator> chain) {
    return Truncation.holding(
        PassageEnds.start(point, Kinetics.at(point).moves()).stream().toList(), point, chain);
  }

  /** About how many Krylov steps' worth of memory a segment needs at once. */
  static double stepsHeld(Point point, int segment) {
    Waveform waveform = Waveform.at(point);
    if (waveform.wave().isPresent() && !waveform.isAveraged()) {
      return segment == 0 ? SMOOTH_STEP : SMOOTH_PERIOD;
    }
    return waveform.isOneChain() || segment == 0 ? 1 : 2 + 2 * waveform.phases();
  }

  private Subject subject(StateSpace space, Generator chain, double[] start) {
    List<double[]> geometry = new ShapeMeasures(space, direction).ofEachShape();
    if (!waveform.isOneChain()) {
      return new Subject(onAClock(space), start, geometry);
    }
    int phases = chain.graph().states() / start.length;
    int states = chain.graph().states();
    return new Subject(
        new Schedule.Fixed(adaptation().apply(chain)),
        vector(states, k -> k % phases == 0 ? start[k / phases] : 0),
        geometry.stream().map(values -> vector(states, k -> values[k / phases])).toList());
  }

  private Schedule onAClock(StateSpace space) {
    var chains = new WaveChains(kinetics, waveform, direction, space);
    UnaryOperator<Generator> adapt = adaptation();
    if (waveform.wave().isPresent()) {
      return new Schedule.Smooth(
          turns -> adapt.apply(chains.in(waveform.wave().orElseThrow().at(turns))),
          waveform.precisePeriod().doubleValue());
    }
    return new Schedule.Switched(
        waveform.fields().stream().map(chains::in).map(adapt).toList(),
        IntStream.range(0, waveform.phases())
            .mapToObj(phase -> waveform.preciseStay(phase).high())
            .toList());
  }

  /** Drops a mirror that the start or the first phase breaks, and steps that add up to nothing. */
  private UnaryOperator<Generator> adaptation() {
    boolean mirror = symmetry.mirrorIn(direction).isPresent();
    boolean still = symmetry.forbidsMotionAlong(direction);
    return chain -> {
      Generator kept = mirror ? chain : chain.withoutMirror();
      return still ? DriftPotential.leftOut(kept) : kept;
    };
  }
}
