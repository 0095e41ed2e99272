package org.skerry.islands.rates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.api.InvalidValueException;
import org.skerry.islands.Barrier;
import org.skerry.islands.Field;
import org.skerry.islands.Island;
import org.skerry.islands.PreciseField;
import org.skerry.islands.Rates;
import org.skerry.islands.surface.Projection;
import org.skerry.islands.surface.Site;
import org.skerry.markov.DoubleDouble;

/**
 * The rate prefactor·exp((E·s − barrier) / kT) of every class of move in one field, in attempt
 * frequencies. Here s is the summed step of the atoms along the field. A class without a barrier
 * has the rate 0, and whoever meets a move of it must call {@link Kinetics#requireBarriers}.
 */
@Internal
public final class MoveRates {
  /** For the exponents, so that only the last steps round to the 31 digits of a rate. */
  public static final MathContext DIGITS = new MathContext(40);

  /** Beyond e to this power, a rate and its rounding error no longer both fit into doubles. */
  private static final double LARGEST_EXPONENT = 650;

  private final Kinetics kinetics;

  /** E·s / kT for a step of one column, and of one row. */
  private final BigDecimal perColumn;

  private final BigDecimal perRow;

  /** Planning only checks the range of the rates, so their factors are worked out on demand. */
  private final Map<Barrier, DoubleDouble> thermal = new ConcurrentHashMap<>();

  private final Map<Site, DoubleDouble> bias = new ConcurrentHashMap<>();

  MoveRates(Kinetics kinetics, PreciseField field) {
    this.kinetics = kinetics;
    BigDecimal force = kinetics.inKT(field.strength());
    Projection along = kinetics.surface().along(field.angle());
    perColumn = force.multiply(along.perColumn().decimal(), DIGITS);
    perRow = force.multiply(along.perRow().decimal(), DIGITS);
    checkRange(field);
  }

  private void checkRange(PreciseField field) {
    double steepest = 0;
    for (ClassBarriers.Rounded barrier : kinetics.barriers().distinct()) {
      double exponent = barrier.energy() / (Rates.BOLTZMANN * kinetics.temperature());
      steepest = Math.max(steepest, Math.abs(exponent) + Math.abs(barrier.logOfPrefactor()));
      if (!(steepest <= LARGEST_EXPONENT)) {
        throw new InvalidValueException(
            Island.TEMPERATURE,
            outOfRange("a barrier", barrier.energy()),
            "temperatures are in K and energies in eV; write meV after a number that is in meV");
      }
    }
    double column = perColumn.doubleValue();
    double row = perRow.doubleValue();
    double mostWork = 0;
    for (Site step : kinetics.barriers().steps()) {
      mostWork = Math.max(mostWork, Math.abs(step.i() * column + step.j() * row));
    }
    if (!(steepest + mostWork <= LARGEST_EXPONENT)) {
      throw new InvalidValueException(
          Field.STRENGTH,
          outOfRange("a field", field.strength().doubleValue()),
          "the field E = F·a/2 is in eV, and realistic below 0.1; 60 meV is 0.06");
    }
  }

  private String outOfRange(String what, double energy) {
    return String.format(
        Locale.ROOT,
        "with %s of %s eV at %s K, the rates would overflow or underflow",
        what,
        energy,
        kinetics.temperature());
  }

  /** The rate of each class, rounded to a double. */
  public double[] rounded() {
    return IntStream.range(0, kinetics.moves().classes())
        .mapToDouble(moveClass -> of(moveClass).high())
        .toArray();
  }

  public DoubleDouble of(int moveClass) {
    Site step = kinetics.moves().atomStep(moveClass);
    return resting(moveClass).times(bias.computeIfAbsent(step, this::bias));
  }

  /** The rate that a move would have without the field. */
  public DoubleDouble resting(int moveClass) {
    return kinetics
        .barrier(moveClass)
        .map(it -> thermal.computeIfAbsent(it, this::thermal))
        .orElse(DoubleDouble.ZERO);
  }

  private DoubleDouble thermal(Barrier barrier) {
    return DoubleDouble.exp(kinetics.inKT(barrier.energy()).negate())
        .times(DoubleDouble.of(barrier.prefactor()));
  }

  private DoubleDouble bias(Site step) {
    BigDecimal alongRow = perColumn.multiply(new BigDecimal(step.i()));
    return DoubleDouble.exp(alongRow.add(perRow.multiply(new BigDecimal(step.j())), DIGITS));
  }
}
