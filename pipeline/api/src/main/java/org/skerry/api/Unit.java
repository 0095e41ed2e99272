package org.skerry.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The unit that a bare number is in, and the spellings that a user may type after a number.
 *
 * @param factors what one of each spelling is in this unit, exactly
 */
public record Unit(String symbol, Map<String, BigDecimal> factors) {

  public static final Unit NONE = new Unit("", Map.of());

  public Unit {
    factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
  }

  public static Unit of(String symbol) {
    return new Unit(symbol, Map.of(symbol, BigDecimal.ONE));
  }

  /** This unit with one more spelling: {@code Unit.of("eV").or("meV", "0.001")}. */
  public Unit or(String spelling, String factor) {
    var all = new LinkedHashMap<>(factors);
    all.put(spelling, new BigDecimal(factor));
    return new Unit(symbol, all);
  }
}
