package org.skerry.islands;

import java.util.List;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.api.Range;
import org.skerry.api.Settings;
import org.skerry.api.Unit;

/**
 * A constant force on every atom.
 *
 * @param strength E = F·a/2 in eV, by which a force F lowers the barrier of a hop of length a along
 *     it
 */
public record Field(double strength, Angle angle) implements Drive {

  public static final Parameter<Double> STRENGTH =
      Parameter.number(
          "field",
          "E = F·a/2, half the work of the force F on an atom over a lattice constant a",
          Island.ELECTRONVOLT,
          Range.FINITE);

  public static final Parameter<Double> FORCE =
      Parameter.number(
          "force",
          "force F on an atom, in place of field; it needs lattice_constant",
          Island.FORCE_UNIT,
          Range.FINITE);

  @Internal
  public static final Parameter<Double> APPLIED =
      Parameter.number(
              "applied_field",
              "electric field, in place of field; it needs effective_charge and lattice_constant",
              Island.ELECTRIC_FIELD_UNIT,
              Range.FINITE)
          .warnIfBare("write the unit, as in 0.1 V/nm or 100 V/cm");

  @Internal
  public static final Parameter<Double> CHARGE =
      Parameter.number(
          "effective_charge",
          "Z*, by which an applied field gives the force Z*·e·field on an atom",
          Unit.of("e"),
          Range.FINITE);

  public static final Parameter<Double> ANGLE =
      Parameter.number(
          "field_angle", "angle of the field from the x axis", Island.DEGREE, Range.FINITE);

  public static final Parameter<Double> OFFSET =
      Parameter.number(
          "field_offset",
          "angle of the field from the direction; 0 if neither angle is given",
          Island.DEGREE,
          Range.FINITE);

  /** All that {@link #at} may read. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(
          STRENGTH,
          ANGLE,
          OFFSET,
          Island.DIRECTION,
          FORCE,
          APPLIED,
          CHARGE,
          Island.LATTICE_CONSTANT);

  /**
   * The field at a point. Where {@link #STRENGTH} is given it does not look at {@link #FORCE}, so a
   * plugin that leaves that undeclared works with {@code field}.
   */
  public static Field at(Settings settings) {
    return settings
        .find(STRENGTH)
        .map(strength -> new Field(strength, PreciseField.angle(settings)))
        .orElseGet(() -> PreciseField.first(settings).rounded());
  }

  /** Whether the field is its own mirror image in a line that is a mirror of the lattice too. */
  public boolean isSymmetricAbout(Angle line) {
    return line.isMirrorLine() && (strength == 0 || angle.isParallelTo(line));
  }

  @Override
  public List<Field> fields() {
    return List.of(this);
  }

  Field mirroredIn(Angle line) {
    return new Field(
        strength, new Angle(line.degrees().add(line.degrees()).subtract(angle.degrees())));
  }

  /** Whether the two are the same force, however they are written. */
  boolean actsLike(Field other) {
    return (strength == 0 && other.strength == 0)
        || (strength == other.strength && angle.equals(other.angle))
        || (strength == -other.strength && angle.equals(other.angle.plus(180)));
  }

  @Override
  public boolean forbidsDriftAlong(Angle direction) {
    return strength == 0 || isSymmetricAbout(direction.plus(90));
  }
}
