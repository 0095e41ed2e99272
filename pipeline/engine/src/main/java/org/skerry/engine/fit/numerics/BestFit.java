package org.skerry.engine.fit.numerics;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.special.Gamma;
import org.skerry.api.Internal;
import org.skerry.engine.fit.numerics.FittedModel.Prediction;

/**
 * Where a fit ended, and how well the data fix that place.
 *
 * @param parameters in the order of the unknowns, as are the correlations
 * @param predictions the model's value for each datum
 * @param worstNoise the largest numerical error among those, in standard errors of its datum
 * @param curved whether χ² is so far from a parabola that the errors are only a guide
 */
@Internal
public record BestFit(
    boolean converged,
    int evaluations,
    double chiSquared,
    int degreesOfFreedom,
    List<FittedValue> parameters,
    List<double[]> correlations,
    List<Combination> combinations,
    List<Prediction> predictions,
    double worstNoise,
    boolean curved,
    ErrorEllipsoid errors) {
  /** A value with its 95% interval. The error is infinite if the data leave the value open. */
  @Internal
  public record FittedValue(
      Unknown unknown, double value, double stderr, double low, double high) {}

  /**
   * A sum of unknowns that the data fix far better than its terms.
   *
   * @param terms the names of those
   * @param alone whether the data say little or nothing of the terms themselves
   */
  @Internal
  public record Combination(
      String formula, List<String> terms, double value, double stderr, boolean alone) {}

  /** The chance of a larger χ², if the model and the errors are right. */
  public OptionalDouble pValue() {
    return degreesOfFreedom > 0 && Double.isFinite(chiSquared)
        ? OptionalDouble.of(Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, chiSquared / 2))
        : OptionalDouble.empty();
  }
}
