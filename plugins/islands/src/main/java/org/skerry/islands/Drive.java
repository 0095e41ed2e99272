package org.skerry.islands;

import java.util.List;
import org.skerry.api.Parameter;
import org.skerry.api.Point;
import org.skerry.api.Range;

/** What pushes an island: one constant {@link Field}, or an {@link Alternation} of two. */
public sealed interface Drive permits Field, Alternation {
  Parameter<String> KIND =
      Parameter.choice(
              "drive",
              "how the field changes in time",
              List.of("constant", "pulsed", "ratchet", "two-field"))
          .byDefault("constant");

  Parameter<Double> SWING =
      Parameter.number(
          "swing",
          "angle of a pulsed field to either side of the direction",
          Island.DEGREE,
          Range.FINITE);

  Parameter<Double> SECOND_STRENGTH =
      Parameter.number(
          "second_field", "strength of the second field", Island.ELECTRONVOLT, Range.FINITE);

  Parameter<Double> SECOND_ANGLE =
      Parameter.number(
          "second_field_angle",
          "angle of the second field from the x axis",
          Island.DEGREE,
          Range.FINITE);

  /** All that {@link #at} may read. */
  static List<Parameter<?>> parameters() {
    return List.of(
        Island.TEMPERATURE,
        Field.STRENGTH,
        Field.ANGLE,
        Field.OFFSET,
        Island.DIRECTION,
        KIND,
        SWING,
        SECOND_STRENGTH,
        SECOND_ANGLE,
        Alternation.SHARE,
        Alternation.PERIOD,
        Alternation.SWITCHING,
        Island.ATTEMPT_FREQUENCY);
  }

  /** The drive at a point. It reads only the parameters that apply to its kind. */
  static Drive at(Point point) {
    return switch (point.get(KIND)) {
      case "pulsed" -> Alternation.pulsed(point);
      case "ratchet" -> Alternation.ratchet(point);
      case "two-field" -> Alternation.twoField(point);
      default -> Field.at(point);
    };
  }

  /** The one or two fields, in the order in which they act. */
  List<Field> fields();

  /** Whether symmetry makes the mean velocity along a direction exactly zero. */
  boolean forbidsDriftAlong(Angle direction);
}
