package org.skerry.islands;

import org.skerry.api.Parameter;
import org.skerry.api.Range;
import org.skerry.api.Unit;

/** The parameters that describe an island and its surroundings. */
public final class Island {
  public static final Unit ELECTRONVOLT = Unit.of("eV").or("meV", "0.001");
  public static final Unit DEGREE = Unit.of("°").or("deg", "1").or("degrees", "1");

  public static final Parameter<Long> SIZE =
      Parameter.integer("size", "number of atoms", Range.atLeast(1).atMost(1_000_000));

  public static final Parameter<Double> TEMPERATURE =
      Parameter.number("temperature", "temperature", Unit.of("K"), Range.above(0));

  public static final Parameter<Double> DIRECTION =
      Parameter.number("direction", "direction of measurement", DEGREE, Range.FINITE)
          .byDefault(0.0);

  private Island() {}
}
