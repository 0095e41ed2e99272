package org.skerry.engine.fit.numerics;

import java.util.List;
import org.skerry.api.Internal;

/** Computes what was measured. */
@Internal
@FunctionalInterface
public interface FittedModel {
  /**
   * One for each measurement, given a value for each unknown.
   *
   * @throws Failure if the model has no result there
   */
  List<Prediction> at(List<Double> values);

  /** The same where the gradients are not needed, and may be anything. */
  default List<Prediction> withoutGradients(List<Double> values) {
    return at(values);
  }

  /**
   * A computed value.
   *
   * @param error its numerical error
   * @param gradient by the place of each unknown on its scale
   */
  @Internal
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Prediction(double value, double error, double[] gradient) {}

  /** The model has no result at some values. The message says why. */
  @Internal
  final class Failure extends RuntimeException {
    public Failure(String reason) {
      super(reason);
    }
  }
}
