package org.skerry.islands.laws;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skerry.islands.csv.Energies;
import org.skerry.markov.TypedNumbers;

/** The rules that stand in a workflow. */
final class RuleList {
  private static final List<String> KEYS =
      List.of(
          RuleEntry.NAME,
          RuleEntry.MOVE,
          RuleEntry.BARRIER,
          RuleEntry.REVERSE_BARRIER,
          RuleEntry.PREFACTOR,
          RuleEntry.SIZE,
          RuleEntry.SHAPE);

  private record MapEntry(String place, Map<?, ?> values) implements RuleEntry {
    @Override
    public String text(String key) {
      Object value = values.get(key);
      if (value instanceof List<?> || value instanceof Map<?, ?>) {
        throw new RuleFault(
            place + ": " + key + " is not a single value",
            "give one value; a list of files sweeps over sets of rules");
      }
      if (value instanceof Double number && Double.isFinite(number)) {
        return TypedNumbers.shortest(number).toPlainString();
      }
      return value == null ? "" : value.toString().strip();
    }

    @Override
    public Optional<BigDecimal> barrier(String key) {
      String typed = text(key);
      return typed.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Energies.barrier(typed)
                  .orElseThrow(
                      () ->
                          new RuleFault(
                              place + ": " + Energies.noBarrier(typed),
                              "write it as 0.55 or 550 meV")));
    }

    @Override
    public String prefactorUnit() {
      return "";
    }
  }

  private RuleList() {}

  static List<RuleEntry> read(Object value) {
    List<?> list = value instanceof List<?> several ? several : List.of(value);
    return IntStream.range(0, list.size())
        .mapToObj(k -> entry("rule " + (k + 1), list.get(k)))
        .toList();
  }

  static RuleEntry entry(String place, Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      throw new RuleFault(
          place + " is not a mapping",
          "write it as {name: edge, move: \"?.?/.ox/?##\", barrier: 0.24}");
    }
    for (Object key : map.keySet()) {
      if (!KEYS.contains(String.valueOf(key))) {
        throw new RuleFault(
            place + " has the unknown key '" + key + "'", "choose from " + String.join(", ", KEYS));
      }
    }
    return new MapEntry(place, map);
  }
}
