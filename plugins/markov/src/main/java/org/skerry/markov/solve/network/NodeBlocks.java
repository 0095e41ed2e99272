package org.skerry.markov.solve.network;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;

/** Splits a pass over the nodes into blocks whose bounds do not depend on the thread count. */
@Internal
public final class NodeBlocks {
  static final int SIZE = 1 << 12;

  /** The work on the nodes from {@code first} up to {@code end}. */
  @FunctionalInterface
  public interface Work<T> {
    T on(int first, int end);
  }

  /** The same without a result. */
  @FunctionalInterface
  public interface Pass {
    void over(int first, int end);
  }

  private NodeBlocks() {}

  private static int count(int nodes) {
    return (nodes + SIZE - 1) / SIZE;
  }

  public static void forBlocks(int nodes, Workbench bench, Pass pass) {
    bench.inParallel(
        count(nodes), block -> pass.over(block * SIZE, Math.min(nodes, (block + 1) * SIZE)));
  }

  /** Takes one block after another on this thread, from the first or from the last. */
  public static void inTurn(int nodes, boolean ascending, Pass pass) {
    for (int k = 0, blocks = count(nodes); k < blocks; k++) {
      int first = SIZE * (ascending ? k : blocks - 1 - k);
      pass.over(first, Math.min(nodes, first + SIZE));
    }
  }

  public static void forEach(int nodes, Workbench bench, IntConsumer work) {
    forBlocks(
        nodes,
        bench,
        (first, end) -> {
          for (int node = first; node < end; node++) {
            work.accept(node);
          }
        });
  }

  /** The result of each block, in order. */
  public static <T> List<T> map(int nodes, Workbench bench, Work<T> work) {
    var results = new AtomicReferenceArray<T>(count(nodes));
    bench.inParallel(
        results.length(),
        block -> {
          bench.checkCancelled();
          results.set(block, work.on(block * SIZE, Math.min(nodes, (block + 1) * SIZE)));
        });
    return IntStream.range(0, results.length()).mapToObj(results::get).toList();
  }
}
