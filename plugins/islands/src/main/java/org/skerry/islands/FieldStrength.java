package org.skerry.islands;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.skerry.api.Internal;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Settings;
import org.skerry.markov.TypedNumbers;

/** The ways to give the strength of a field: as the energy E, the force F or an electric field. */
@Internal
public record FieldStrength(
    Parameter<Double> energy, Parameter<Double> force, Parameter<Double> applied) {
  public static final FieldStrength FIRST =
      new FieldStrength(Field.STRENGTH, Field.FORCE, Field.APPLIED);
  public static final FieldStrength SECOND =
      new FieldStrength(Drive.SECOND_STRENGTH, Drive.SECOND_FORCE, Drive.SECOND_APPLIED);

  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** The one of the three that is given, or else the energy. */
  public Parameter<Double> given(Settings settings) {
    List<Parameter<Double>> given =
        Stream.of(energy, force, applied).filter(it -> settings.find(it).isPresent()).toList();
    if (given.size() > 1) {
      throw new InvalidValueException(
          given.get(1),
          given.get(0) + " and " + given.get(1) + " both set the strength of one field",
          "keep one of them");
    }
    return given.isEmpty() ? energy : given.get(0);
  }

  /** E = F·a/2. */
  public BigDecimal at(Settings settings) {
    Parameter<Double> given = given(settings);
    if (given.equals(energy)) {
      return TypedNumbers.shortest(settings.get(energy));
    }
    BigDecimal charge =
        given.equals(force) ? BigDecimal.ONE : needed(settings, given, Field.CHARGE, "-20");
    return TypedNumbers.inAnyUnit(settings.get(given), given.unit())
        .multiply(charge)
        .multiply(needed(settings, given, Island.LATTICE_CONSTANT, "2.55 Å"))
        .multiply(HALF);
  }

  private static BigDecimal needed(
      Settings settings, Parameter<Double> by, Parameter<Double> other, String example) {
    return settings
        .find(other)
        .map(TypedNumbers::shortest)
        .orElseThrow(
            () ->
                new InvalidValueException(
                    by,
                    by + " needs " + other,
                    "add it to the parameters, as in " + other + ": " + example));
  }
}
