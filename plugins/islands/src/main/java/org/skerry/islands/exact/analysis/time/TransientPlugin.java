package org.skerry.islands.exact.analysis.time;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skerry.api.Changes;
import org.skerry.api.Column;
import org.skerry.api.Input;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Quantity;
import org.skerry.api.Range;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.api.TaskFailure;
import org.skerry.api.Workbench;
import org.skerry.islands.Alternation;
import org.skerry.islands.Drive;
import org.skerry.islands.Island;
import org.skerry.islands.Observables;
import org.skerry.islands.exact.Truncation;
import org.skerry.islands.exact.analysis.Findings;
import org.skerry.islands.passage.PassageEnds;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.TypedNumbers;
import org.skerry.markov.dynamics.course.ClockTime;
import org.skerry.markov.dynamics.course.Course;

/** The {@code transient} stage. It only reads a time from the segments of {@link CoursePlugin}. */
final class TransientPlugin implements Plugin<Findings> {
  private static final Parameter<Quantity> TIME =
      Parameter.quantity(
          "time",
          "time since the drive began: in inverse attempt frequencies if bare, or with its unit",
          Alternation.PERIOD.unit(),
          Range.atLeast(0).atMost(1e100));

  private static final Column DISPLACEMENT =
      Column.of("transient_displacement", Observables.WIDTH.unit(), "mean displacement so far");
  private static final Column VELOCITY = atTheTime(Observables.VELOCITY);
  private static final List<Column> GEOMETRY =
      Stream.of(Observables.PERIMETER, Observables.WIDTH, Observables.THICKNESS)
          .map(TransientPlugin::atTheTime)
          .toList();
  private static final Column PROBABILITY =
      Column.of("transient_probability", "", "probability of the observed states at the time");

  private static final Stage<Findings> STAGE =
      Findings.stage(
          "transient",
          "the island at a time after the drive was switched on",
          Stream.of(List.of(DISPLACEMENT, VELOCITY), GEOMETRY, List.of(PROBABILITY))
              .flatMap(List::stream)
              .toList());

  /** After more periods, the 31 digits of the period would leave the phase uncertain. */
  private static final double MOST_PERIODS = 1e18;

  /** A result with a larger relative error is not given. */
  private static final double USELESS = 0.01;

  private static Column atTheTime(Column mean) {
    return Column.of("transient_" + mean.name(), mean.unit(), mean.meaning() + " at the time");
  }

  @Override
  public Stage<Findings> stage() {
    return STAGE;
  }

  @Override
  public String name() {
    return "segments";
  }

  @Override
  public String meaning() {
    return "follows the master equation once for all times, in ever longer steps";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Drive.parameters();
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(TIME, PassageEnds.START, CoursePlugin.OBSERVE, Accuracy.TOLERANCE);
  }

  @Override
  public Task<Findings> plan(Point point) {
    Input<Generator> chain = CoursePlugin.anyChain(point);
    boolean fromFile = chain.cost().count(Generator.FROM_FILE) > 0;
    BigDecimal elapsed = elapsed(point);
    boolean onAClock = !fromFile && !Waveform.at(point).isOneChain();
    ClockTime time =
        onAClock
            ? onTheClock(elapsed, Waveform.at(point))
            : new ClockTime(0, 0, elapsed.doubleValue());
    double tolerance = point.get(Accuracy.TOLERANCE);
    Changes options =
        Stream.of(PassageEnds.START, CoursePlugin.OBSERVE)
            .flatMap(it -> point.find(it).map(text -> Changes.none().with(it, text)).stream())
            .reduce(Changes.none().with(Accuracy.TOLERANCE, tolerance), Changes::and);
    Changes holding = fromFile ? Changes.none() : IslandTransient.holdingTheStart(point, chain);
    Input<Course> course =
        point.input(
            CoursePlugin.STAGE,
            holding
                .and(options)
                .with(CoursePlugin.SEGMENT, (long) Course.segmentOf(time, onAClock)));
    Task<Findings> task =
        context -> {
          Course.Readings readings = context.get(course).at(time, elapsed.doubleValue());
          judge(readings.relativeError(), tolerance, context);
          Map<Column, Bounded> values = new LinkedHashMap<>();
          values.put(DISPLACEMENT, readings.displacement());
          values.put(VELOCITY, readings.velocity());
          for (int k = 0; k < readings.means().size(); k++) {
            values.put(fromFile ? PROBABILITY : GEOMETRY.get(k), readings.means().get(k));
          }
          return out -> values.forEach((column, value) -> value.write(out, column));
        };
    return Findings.widened(Truncation.of(point, STAGE, chain), task);
  }

  private static BigDecimal elapsed(Point point) {
    Quantity typed = point.get(TIME);
    BigDecimal value = TypedNumbers.shortest(typed.value());
    if (!typed.hasUnit()) {
      return value;
    }
    return point
        .find(Island.ATTEMPT_FREQUENCY)
        .map(hertz -> value.multiply(TypedNumbers.shortest(hertz)))
        .orElseThrow(
            () ->
                new InvalidValueException(
                    TIME,
                    "a time with a unit needs attempt_frequency",
                    "add it to the parameters, as in attempt_frequency: 10 THz, or drop the unit"));
  }

  /** In decimal arithmetic, so that a time that is typed as that of a switch has the new field. */
  private static ClockTime onTheClock(BigDecimal elapsed, Waveform waveform) {
    if (Double.isInfinite(waveform.period())) {
      throw new InvalidValueException(
          Alternation.PERIOD,
          "a transient needs a finite period",
          "for the first field alone, use drive: constant");
    }
    BigDecimal period = waveform.precisePeriod();
    BigDecimal[] parts = elapsed.divideAndRemainder(period);
    if (parts[0].doubleValue() > MOST_PERIODS) {
      throw new InvalidValueException(
          TIME,
          "the time is more than 1e18 periods",
          "take an earlier one; transport gives the long run, and period: 0 the mean rates");
    }
    BigDecimal offset = parts[1];
    int phase = 0;
    for (; waveform.wave().isEmpty() && phase + 1 < waveform.phases(); phase++) {
      // A share such as 1/3 has been rounded.
      BigDecimal rest = offset.subtract(waveform.shares().get(phase).multiply(period));
      if (rest.doubleValue() < -1e-30 * waveform.period()) {
        break;
      }
      offset = rest.max(BigDecimal.ZERO);
    }
    return new ClockTime(parts[0].doubleValue(), phase, offset.doubleValue());
  }

  private static void judge(double error, double tolerance, Workbench bench) {
    if (!(error <= Math.max(USELESS, Accuracy.GRACE * tolerance))) {
      throw new TaskFailure(
          "the chain is too stiff to be followed for so long; take an earlier time");
    }
    if (error > Accuracy.GRACE * tolerance) {
      bench.warn(
          "rounding keeps some errors of transient above the tolerance; the _error columns say how far");
    }
  }
}
