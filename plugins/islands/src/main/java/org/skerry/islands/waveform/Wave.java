package org.skerry.islands.waveform;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.islands.Angle;
import org.skerry.islands.PreciseField;
import org.skerry.islands.rates.MoveRates;
import org.skerry.markov.TypedNumbers;

/**
 * A field that changes smoothly: one that swings or turns, on top of a constant one.
 *
 * @param rotating whether the first part turns anticlockwise from its angle, or else swings as a
 *     sine along it
 * @param amplitude the strength and the angle of that part
 */
@Internal
public record Wave(boolean rotating, PreciseField amplitude, PreciseField bias) {
  /** The field at a part of the period, from 0 to 1. */
  public PreciseField at(double turns) {
    return at(new Angle(new BigDecimal(turns).multiply(BigDecimal.valueOf(360))));
  }

  /** The field at a phase angle. The symmetries of the wave hold to the last digit. */
  public PreciseField at(Angle phase) {
    BigDecimal strength = amplitude.strength();
    return withBias(
        rotating
            ? new PreciseField(
                strength, new Angle(amplitude.angle().degrees().add(phase.degrees())))
            : new PreciseField(
                strength.multiply(phase.sin().decimal(), MoveRates.DIGITS), amplitude.angle()));
  }

  /** What no field of the wave exceeds, in eV. */
  public BigDecimal strongest() {
    return amplitude.strength().abs().add(bias.strength().abs());
  }

  /** The fields at equal steps from the start of the period; their number must divide 360. */
  List<PreciseField> samples(int count) {
    return IntStream.range(0, count).mapToObj(k -> at(Angle.of(k * 360.0 / count))).toList();
  }

  private PreciseField withBias(PreciseField part) {
    if (bias.strength().signum() == 0) {
      return part;
    }
    var offset = new Angle(part.angle().degrees().subtract(bias.angle().degrees()));
    BigDecimal along =
        bias.strength().add(part.strength().multiply(offset.cos().decimal()), MoveRates.DIGITS);
    double across = part.strength().doubleValue() * offset.sin().high();
    if (across == 0) {
      return new PreciseField(along, bias.angle());
    }
    // An angle within 90° of the bias, so that the opposite field has the same one.
    double sign = along.signum() < 0 ? -1 : 1;
    double x = Math.abs(along.doubleValue());
    return new PreciseField(
        TypedNumbers.shortest(sign * StrictMath.hypot(x, across)),
        bias.angle().plus(StrictMath.toDegrees(StrictMath.atan2(sign * across, x))));
  }
}
