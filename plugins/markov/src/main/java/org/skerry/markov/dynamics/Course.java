package org.skerry.markov.dynamics;

import org.apache.commons.math3.linear.RealMatrix;

/**
 * What becomes of a vector during one phase: of a distribution as time runs on from the start, or
 * of a function's expected value as it runs back from the end.
 *
 * @param damped the phase's generator in the basis, in the form that {@link Exponential} takes
 * @param change the vector afterwards less the vector before, free of cancellation
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
record Course(
    double[] before, Arnoldi basis, RealMatrix damped, double[] change, double[] meanCoordinates) {

  double[] after() {
    return Metric.plus(before, 1, change);
  }

  /** The average over the phase. */
  double[] mean() {
    return basis.combine(meanCoordinates);
  }
}
