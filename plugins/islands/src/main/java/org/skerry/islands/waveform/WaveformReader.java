package org.skerry.islands.waveform;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Point;
import org.skerry.api.Quantity;
import org.skerry.api.Range;
import org.skerry.islands.Alternation;
import org.skerry.islands.Angle;
import org.skerry.islands.Drive;
import org.skerry.islands.Field;
import org.skerry.islands.FieldStrength;
import org.skerry.islands.Island;
import org.skerry.islands.PreciseField;
import org.skerry.islands.Rates;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.rates.MoveRates;
import org.skerry.markov.DoubleDouble;
import org.skerry.markov.TypedNumbers;

/** Turns each kind of drive into a waveform, and reads only the parameters of that kind. */
final class WaveformReader {
  /** A stay and its inverse must both be far from the ends of the doubles. */
  private static final Range STAYS = Range.above(1e-150).below(1e150);

  /**
   * The mean of e^(a·sin θ) over n equal steps is off by about (a/2)ⁿ / n!. With few, that is below
   * 1e-31 for a step of three lattice constants in a field of so many kT.
   */
  private static final double GENTLE = 6;

  private static final int FEW_SAMPLES = 72;
  private static final int MANY_SAMPLES = 360;

  private final Point point;
  private final Kinetics kinetics;

  private WaveformReader(Point point) {
    this.point = point;
    kinetics = Kinetics.at(point);
  }

  static Waveform read(Point point) {
    String kind = point.get(Drive.KIND);
    return switch (kind) {
      case "pulsed" -> new WaveformReader(point).pulsed();
      case "ratchet" -> new WaveformReader(point).ratchet();
      case "two-field" -> new WaveformReader(point).twoField();
      case "sequence" -> new WaveformReader(point).sequence();
      case "sine" -> new WaveformReader(point).smooth(false);
      case "rotating" -> new WaveformReader(point).smooth(true);
      default ->
          constant(point, PreciseField.speltOutIn(kind).orElseGet(() -> PreciseField.first(point)));
    };
  }

  private static Waveform constant(Point point, PreciseField field) {
    // The rates alone would blame a parameter that the workflow does not have.
    for (Parameter<Double> source : List.of(Field.FORCE, Field.APPLIED)) {
      if (point.find(source).isPresent()) {
        new WaveformReader(point).checkRates(field, source, "");
      }
    }
    return Waveform.constant(field);
  }

  private Waveform pulsed() {
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    BigDecimal strength = FieldStrength.FIRST.at(point);
    double swing = point.get(Drive.SWING);
    return alternating(
        new PreciseField(strength, direction.plus(swing)),
        new PreciseField(strength, direction.plus(-swing)),
        new BigDecimal("0.5"),
        FieldStrength.FIRST.given(point));
  }

  private Waveform ratchet() {
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    BigDecimal strength = FieldStrength.FIRST.at(point);
    BigDecimal share = share();
    BigDecimal back =
        strength.multiply(share).divide(BigDecimal.ONE.subtract(share), MoveRates.DIGITS);
    return alternating(
        new PreciseField(strength, direction),
        new PreciseField(back, direction.plus(180)),
        share,
        Alternation.SHARE);
  }

  private Waveform twoField() {
    var second =
        new PreciseField(FieldStrength.SECOND.at(point), Angle.of(point.get(Drive.SECOND_ANGLE)));
    return alternating(
        PreciseField.first(point), second, share(), FieldStrength.SECOND.given(point));
  }

  private Waveform sequence() {
    StepList steps = StepList.read(point.get(Drive.STEPS));
    List<PreciseField> fields = steps.fields();
    for (int step = 0; step < fields.size(); step++) {
      checkRates(fields.get(step), Drive.STEPS, "in step " + (step + 1) + ", ");
    }
    Waveform waveform = switching(fields, steps.shares());
    return waveform.isConstant() ? Waveform.constant(fields.get(0)) : waveform;
  }

  private Waveform smooth(boolean rotating) {
    var wave =
        new Wave(
            rotating,
            rotating
                ? new PreciseField(FieldStrength.FIRST.at(point), Angle.of(0))
                : PreciseField.first(point),
            new PreciseField(
                TypedNumbers.shortest(point.get(Drive.BIAS)),
                Angle.of(point.get(Island.DIRECTION))));
    checkRates(wave.amplitude(), FieldStrength.FIRST.given(point), "");
    checkRates(wave.bias(), Drive.BIAS, "");
    double work = kinetics.inKT(wave.amplitude().strength().abs()).doubleValue();
    int count = work < GENTLE ? FEW_SAMPLES : MANY_SAMPLES;
    List<PreciseField> samples = wave.samples(count);
    samples.forEach(it -> checkRates(it, FieldStrength.FIRST.given(point), "at its peak, "));
    BigDecimal share = BigDecimal.ONE.divide(BigDecimal.valueOf(count), MoveRates.DIGITS);
    return timed(
        samples, Collections.nCopies(count, share), wave.strongest(), true, Optional.of(wave));
  }

  private BigDecimal share() {
    return TypedNumbers.shortest(point.get(Alternation.SHARE));
  }

  /** It blames {@code behindSecond} if the second field is too strong. */
  private Waveform alternating(
      PreciseField first, PreciseField second, BigDecimal share, Parameter<?> behindSecond) {
    checkRates(first, FieldStrength.FIRST.given(point), "");
    checkRates(second, behindSecond, "in the second phase, ");
    return switching(List.of(first, second), List.of(share, BigDecimal.ONE.subtract(share)));
  }

  private Waveform switching(List<PreciseField> fields, List<BigDecimal> shares) {
    BigDecimal strongest =
        fields.stream().map(it -> it.strength().abs()).max(Comparator.naturalOrder()).orElseThrow();
    boolean periodic = point.get(Alternation.SWITCHING).equals("periodic");
    return timed(fields, shares, strongest, periodic, Optional.empty());
  }

  /** Adds the clock. A bare period is in times of the fastest hop in the strongest field. */
  private Waveform timed(
      List<PreciseField> fields,
      List<BigDecimal> shares,
      BigDecimal strongest,
      boolean periodic,
      Optional<Wave> wave) {
    Quantity typed = point.get(Alternation.PERIOD);
    BigDecimal lowest = kinetics.lowestBarrier();
    double kT = Rates.BOLTZMANN * kinetics.temperature();
    double unit =
        typed.hasUnit()
            ? attemptFrequency()
            : StrictMath.exp((lowest.doubleValue() - strongest.doubleValue()) / kT);
    double period = typed.value() * unit;
    if (typed.value() == 0 || Double.isInfinite(typed.value())) {
      return new Waveform(fields, shares, period, BigDecimal.ZERO, periodic, wave);
    }
    if (!shares.stream().allMatch(share -> STAYS.contains(share.doubleValue() * period))) {
      throw new InvalidValueException(
          Alternation.PERIOD,
          "a field would last less than 1e-150 or more than 1e150 inverse attempt frequencies",
          "write 0 or .inf for the two limits of the period");
    }
    BigDecimal preciseUnit =
        typed.hasUnit()
            ? TypedNumbers.shortest(unit)
            : DoubleDouble.exp(kinetics.inKT(lowest.subtract(strongest))).decimal();
    BigDecimal precise =
        TypedNumbers.shortest(typed.value()).multiply(preciseUnit, MoveRates.DIGITS);
    return new Waveform(fields, shares, period, precise, periodic, wave);
  }

  private void checkRates(PreciseField field, Parameter<?> source, String when) {
    try {
      var unused = kinetics.ratesIn(field);
    } catch (InvalidValueException outOfRange) {
      if (!outOfRange.parameter().equals(Field.STRENGTH)) {
        throw outOfRange;
      }
      throw new InvalidValueException(source, when + outOfRange.getMessage(), outOfRange.cure());
    }
  }

  private double attemptFrequency() {
    return point
        .find(Island.ATTEMPT_FREQUENCY)
        .orElseThrow(
            () ->
                new InvalidValueException(
                    Alternation.PERIOD,
                    "a period with a unit needs attempt_frequency",
                    "add it to the parameters, as in attempt_frequency: 10 THz, or drop the unit"));
  }
}
