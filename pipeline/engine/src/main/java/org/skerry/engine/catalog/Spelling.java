package org.skerry.engine.catalog;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Matches names as people type them: in any letter case, and with - or _ between words. */
public final class Spelling {
  private Spelling() {}

  /** What all spellings of a name have in common. */
  public static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
  }

  public static Optional<String> find(String typed, Collection<String> names) {
    String key = key(typed);
    return names.stream().filter(name -> key(name).equals(key)).findFirst();
  }
}
