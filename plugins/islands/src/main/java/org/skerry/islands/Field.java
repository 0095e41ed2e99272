package org.skerry.islands;

import java.util.List;
import java.util.Optional;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Range;
import org.skerry.api.Settings;

/**
 * A constant force on every atom.
 *
 * @param strength in eV per lattice constant
 */
public record Field(double strength, Angle angle) implements Drive {

  public static final Parameter<Double> STRENGTH =
      Parameter.number(
          "field", "force on an atom, per lattice constant", Island.ELECTRONVOLT, Range.FINITE);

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
      List.of(STRENGTH, ANGLE, OFFSET, Island.DIRECTION);

  public static Field at(Settings settings) {
    Optional<Double> angle = settings.find(ANGLE);
    Optional<Double> offset = settings.find(OFFSET);
    if (angle.isPresent() && offset.isPresent()) {
      throw new InvalidValueException(
          OFFSET, "field_angle and field_offset both set the field's angle", "keep one of them");
    }
    return new Field(
        settings.get(STRENGTH),
        angle.isPresent()
            ? Angle.of(angle.get())
            : Angle.of(settings.get(Island.DIRECTION)).plus(offset.orElse(0.0)));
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
