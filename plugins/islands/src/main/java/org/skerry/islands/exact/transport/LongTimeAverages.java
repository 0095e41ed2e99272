package org.skerry.islands.exact.transport;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.skerry.api.Internal;
import org.skerry.markov.Bounded;

/**
 * The long-time averages of an island under any drive; {@link Averaging} says how they come about.
 *
 * @param probability of each shape
 * @param worstError of any one probability, relative to it; infinite if it is not known
 * @param diffusion empty where it has no limit
 * @param flows dv / d ln rate for each class of move, and last for the switching
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
@Internal
public record LongTimeAverages(
    double[] probability,
    double probabilityError,
    double worstError,
    PhaseShares phaseShares,
    Bounded velocity,
    Bounded transverseVelocity,
    Supplier<Optional<Bounded>> diffusion,
    Supplier<List<Bounded>> flows) {

  /** Covers the sums over the phases and over the images of a shape. */
  private static final double ROUNDING = 0x1p-48;

  /** The share of a shape's time that each phase has. */
  public interface PhaseShares {
    double of(int shape, int phase);
  }

  /** The probability of some shapes, with its error. */
  public Bounded bounded(double probability) {
    return new Bounded(probability, errorOf(probability, probabilityError, worstError));
  }

  static double errorOf(double probability, double probabilityError, double worstError) {
    double relative = worstError * probability;
    double error = relative > 0 ? Math.min(probabilityError, relative) : probabilityError;
    return error + ROUNDING * Math.abs(probability);
  }
}
