package org.skerry.provenance;

import static java.time.ZoneOffset.UTC;

import java.time.Instant;
import java.time.LocalDateTime;

/**
 * ISO 8601 in UTC with milliseconds, always 24 characters, so that text sorts as time does. The
 * JDK's formatters would add a noticeable part to the start-up.
 */
final class Timestamps {
  private Timestamps() {}

  static String format(Instant time) {
    long millis = time.toEpochMilli();
    // A nanosecond makes toString print the seconds and all nine decimals.
    int nanos = Math.floorMod(millis, 1000) * 1_000_000 + 1;
    String text = LocalDateTime.ofEpochSecond(Math.floorDiv(millis, 1000), nanos, UTC).toString();
    return text.substring(0, 23) + "Z";
  }

  static Instant parse(String text) {
    return LocalDateTime.of(
            digits(text, 0, 4),
            digits(text, 5, 7),
            digits(text, 8, 10),
            digits(text, 11, 13),
            digits(text, 14, 16),
            digits(text, 17, 19),
            digits(text, 20, 23) * 1_000_000)
        .toInstant(UTC);
  }

  private static int digits(String text, int from, int to) {
    return Integer.parseInt(text, from, to, 10);
  }
}
