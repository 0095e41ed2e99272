package org.skerry.islands.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.skerry.markov.Bounded;

/**
 * The long-time averages of an island under any drive; {@link Solutions} says how they come about.
 *
 * @param probability of each shape
 * @param worstError of any one probability, relative to it; infinite if it is not known
 * @param inSecondField the share of each shape's time in which the second field acts
 * @param diffusion empty where it has no limit
 * @param flows dv / d ln rate for the code of each class of move, and last for the switching
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
record Solution(
    double[] probability,
    double probabilityError,
    double worstError,
    IntToDoubleFunction inSecondField,
    Bounded velocity,
    Bounded transverseVelocity,
    Optional<Bounded> diffusion,
    Supplier<List<Bounded>> flows) {

  /** The probability of some shapes, with its error. */
  Bounded bounded(double probability) {
    return new Bounded(probability, Math.min(probabilityError, worstError * probability));
  }
}
