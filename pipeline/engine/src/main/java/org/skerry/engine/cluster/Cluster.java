package org.skerry.engine.cluster;

import java.util.List;
import org.skerry.api.Scheduler;

/**
 * Where and how jobs run.
 *
 * @param java the program that starts a JVM on a node, and its flags
 * @param worker the rest of the command, to which a consignment's folder and an index are added
 * @param cores for each job
 * @param batch the expected seconds of work up to which tasks share a job
 */
public record Cluster(
    Scheduler.Queue queue, List<String> java, List<String> worker, int cores, double batch) {
  /** What a JVM takes besides its heap. */
  static final long BESIDE_THE_HEAP = 256L << 20;

  /** What Skerry itself and the young generation take of the heap. */
  private static final long OWN_HEAP = 192L << 20;

  private static final double MARGIN = 1.1;

  /** The most heap that a task may be expected to need. */
  public long largestTask() {
    return (long) ((double) (largestHeap() - OWN_HEAP) / MARGIN);
  }

  long largestHeap() {
    return queue.largestMemory() - BESIDE_THE_HEAP;
  }

  /** It has three binary digits, so that tasks of about one size go into one array. */
  long heapFor(double footprint) {
    long heap = (long) (MARGIN * footprint) + OWN_HEAP;
    long step = Long.highestOneBit(heap) / 4;
    return Math.min(largestHeap(), Math.max(256L << 20, (heap + step - 1) / step * step));
  }
}
