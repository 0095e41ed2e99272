package org.skerry.engine.workflow;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeSet;
import org.skerry.api.Internal;
import org.skerry.engine.catalog.Spelling;

/** Looks up a name that the user typed, and says what was likely meant if there is none such. */
public final class Names {
  private static final int LONGEST_QUOTE = 60;

  private Names() {}

  /** The name that was typed, or else an error that lists the choices. */
  public static String choose(String typed, Collection<String> names, String what, Place place) {
    return Spelling.find(typed, names).orElseThrow(() -> unknown(typed, names, what, place));
  }

  static WorkflowException unknown(
      String typed, Collection<String> names, String what, Place place) {
    String cure =
        typed.contains(":")
            ? "put a space after the colon"
            : names.isEmpty()
                ? "there is none, so remove it"
                : nearest(typed, names).map(name -> "did you mean '" + name + "'? ").orElse("")
                    + "The choices are: "
                    + String.join(", ", new TreeSet<>(names));
    return place.error("unknown " + what + ": " + quote(typed), cure);
  }

  /** The user's text, short and free of control characters, for a message. */
  static String quote(String text) {
    String head = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + head.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** The name that was likely meant, if one is close. */
  @Internal
  public static Optional<String> nearest(String typed, Collection<String> names) {
    String key = Spelling.key(typed);
    return names.stream()
        .filter(
            name ->
                distance(key, Spelling.key(name)) <= Math.max(2, name.length() / 3)
                    || (key.length() > 2 && Spelling.key(name).startsWith(key)))
        .min(Comparator.comparingInt(name -> distance(key, Spelling.key(name))));
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
