package org.skerry.engine.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.skerry.api.Derivatives.Coefficients;
import org.skerry.api.Derivatives.Slopes;
import org.skerry.engine.plan.Job;
import org.skerry.engine.workflow.ModelNumber;

/** Turns the derivatives of a result by the model's coefficients into that by a parameter. */
final class ChainRule {
  /** The coefficients are linear in a barrier or a field, and elsewhere this is right to 1e-9. */
  static final double STEP = 1e-4;

  /** The most error of a slope, relative to what the coefficient that changes most could do. */
  private static final double ACCURACY = 1e-4;

  private ChainRule() {}

  /**
   * Empty if the number acts in some other way too, or if the derivatives are too uncertain.
   *
   * @param plan gives the job of the coefficients at some values
   */
  static OptionalDouble slope(
      Slopes slopes, ModelNumber number, Bracket ends, Function<List<Double>, Job> plan) {
    Job below = plan.apply(ends.low());
    if (!(below.task() instanceof Coefficients low)
        || !(plan.apply(ends.high()).task() instanceof Coefficients high)
        || !below.allSettings().containsKey(number.key())
        || !low.layout().equals(high.layout())
        || low.values().length != slopes.slopes().length) {
      return OptionalDouble.empty();
    }
    double slope = 0;
    double error = 0;
    double steepest = 0;
    for (int k = 0; k < slopes.slopes().length; k++) {
      double change = (high.values()[k] - low.values()[k]) / ends.distance();
      slope += slopes.slopes()[k] * change;
      // In a weak field v is a small difference of large flows, and the last digit of a rate
      // counts.
      double rounding = Math.ulp(Math.max(1, Math.abs(low.values()[k]))) / ends.distance();
      error += slopes.errors()[k] * Math.abs(change) + Math.abs(slopes.slopes()[k]) * rounding;
      steepest = Math.max(steepest, Math.abs(change));
    }
    double size = Math.max(Math.abs(slope), steepest * Math.abs(slopes.value()));
    return error <= ACCURACY * size ? OptionalDouble.of(slope) : OptionalDouble.empty();
  }
}
