package org.skerry.engine.measured;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.engine.catalog.Spelling;

/** Tells from its heading what a column of measurements holds. */
final class Headings {
  /** As in {@code D (nm²/s)}, {@code D [nm²/s]}, {@code D / nm²/s} and {@code D in nm²/s}. */
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?)(?:\\h*/?\\h*[(\\[](?:in )?(.*)[)\\]]|\\h*/\\h*(.+)|\\h+in\\h+(.+))");

  /** The names for an error, the most explicit first. */
  private static final List<String> ERRORS =
      List.of("stderr", "std_err", "standard_error", "sigma", "uncertainty", "error", "err", "±");

  /** A unit after an underscore must be one of these, or else {@code field_2} would be a field. */
  private static final Pattern TRAILING_UNIT =
      Pattern.compile("(.+?)[_ ](K|°?C|m?eV|[MGT]?Hz|[mnpu]?s|nm|deg|pN|[^_ ]+_per_[^_ ]+)");

  enum Content {
    PARAMETER,
    RESULT,
    ERROR,
    UNKNOWN
  }

  /**
   * One column.
   *
   * @param name of the parameter or the result, as the results table spells it
   * @param rank of an error: if a result has several, that of the lowest counts
   */
  record Meaning(Content content, String name, String unit, int rank) {
    Meaning in(String otherUnit) {
      return new Meaning(content, name, otherUnit.isEmpty() ? unit : otherUnit, rank);
    }
  }

  private final Map<String, Meaning> known = new HashMap<>();
  private final Map<String, String> renamed = new HashMap<>();

  /** Takes the names that count, and the user's own names for some of them. */
  Headings(Collection<String> parameters, Collection<String> results, Map<String, String> own) {
    for (String result : results) {
      for (int rank = 0; rank < ERRORS.size(); rank++) {
        var error = new Meaning(Content.ERROR, result, "", rank);
        known.put(key(result + "_" + ERRORS.get(rank)), error);
        known.put(key(ERRORS.get(rank) + "_" + result), error);
      }
    }
    results.forEach(it -> known.put(key(it), new Meaning(Content.RESULT, it, "", 0)));
    parameters.forEach(it -> known.put(key(it), new Meaning(Content.PARAMETER, it, "", 0)));
    own.forEach((heading, name) -> renamed.put(Numerals.plain(heading), name));
  }

  /** A heading that says only "error" belongs to the result before it. */
  List<Meaning> of(List<String> headings) {
    List<Meaning> all = new ArrayList<>();
    for (String heading : headings) {
      Meaning meaning = of(Numerals.plain(heading));
      Meaning before = all.isEmpty() ? meaning : all.get(all.size() - 1);
      if (meaning.content == Content.UNKNOWN
          && before.content == Content.RESULT
          && ERRORS.contains(key(meaning.name))) {
        meaning = new Meaning(Content.ERROR, before.name, meaning.unit, ERRORS.size());
      }
      all.add(meaning);
    }
    return all;
  }

  private Meaning of(String heading) {
    String typed = renamed.getOrDefault(heading, heading);
    Matcher parts = WITH_UNIT.matcher(typed);
    if (!parts.matches()) {
      return find(typed).or(() -> withTrailingUnit(typed)).orElse(unknown(typed));
    }
    String name = parts.group(1);
    String unit = parts.group(parts.group(2) != null ? 2 : parts.group(3) != null ? 3 : 4);
    return (renamed.containsKey(name) ? of(name) : find(name).orElse(unknown(name))).in(unit(unit));
  }

  private Optional<Meaning> withTrailingUnit(String typed) {
    Matcher parts = TRAILING_UNIT.matcher(typed);
    if (parts.matches()) {
      return find(parts.group(1)).map(it -> it.in(parts.group(2).replace("_per_", "/")));
    }
    return ERRORS.stream()
        .filter(word -> key(typed).endsWith("_" + word))
        .findFirst()
        .flatMap(
            word ->
                withTrailingUnit(typed.substring(0, typed.length() - word.length() - 1))
                    .filter(it -> it.content == Content.RESULT)
                    .map(it -> new Meaning(Content.ERROR, it.name, it.unit, ERRORS.indexOf(word))));
  }

  /** A unit as it stands in a heading or in a row of units, where a dash means none. */
  static String unit(String typed) {
    return typed.strip().replaceAll("^[(\\[]|[)\\]]$", "").replaceAll("^in |^-+$", "").strip();
  }

  private Optional<Meaning> find(String name) {
    return Optional.ofNullable(known.get(key(name)));
  }

  private static Meaning unknown(String name) {
    return new Meaning(Content.UNKNOWN, name, "", 0);
  }

  private static String key(String name) {
    return Spelling.key(name).replaceAll("[\\h_]+", "_");
  }
}
