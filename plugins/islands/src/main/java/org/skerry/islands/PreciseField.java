package org.skerry.islands;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.api.Changes;
import org.skerry.api.Internal;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Settings;
import org.skerry.markov.TypedNumbers;

/**
 * A {@link Field} whose strength has not been rounded to a double. The two fields of a ratchet
 * cancel to first order, so its velocity depends on digits far beyond the sixteenth.
 *
 * @param strength E in eV
 */
@Internal
public record PreciseField(BigDecimal strength, Angle angle) {
  private static final Pattern TEXT = Pattern.compile("(\\S+) eV at (\\S+) degrees");

  public static PreciseField of(Field field) {
    return new PreciseField(TypedNumbers.shortest(field.strength()), field.angle());
  }

  /** The constant or the first field at a point. It reads {@link Field#PARAMETERS}. */
  public static PreciseField first(Settings settings) {
    return new PreciseField(FieldStrength.FIRST.at(settings), angle(settings));
  }

  static Angle angle(Settings settings) {
    Optional<Double> angle = settings.find(Field.ANGLE);
    Optional<Double> offset = settings.find(Field.OFFSET);
    if (angle.isPresent() && offset.isPresent()) {
      throw new InvalidValueException(
          Field.OFFSET,
          "field_angle and field_offset both set the field's angle",
          "keep one of them");
    }
    return angle.isPresent()
        ? Angle.of(angle.get())
        : Angle.of(settings.get(Island.DIRECTION)).plus(offset.orElse(0.0));
  }

  public Field rounded() {
    return new Field(strength.doubleValue(), angle);
  }

  /**
   * Leads to the point at which this field acts for ever. Numeric parameters are doubles, so where
   * they cannot hold the field, {@code drive} spells it out.
   */
  public Changes heldConstant() {
    double roundedStrength = strength.doubleValue();
    double roundedAngle = angle.degrees().doubleValue();
    boolean fits =
        TypedNumbers.shortest(roundedStrength).compareTo(strength) == 0
            && Angle.of(roundedAngle).equals(angle);
    return Changes.none()
        .with(Drive.KIND, fits ? "constant" : strength + " eV at " + angle.degrees() + " degrees")
        .with(Field.STRENGTH, roundedStrength)
        .with(Field.ANGLE, roundedAngle)
        .without(Field.FORCE)
        .without(Field.APPLIED)
        .without(Field.OFFSET);
  }

  /** The field that {@link #heldConstant} has spelt out, if the kind of drive is such a text. */
  public static Optional<PreciseField> speltOutIn(String kind) {
    Matcher parts = TEXT.matcher(kind);
    return parts.matches()
        ? Optional.of(
            new PreciseField(
                new BigDecimal(parts.group(1)), new Angle(new BigDecimal(parts.group(2)))))
        : Optional.empty();
  }
}
