package org.skerry.engine.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * How a plan is to be run. None of it can change a result.
 *
 * @param memory the bytes of heap that tasks may use
 * @param rerun the stages to compute even where they are stored
 * @param cachedOnly whether to compute nothing
 * @param reuseFrom the file of a run whose results may be taken over if only the code differs
 */
public record Options(
    int threads, long memory, Set<String> rerun, boolean cachedOnly, Optional<Path> reuseFrom) {

  /** What the engine itself and the collector's young generation take. */
  private static final double HEADROOM = 0.03;

  public static Options of(int threads) {
    return new Options(threads, heap(), Set.of(), false, Optional.empty());
  }

  /** The part of this JVM's heap that tasks may use. */
  public static long heap() {
    return (long) ((double) Runtime.getRuntime().maxMemory() * (1 - HEADROOM));
  }
}
