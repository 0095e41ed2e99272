package org.skerry.islands;

import java.util.List;
import java.util.stream.Stream;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.api.Point;
import org.skerry.api.Range;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.waveform.Waveform;

/** What pushes an island: one constant {@link Field}, or an {@link Alternation} of two. */
public sealed interface Drive permits Field, Alternation {
  Parameter<String> KIND =
      Parameter.choice(
              "drive",
              "how the field changes in time",
              List.of("constant", "pulsed", "ratchet", "two-field", "sequence", "sine", "rotating"))
          .byDefault("constant");

  Parameter<Double> SWING =
      Parameter.number(
          "swing",
          "angle of a pulsed field to either side of the direction",
          Island.DEGREE,
          Range.FINITE);

  Parameter<Double> SECOND_STRENGTH =
      Parameter.number(
          "second_field", "E = F·a/2 of the second field", Island.ELECTRONVOLT, Range.FINITE);

  Parameter<Double> SECOND_FORCE =
      Parameter.number(
          "second_force",
          "force F of the second field, in place of second_field",
          Island.FORCE_UNIT,
          Range.FINITE);

  @Internal
  Parameter<Double> SECOND_APPLIED =
      Parameter.number(
              "second_applied_field",
              "electric field of the second phase, in place of second_field",
              Island.ELECTRIC_FIELD_UNIT,
              Range.FINITE)
          .warnIfBare("write the unit, as in 0.1 V/nm or 100 V/cm");

  Parameter<Double> SECOND_ANGLE =
      Parameter.number(
          "second_field_angle",
          "angle of the second field from the x axis",
          Island.DEGREE,
          Range.FINITE);

  @Internal
  Parameter<Object> STEPS =
      Parameter.structure("steps", "the fields of a sequence, each as {field, angle, share}");

  @Internal
  Parameter<Double> BIAS =
      Parameter.number(
              "bias",
              "E of a constant field along the direction, beside a sine or a rotating field",
              Island.ELECTRONVOLT,
              Range.FINITE)
          .byDefault(0.0);

  /** All that {@link #at} may read. */
  static List<Parameter<?>> parameters() {
    Stream<Parameter<?>> own =
        Stream.of(
            Field.STRENGTH,
            Field.FORCE,
            Field.APPLIED,
            Field.CHARGE,
            Field.ANGLE,
            Field.OFFSET,
            Island.DIRECTION,
            KIND,
            SWING,
            SECOND_STRENGTH,
            SECOND_FORCE,
            SECOND_APPLIED,
            SECOND_ANGLE,
            STEPS,
            BIAS,
            Alternation.SHARE,
            Alternation.PERIOD,
            Alternation.SWITCHING,
            Island.ATTEMPT_FREQUENCY,
            Island.LATTICE_CONSTANT);
    return Stream.concat(Kinetics.PARAMETERS.stream(), own).distinct().toList();
  }

  /**
   * The drive at a point. It reads only the parameters that apply to its kind.
   *
   * @throws org.skerry.api.InvalidValueException if the field changes smoothly, or has more than
   *     two steps
   */
  static Drive at(Point point) {
    return Waveform.at(point).rounded();
  }

  /** The one or two fields, in the order in which they act. */
  List<Field> fields();

  /** Whether symmetry makes the mean velocity along a direction exactly zero. */
  boolean forbidsDriftAlong(Angle direction);
}
