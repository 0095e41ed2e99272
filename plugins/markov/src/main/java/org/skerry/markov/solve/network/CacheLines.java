package org.skerry.markov.solve.network;

import java.util.Arrays;
import org.skerry.api.Internal;
import org.skerry.markov.Graph;

/**
 * The parts of a vector that a loop is about to read. In the loop itself the processor would wait
 * for them one or two at a time; {@link #fetch} has it wait for dozens at once.
 */
@Internal
public final class CacheLines {
  private static final int CACHED = 1 << 19;

  /** Doubles in a line of the cache, and in a page of 64 lines. */
  private static final int LINE = 8;

  private static final int PAGE = Long.SIZE * LINE;

  @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the reads
  private double fetched;

  private final int[] pages;

  /** For each page, a bit for each line. */
  private final long[] lines;

  private CacheLines(int[] pages, long[] lines) {
    this.pages = pages;
    this.lines = lines;
  }

  /** Whether a vector of this length stays in the cache anyway. Nothing of it is then fetched. */
  public static boolean isCached(int length) {
    return length <= CACHED;
  }

  public void fetch(double[] vector) {
    double sum = 0;
    for (int k = 0; k < pages.length; k++) {
      for (long bits = lines[k]; bits != 0; bits &= bits - 1) {
        sum += vector[PAGE * pages[k] + LINE * Long.numberOfTrailingZeros(bits)];
      }
    }
    fetched = sum;
  }

  /** Collects the lines of one loop after another. */
  public static final class Builder {
    private final long[] lines;
    private final int[] pages;
    private int count;

    /** For vectors of this length. */
    public Builder(int length) {
      lines = new long[isCached(length) ? 0 : length / PAGE + 1];
      pages = new int[lines.length];
    }

    public void add(int[] indices) {
      for (int k = 0; k < indices.length && lines.length > 0; k++) {
        add(indices[k]);
      }
    }

    /** Notes where the states from {@code first} up to {@code end} lead. */
    void addTargets(Graph graph, int first, int end) {
      for (int move = graph.firstMove(first);
          move < graph.firstMove(end) && lines.length > 0;
          move++) {
        add(graph.target(move));
      }
    }

    private void add(int index) {
      int page = index / PAGE;
      if (lines[page] == 0) {
        pages[count++] = page;
      }
      lines[page] |= 1L << (index % PAGE / LINE);
    }

    public CacheLines take() {
      int[] taken = Arrays.copyOf(pages, count);
      long[] bits = new long[count];
      for (int k = 0; k < count; k++) {
        bits[k] = lines[taken[k]];
        lines[taken[k]] = 0;
      }
      count = 0;
      return new CacheLines(taken, bits);
    }
  }
}
