package org.skerry.islands.laws;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Other barriers or prefactors for named rules of a file, as {@code --set} or a fit gives them. */
final class RuleChanges {
  private static final List<String> KEYS =
      List.of(RuleEntry.BARRIER, RuleEntry.REVERSE_BARRIER, RuleEntry.PREFACTOR);

  private record Changed(RuleEntry rule, RuleEntry change) implements RuleEntry {
    private RuleEntry giving(String key) {
      return change.text(key).isEmpty() ? rule : change;
    }

    @Override
    public String text(String key) {
      return giving(key).text(key);
    }

    @Override
    public Optional<BigDecimal> barrier(String key) {
      return giving(key).barrier(key);
    }

    @Override
    public String prefactorUnit() {
      return giving(PREFACTOR).prefactorUnit();
    }

    @Override
    public String place() {
      return rule.place();
    }
  }

  private RuleChanges() {}

  /** Whether a value of {@code rules} maps names to changes, and so lists no rules itself. */
  static boolean are(Object value) {
    return value instanceof Map<?, ?> map && map.values().stream().allMatch(Map.class::isInstance);
  }

  /** All rules of a name change alike. */
  static List<RuleEntry> applied(Map<?, ?> changes, List<RuleEntry> rules) {
    List<RuleEntry> changed = new ArrayList<>(rules);
    apply("", changes, changed);
    return changed;
  }

  private static void apply(String prefix, Map<?, ?> byName, List<RuleEntry> rules) {
    byName.forEach(
        (word, value) -> {
          String name = prefix + word;
          if (are(value)) {
            apply(name + ".", (Map<?, ?>) value, rules); // A path splits a name at its dots.
          } else {
            change(name, (Map<?, ?>) value, rules);
          }
        });
  }

  private static void change(String name, Map<?, ?> values, List<RuleEntry> rules) {
    if (rules.stream().noneMatch(it -> isNamed(it, name))) {
      throw new RuleFault(
          "the file has no rule named '" + name + "'", "write a name from its column 'name'");
    }
    if (!KEYS.containsAll(values.keySet())) {
      throw new RuleFault(
          "the workflow can change only the numbers of the file's rule '" + name + "'",
          "choose from " + String.join(", ", KEYS));
    }
    RuleEntry change = RuleList.entry("the change of " + name, values);
    rules.replaceAll(it -> isNamed(it, name) ? new Changed(it, change) : it);
  }

  /** The keys of a mapping come in lower case, and with _ for -. */
  private static boolean isNamed(RuleEntry rule, String key) {
    return rule.text(RuleEntry.NAME).toLowerCase(Locale.ROOT).replace('-', '_').equals(key);
  }
}
