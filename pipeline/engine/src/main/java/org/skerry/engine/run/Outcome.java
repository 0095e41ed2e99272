package org.skerry.engine.run;

import java.util.Locale;

/** How a job ended. Of two jobs with one key, the earlier constant is counted. */
public enum Outcome {
  COMPUTED,
  /** Taken over from a run of other code. */
  REUSED,
  CACHED,
  FAILED,
  /** Not attempted: an input has no result, or only stored results were asked for. */
  SKIPPED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
