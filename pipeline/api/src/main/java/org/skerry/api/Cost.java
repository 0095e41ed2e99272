package org.skerry.api;

import java.util.HashMap;
import java.util.Map;

/**
 * What a task is expected to need. Tasks are admitted by it, and one that cannot fit is refused
 * before anything runs. It never enters a key.
 *
 * @param memory peak heap in bytes, with the result but without the inputs
 * @param disk bytes of the result, which also take that much heap while a later task reads them
 * @param seconds rough time on one core
 * @param counts sizes from which later stages work out their own cost, such as {@code states}
 * @param advice what to do instead if this task, or one after it, does not fit; may be empty
 */
public record Cost(
    long memory, long disk, double seconds, Map<String, Long> counts, String advice) {

  /** Too little to plan for. */
  public static final Cost SLIGHT = of(1 << 20, 1 << 12, 0.01);

  private static final String SELF_CONTAINED = "self_contained";

  public Cost {
    counts = Map.copyOf(counts);
  }

  /** A cost in bytes, bytes and seconds. Sizes beyond a {@code long} saturate. */
  public static Cost of(double memory, double disk, double seconds) {
    return new Cost((long) memory, (long) disk, seconds, Map.of(), "");
  }

  public Cost counting(String name, long count) {
    var all = new HashMap<>(counts);
    all.put(name, count);
    return new Cost(memory, disk, seconds, all, advice);
  }

  public Cost advising(String advice) {
    return new Cost(memory, disk, seconds, counts, advice);
  }

  /** Says that the result links to no input, so that its readers need no room for those. */
  @Internal
  public Cost selfContained() {
    return counting(SELF_CONTAINED, 1);
  }

  @Internal
  public boolean isSelfContained() {
    return count(SELF_CONTAINED) > 0;
  }

  /** The named count, or 0 if it was not stated. */
  public long count(String name) {
    return counts.getOrDefault(name, 0L);
  }
}
