package org.skerry.montecarlo;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The shapes that the replicas of one point have met. What it holds follows from each shape alone,
 * so it changes how long a simulation takes and nothing else. When it is full, it starts afresh.
 */
final class Atlas {
  private static final long MOST_BYTES = 1L << 30;

  /** The share of the heap that one atlas may take. */
  private static final double HEAP = 0.15;

  private final long capacity;
  private volatile Map<Outline, Node> nodes = new ConcurrentHashMap<>();

  Atlas(long capacity) {
    this.capacity = capacity;
  }

  static Atlas forSize(int size) {
    return new Atlas((long) (bytes(size) / bytesPerNode(size)));
  }

  /** What it may take of the heap. No model has as many as 7ᴺ shapes. */
  static double bytes(int size) {
    double budget = Math.min(MOST_BYTES, HEAP * Runtime.getRuntime().maxMemory());
    return Math.min(budget, Math.pow(7, size) * bytesPerNode(size));
  }

  private static double bytesPerNode(int size) {
    return 400 + 15.0 * size;
  }

  Node node(Outline outline, Function<Outline, Node> chart) {
    Map<Outline, Node> known = nodes;
    Node node = known.get(outline);
    if (node == null) {
      node = chart.apply(outline);
      known.put(outline, node);
      if (known.size() > capacity) {
        nodes = new ConcurrentHashMap<>();
      }
    }
    return node;
  }
}
