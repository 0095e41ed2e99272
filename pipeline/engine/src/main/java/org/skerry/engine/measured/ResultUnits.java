package org.skerry.engine.measured;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.api.Column;
import org.skerry.api.Unit;

/** Finds the column for a measured result in some unit, and the factor that leads to its unit. */
final class ResultUnits {
  private static final Map<String, BigDecimal> METRES =
      Unit.of("m")
          .or("cm", "1e-2")
          .or("mm", "1e-3")
          .or("um", "1e-6")
          .or("μm", "1e-6")
          .or("nm", "1e-9")
          .or("å", "1e-10")
          .or("a", "1e-10")
          .or("angstrom", "1e-10")
          .or("pm", "1e-12")
          .factors();

  private static final Map<String, BigDecimal> SECONDS =
      Unit.of("s")
          .or("h", "3600")
          .or("min", "60")
          .or("sec", "1")
          .or("ms", "1e-3")
          .or("us", "1e-6")
          .or("μs", "1e-6")
          .or("ns", "1e-9")
          .or("ps", "1e-12")
          .factors();

  /** As in 1e-16 cm²/s, or 10⁻¹⁶ cm²/s. */
  private static final Pattern SCALED =
      Pattern.compile("[×x]?\\h*(?:1[eE]|10\\^)([-+]?\\d{1,3})\\h*(.*)");

  private static final Pattern PER_TIME =
      Pattern.compile(
          "(\\p{L}+?)(?:(?:\\^|\\*\\*)?(2))?(?:(?:\\h*/\\h*|[ _]per[ _])(\\p{L}+)"
              + "|[ ·*.]+(\\p{L}+)(?:\\^|\\*\\*)?-1)");

  /** A column, and what one of the typed unit is in its own. */
  record Conversion(Column column, BigDecimal factor) {}

  /** A unit as a multiple of the base unit of its dimension. */
  private record Size(String dimension, BigDecimal factor) {}

  private final List<Column> results;

  ResultUnits(List<Column> results) {
    this.results = results;
  }

  /** A result in laboratory units is a column of its own, whose name starts with the result's. */
  Optional<Conversion> find(Column named, String unit) {
    Matcher scaled = SCALED.matcher(Numerals.plain(unit));
    if (scaled.matches()) {
      int power = Integer.parseInt(scaled.group(1));
      return find(named, scaled.group(2))
          .map(it -> new Conversion(it.column, it.factor.scaleByPowerOfTen(power)));
    }
    if (unit.isEmpty()) {
      return Optional.of(new Conversion(named, BigDecimal.ONE));
    }
    Size typed = size(unit);
    return results.stream()
        .filter(it -> it.equals(named) || it.name().matches(named.name() + "_[^_]+_per_[^_]+"))
        .filter(it -> size(it.unit()).dimension.equals(typed.dimension))
        .findFirst()
        .map(
            it ->
                new Conversion(
                    it, typed.factor.divide(size(it.unit()).factor, MathContext.DECIMAL128)));
  }

  private static Size size(String unit) {
    String plain = Numerals.plain(unit);
    Matcher parts = PER_TIME.matcher(plain.toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      BigDecimal length = METRES.get(parts.group(1));
      BigDecimal time = SECONDS.get(parts.group(3) == null ? parts.group(4) : parts.group(3));
      if (length != null && time != null) {
        int power = parts.group(2) == null ? 1 : 2;
        return new Size(
            "m^" + power + "/s", length.pow(power).divide(time, MathContext.DECIMAL128));
      }
    }
    return plain.equals("meV")
        ? new Size("eV", new BigDecimal("0.001"))
        : new Size(plain, BigDecimal.ONE);
  }
}
