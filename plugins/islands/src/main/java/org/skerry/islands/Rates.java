package org.skerry.islands;

import java.math.BigDecimal;
import java.util.Locale;
import org.skerry.api.InvalidValueException;
import org.skerry.markov.DoubleDouble;

/**
 * The rate exp((work of the field − barrier) / kT) of every class of move, in attempt frequencies.
 * The exact method and Monte Carlo both take their rates from here.
 */
public final class Rates {
  /** Boltzmann's constant in eV/K. */
  public static final double BOLTZMANN = 8.617333262e-5;

  /** Beyond e to this power, a rate and its rounding error no longer both fit into doubles. */
  private static final double LARGEST_EXPONENT = 650;

  private static final int BOND_COUNTS = 4;

  private final DoubleDouble[][] thermal = new DoubleDouble[BOND_COUNTS][BOND_COUNTS];
  private final DoubleDouble[] bias = new DoubleDouble[MoveClass.HEADINGS];

  /**
   * Works out the rates at a temperature in K.
   *
   * @throws InvalidValueException if one of them would overflow or vanish
   */
  public Rates(RateLaw law, double temperature, Field field) {
    DoubleDouble kT = DoubleDouble.typed(BOLTZMANN).times(DoubleDouble.typed(temperature));
    double steepest = 0;
    for (int before = 0; before < BOND_COUNTS; before++) {
      for (int after = 0; after < BOND_COUNTS; after++) {
        BigDecimal barrier = law.barrier(before, after);
        DoubleDouble exponent = DoubleDouble.of(barrier).over(kT);
        if (!(Math.abs(exponent.high()) <= LARGEST_EXPONENT)) {
          throw new InvalidValueException(
              Island.TEMPERATURE,
              outOfRange("a barrier", barrier.doubleValue(), temperature),
              "temperatures are in K and energies in eV; write meV after a number that is in meV");
        }
        steepest = Math.max(steepest, Math.abs(exponent.high()));
        thermal[before][after] = exponent.negated().exp();
      }
    }
    DoubleDouble force = DoubleDouble.typed(field.strength()).over(kT);
    DoubleDouble forceX = force.times(field.angle().cos());
    DoubleDouble forceY = force.times(field.angle().sin());
    if (!(steepest + Math.abs(forceX.high()) + Math.abs(forceY.high()) <= LARGEST_EXPONENT)) {
      throw new InvalidValueException(
          Field.STRENGTH,
          outOfRange("a field", field.strength(), temperature),
          "the field is in eV per lattice constant, and realistic below 0.1; 60 meV is 0.06");
    }
    for (int heading = 0; heading < MoveClass.HEADINGS; heading++) {
      bias[heading] =
          forceX.times(MoveClass.dx(heading)).plus(forceY.times(MoveClass.dy(heading))).exp();
    }
  }

  private static String outOfRange(String what, double energy, double temperature) {
    return String.format(
        Locale.ROOT,
        "with %s of %s eV at %s K, the rates would overflow or underflow",
        what,
        energy,
        temperature);
  }

  public double of(MoveClass move) {
    return precisely(move).high();
  }

  public DoubleDouble precisely(MoveClass move) {
    return resting(move).times(bias[move.heading()]);
  }

  /** The rate that the move would have without the field. */
  public DoubleDouble resting(MoveClass move) {
    return thermal[move.before()][move.isCornerJump() ? 0 : move.after()];
  }
}
