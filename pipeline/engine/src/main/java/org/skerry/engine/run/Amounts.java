package org.skerry.engine.run;

/** Sizes and times, as rough as people say them. */
public final class Amounts {
  private static final String[] BYTES = {"bytes", "kB", "MB", "GB", "TB", "PB", "EB"};

  private Amounts() {}

  public static String bytes(double count) {
    int power = 0;
    for (; count >= 999.5 && power < BYTES.length - 1; power++) {
      count /= 1000;
    }
    return brief(count, power == 0 ? 0 : 100) + " " + BYTES[power];
  }

  public static String seconds(double time) {
    if (time < 100) {
      return brief(time, 10) + " s";
    }
    if (time < 6000) {
      return brief(time / 60, 10) + " min";
    }
    return time < 2e5 ? brief(time / 3600, 10) + " h" : brief(time / 86400, 10) + " days";
  }

  /** A count with its noun, as in {@code 1 task} and {@code 2 tasks}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String brief(double value, double wholeFrom) {
    long tenths = Math.round(value * 10);
    return value < wholeFrom ? tenths / 10 + "." + tenths % 10 : Long.toString(Math.round(value));
  }
}
