package org.skerry.islands;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.UnaryOperator;
import org.skerry.api.Changes;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Point;
import org.skerry.api.Quantity;
import org.skerry.api.Range;
import org.skerry.api.Unit;

/**
 * Two fields that take turns. Phase 0 is that of the first field, and phase 1 that of the second.
 *
 * @param share the part of the period that the first field has
 * @param period unscaled, in inverse attempt frequencies; it may be 0 or infinite
 * @param periodic whether the field flips on a fixed clock, and not at random
 */
public record Alternation(Field first, Field second, double share, double period, boolean periodic)
    implements Drive {

  public static final Parameter<Double> SHARE =
      Parameter.number(
          "share",
          "part of the period that the first field has",
          Unit.NONE,
          Range.above(0).below(1));

  public static final Parameter<Quantity> PERIOD =
      Parameter.quantity(
          "period",
          "period of two fields: in times of the fastest hop if bare, or a time with its unit",
          Unit.of("s")
              .or("ms", "1e-3")
              .or("us", "1e-6")
              .or("µs", "1e-6")
              .or("μs", "1e-6")
              .or("ns", "1e-9")
              .or("ps", "1e-12")
              .or("fs", "1e-15"),
          Range.atLeast(0).atMost(Double.POSITIVE_INFINITY));

  public static final Parameter<String> SWITCHING =
      Parameter.choice(
              "switching",
              "whether the field flips at random or on a fixed clock",
              List.of("markov", "periodic"))
          .byDefault("markov")
          .alwaysShown();

  /** A stay and its inverse must both be far from the ends of the doubles. */
  private static final Range STAYS = Range.above(1e-150).below(1e150);

  static Alternation pulsed(Point point) {
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    double strength = point.get(Field.STRENGTH);
    double swing = point.get(SWING);
    return timed(
        point,
        new Field(strength, direction.plus(swing)),
        new Field(strength, direction.plus(-swing)),
        0.5,
        Field.STRENGTH);
  }

  static Alternation ratchet(Point point) {
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    double strength = point.get(Field.STRENGTH);
    BigDecimal share = BigDecimal.valueOf(point.get(SHARE));
    BigDecimal back =
        BigDecimal.valueOf(strength)
            .multiply(share)
            .divide(BigDecimal.ONE.subtract(share), MathContext.DECIMAL128);
    return timed(
        point,
        new Field(strength, direction),
        new Field(back.doubleValue(), direction.plus(180)),
        share.doubleValue(),
        SHARE);
  }

  static Alternation twoField(Point point) {
    Field second = new Field(point.get(SECOND_STRENGTH), Angle.of(point.get(SECOND_ANGLE)));
    return timed(point, Field.at(point), second, point.get(SHARE), SECOND_STRENGTH);
  }

  /** Adds the clock, and blames {@code behindSecond} if the second field is too strong. */
  private static Alternation timed(
      Point point, Field first, Field second, double share, Parameter<?> behindSecond) {
    RateLaw law = point.get(RateLaw.ROLE);
    double temperature = point.get(Island.TEMPERATURE);
    var unused = new Rates(law, temperature, first);
    try {
      unused = new Rates(law, temperature, second);
    } catch (InvalidValueException tooStrong) {
      throw new InvalidValueException(
          behindSecond, "in the second phase, " + tooStrong.getMessage(), tooStrong.cure());
    }
    Quantity typed = point.get(PERIOD);
    double strongest = Math.max(Math.abs(first.strength()), Math.abs(second.strength()));
    double unit =
        typed.hasUnit()
            ? attemptFrequency(point)
            : StrictMath.exp((lowestBarrier(law) - strongest) / (Rates.BOLTZMANN * temperature));
    boolean periodic = point.get(SWITCHING).equals("periodic");
    var drive = new Alternation(first, second, share, typed.value() * unit, periodic);
    boolean limit = typed.value() == 0 || Double.isInfinite(typed.value());
    if (!limit && !(STAYS.contains(drive.stay(0)) && STAYS.contains(drive.stay(1)))) {
      throw new InvalidValueException(
          PERIOD,
          "a field would last less than 1e-150 or more than 1e150 inverse attempt frequencies",
          "write 0 or .inf for the two limits of the period");
    }
    return drive;
  }

  private static double attemptFrequency(Point point) {
    return point
        .find(Island.ATTEMPT_FREQUENCY)
        .orElseThrow(
            () ->
                new InvalidValueException(
                    PERIOD,
                    "a period with a unit needs attempt_frequency",
                    "add it to the parameters, as in attempt_frequency: 10 THz, or drop the unit"));
  }

  private static double lowestBarrier(RateLaw law) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int bonds = 0; bonds < 16; bonds++) {
      lowest = Math.min(lowest, law.barrier(bonds / 4, bonds % 4).doubleValue());
    }
    return lowest;
  }

  @Override
  public List<Field> fields() {
    return List.of(first, second);
  }

  /** The part of the period that a phase has. */
  public double share(int phase) {
    return phase == 0 ? share : BigDecimal.ONE.subtract(BigDecimal.valueOf(share)).doubleValue();
  }

  /** How long a phase lasts, exactly or on average, in inverse attempt frequencies. */
  public double stay(int phase) {
    return share(phase) * period;
  }

  /** Whether one Markov chain describes the drive: that of the mean rates, or the doubled one. */
  public boolean isOneChain() {
    return period == 0 || (!periodic && Double.isFinite(period));
  }

  /** Leads to the point at which the field of one phase acts for ever. */
  public Changes frozenIn(int phase) {
    Field field = fields().get(phase);
    return Changes.none()
        .with(KIND, "constant")
        .with(Field.STRENGTH, field.strength())
        .with(Field.ANGLE, field.angle().degrees().doubleValue())
        .without(Field.OFFSET);
  }

  /** Whether each field is its own image in a mirror of the lattice. */
  public boolean isSymmetricAbout(Angle line) {
    return first.isSymmetricAbout(line) && second.isSymmetricAbout(line);
  }

  /** Whether a mirror of the lattice turns each phase into the other. */
  public boolean isSwappedByMirrorIn(Angle line) {
    return line.isMirrorLine() && isSwappedBy(field -> field.mirroredIn(line));
  }

  private boolean isSwappedBy(UnaryOperator<Field> symmetry) {
    return share == 0.5 && symmetry.apply(first).actsLike(second);
  }

  @Override
  public boolean forbidsDriftAlong(Angle direction) {
    return (first.forbidsDriftAlong(direction) && second.forbidsDriftAlong(direction))
        || isSwappedByMirrorIn(direction.plus(90))
        || isSwappedBy(field -> new Field(-field.strength(), field.angle()));
  }

  /** Whether symmetry gives the two fields, each on its own, one velocity along a direction. */
  public boolean driftsEquallyAlong(Angle direction) {
    return first.actsLike(second)
        || (first.forbidsDriftAlong(direction) && second.forbidsDriftAlong(direction))
        || (direction.isMirrorLine() && first.mirroredIn(direction).actsLike(second));
  }
}
