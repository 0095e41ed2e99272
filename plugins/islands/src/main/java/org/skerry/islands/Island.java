package org.skerry.islands;

import java.math.BigDecimal;
import java.math.MathContext;
import org.skerry.api.Parameter;
import org.skerry.api.Range;
import org.skerry.api.Unit;

/** The parameters that describe an island and its surroundings. */
public final class Island {
  public static final Unit ELECTRONVOLT = Unit.of("eV").or("meV", "0.001");
  public static final Unit DEGREE = Unit.of("°").or("deg", "1").or("degrees", "1");

  /** A pN is 1e-21 J/nm, and an eV is 1.602176634e-19 J. */
  static final Unit FORCE_UNIT =
      Unit.of("eV/nm")
          .or("meV/nm", "0.001")
          .or("eV/Å", "10")
          .or("meV/Å", "0.01")
          .or(
              "pN",
              BigDecimal.ONE.divide(new BigDecimal("160.2176634"), new MathContext(40)).toString());

  /** A charge of 1 e in a field of 1 V/nm feels 1 eV/nm. */
  static final Unit ELECTRIC_FIELD_UNIT =
      Unit.of("V/nm")
          .or("V/Å", "10")
          .or("V/um", "1e-3")
          .or("V/µm", "1e-3")
          .or("V/μm", "1e-3")
          .or("V/mm", "1e-6")
          .or("V/cm", "1e-7")
          .or("kV/cm", "1e-4")
          .or("V/m", "1e-9");

  public static final Parameter<Long> SIZE =
      Parameter.integer("size", "number of atoms", Range.atLeast(1).atMost(1_000_000));

  public static final Parameter<Double> TEMPERATURE =
      Parameter.number("temperature", "temperature", Unit.of("K"), Range.above(0));

  public static final Parameter<Double> DIRECTION =
      Parameter.number("direction", "direction of measurement", DEGREE, Range.FINITE)
          .byDefault(0.0);

  public static final Parameter<Double> ATTEMPT_FREQUENCY =
      Parameter.number(
          "attempt_frequency",
          "prefactor of every rate",
          Unit.of("Hz").or("/s", "1").or("MHz", "1e6").or("GHz", "1e9").or("THz", "1e12"),
          Range.atLeast(1e-30).atMost(1e30));

  public static final Parameter<Double> LATTICE_CONSTANT =
      Parameter.number(
              "lattice_constant",
              "distance between neighbouring sites of the surface",
              Unit.of("nm").or("Å", "0.1").or("angstrom", "0.1").or("pm", "0.001").or("m", "1e9"),
              Range.atLeast(1e-30).atMost(1e30))
          .warnIfBare("write the unit, as in 0.255 nm or 2.55 Å");

  private Island() {}
}
