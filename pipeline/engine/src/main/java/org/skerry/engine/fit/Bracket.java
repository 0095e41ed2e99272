package org.skerry.engine.fit;

import java.util.ArrayList;
import java.util.List;
import org.skerry.engine.fit.numerics.Coordinate;
import org.skerry.engine.fit.numerics.Unknown;

/**
 * The values a little below and above a place in one unknown, as far as its bounds allow.
 *
 * @param distance between the two, on the unknown's scale
 */
record Bracket(List<Double> low, List<Double> high, double distance) {
  /** Takes the step as a part of the unknown's {@link Unknown#foldingStep}. */
  static Bracket of(List<Unknown> unknowns, int index, List<Double> values, double step) {
    Unknown unknown = unknowns.get(index);
    Coordinate scale = unknown.coordinate();
    double place = scale.place(values.get(index));
    double reach = step * unknown.foldingStep(values.get(index));
    List<Double> low = new ArrayList<>(values);
    List<Double> high = new ArrayList<>(values);
    low.set(index, scale.value(place - reach));
    high.set(index, scale.value(place + reach));
    return new Bracket(low, high, scale.place(high.get(index)) - scale.place(low.get(index)));
  }
}
