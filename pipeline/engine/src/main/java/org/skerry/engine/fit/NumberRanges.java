package org.skerry.engine.fit;

import java.util.HashMap;
import java.util.Map;
import org.skerry.api.Range;
import org.skerry.engine.fit.numerics.Coordinate;
import org.skerry.engine.plan.FurtherPoints;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.ModelNumber;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.WorkflowException;

/** The values that a number of the model can have. */
final class NumberRanges {
  private static final double SLIGHTLY_NEGATIVE = -1e-3;

  private NumberRanges() {}

  /** Nothing declares the range of a number in a list, so the plugins are asked about its sign. */
  static Range of(ModelNumber number, Plan plan, Plan.Source point) {
    return number
        .range()
        .orElseGet(
            () ->
                accepts(number, SLIGHTLY_NEGATIVE, number.unit(), plan, point)
                    ? Range.FINITE
                    : accepts(number, 0, number.unit(), plan, point)
                        ? Range.atLeast(0)
                        : Range.above(0));
  }

  /** Likewise they are asked whether they take a value of it with a unit. */
  static String unitOf(ModelNumber number, double value, Plan plan, Plan.Source point) {
    return number
        .likelyUnit()
        .filter(unit -> accepts(number, value, unit, plan, point))
        .orElse(number.unit());
  }

  /** The linear scale of a range. */
  static Coordinate coordinate(Range range) {
    boolean openBelow = !range.includesLow() && Double.isFinite(range.low());
    boolean openAbove = !range.includesHigh() && Double.isFinite(range.high());
    return new Coordinate(
        false,
        openBelow ? Math.nextUp(range.low()) : range.low(),
        openAbove ? Math.nextDown(range.high()) : range.high());
  }

  private static boolean accepts(
      ModelNumber number, double value, String unit, Plan plan, Plan.Source point) {
    Map<String, Node> typed = new HashMap<>(point.typed());
    try {
      number.setIn(typed, value, unit);
      var unused = new FurtherPoints(plan).point(point.of(), typed);
      return true;
    } catch (WorkflowException refused) {
      return false;
    }
  }
}
