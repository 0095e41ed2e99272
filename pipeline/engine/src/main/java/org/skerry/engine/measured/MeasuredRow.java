package org.skerry.engine.measured;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Place;

/**
 * What was measured at one point.
 *
 * @param parameters as a workflow would give them, and {@code case} if the row names one. An empty
 *     cell is a null value, which leaves its parameter out
 * @param cells all of the row, with the names and in the units of the results table
 */
@Internal
public record MeasuredRow(
    Place place,
    Map<String, Node> parameters,
    List<Measurement> values,
    Map<String, Object> cells) {
  /** A value and its standard error, in the unit of their column. */
  @Internal
  public record Measurement(Column column, double value, OptionalDouble stderr) {}
}
