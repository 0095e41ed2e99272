package org.skerry.markov.solve.eliminate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The links that elimination has made, each kept until the turn of its earlier end. They wait in
 * one bucket per block of turns, and are sorted out only when the block comes up. So memory is
 * written and read in sequence, and all the jumping about happens within the cache.
 *
 * <p>A link is a cell of two words. The first holds the later end, its resistance, and the place of
 * the earlier end in its block. The second holds both fluxes. These numbers keep the range of a
 * double, but only its leading digits: an error in a flux is one in a rate, and does not grow.
 */
final class PendingLinks {
  private static final int BLOCK = 1 << 9;
  private static final int CELL = 2;

  /** A bucket is a stack of chunks of this many words, which are used again once they are read. */
  private static final int CHUNK = CELL << 6;

  private static final long UPPER_HALF = -1L << Integer.SIZE;
  private static final int NONE = -1;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Chunk(long[] cells, @Nullable Chunk below) {}

  /** For each block, the chunk that is being filled, how much room it has, and the full ones. */
  private final long[][] tops;

  private final int[] room;
  private final @Nullable Chunk[] full;
  private final Deque<long[]> spare = new ArrayDeque<>();

  /**
   * The cells of the open block, the next of each that has the same turn, and each turn's first.
   */
  private long[] cells = new long[CHUNK];

  private int[] next = new int[CHUNK / CELL];
  private final int[] heads = new int[BLOCK];
  private int height;
  private int open = NONE;

  PendingLinks(int nodes) {
    tops = new long[nodes / BLOCK + 1][0];
    room = new int[tops.length];
    full = new Chunk[tops.length];
  }

  /** One end of a link, as {@link #add} takes it. */
  static long end(int turn, double resistance) {
    return (long) turn << Integer.SIZE | (leading(resistance) & -BLOCK);
  }

  static int turn(long end) {
    return (int) (end >> Integer.SIZE);
  }

  static double resistance(long end) {
    return Double.longBitsToDouble((end & -BLOCK) << Integer.SIZE);
  }

  /** The upper half of a double, rounded. */
  private static long leading(double value) {
    return (Double.doubleToRawLongBits(value) + (1L << (Integer.SIZE - 1))) >>> Integer.SIZE;
  }

  /** Adds a link with the flux from the end a to the end b and that back. */
  void add(long a, long b, double flux, double back) {
    // All bits are set if b is the earlier end.
    long swapped = (b - a) >> (Long.SIZE - 1);
    long exchange = (a ^ b) & swapped;
    int turn = turn(a ^ exchange);
    long ends = (b ^ exchange) | (turn & (BLOCK - 1));
    long fluxes =
        Long.rotateLeft(
            leading(flux) << Integer.SIZE | leading(back), (int) swapped & Integer.SIZE);
    int block = turn / BLOCK;
    if (block == open) {
      makeRoom(CELL);
      cells[height] = ends;
      cells[height + 1] = fluxes;
      chainUpTo(height + CELL);
      return;
    }
    if (room[block] == 0) {
      push(block);
    }
    int cell = room[block] -= CELL;
    tops[block][cell] = ends;
    tops[block][cell + 1] = fluxes;
  }

  private void push(int block) {
    if (tops[block].length > 0) {
      full[block] = new Chunk(tops[block], full[block]);
    }
    tops[block] = Objects.requireNonNullElseGet(spare.poll(), () -> new long[CHUNK]);
    room[block] = CHUNK;
  }

  /** Moves a node's links into its row. Nodes must come in the order of their turns. */
  void collect(int turn, LinkRow row) {
    if (turn / BLOCK != open) {
      openNext();
    }
    for (int cell = heads[turn % BLOCK]; cell != NONE; cell = next[cell / CELL]) {
      row.add(
          turn(cells[cell]),
          Double.longBitsToDouble(cells[cell + 1] & UPPER_HALF),
          Double.longBitsToDouble(cells[cell + 1] << Integer.SIZE),
          resistance(cells[cell]));
    }
  }

  private void openNext() {
    open++;
    height = 0;
    Arrays.fill(heads, NONE);
    if (tops[open].length > 0) {
      take(tops[open], room[open]);
    }
    for (Chunk chunk = full[open]; chunk != null; chunk = chunk.below()) {
      take(chunk.cells(), 0);
    }
    full[open] = null;
  }

  private void take(long[] chunk, int first) {
    makeRoom(CHUNK);
    System.arraycopy(chunk, first, cells, height, CHUNK - first);
    chainUpTo(height + CHUNK - first);
    spare.push(chunk);
  }

  private void makeRoom(int words) {
    if (height + words > cells.length) {
      cells = Arrays.copyOf(cells, Math.multiplyExact(cells.length, 2));
      next = Arrays.copyOf(next, cells.length / CELL);
    }
  }

  private void chainUpTo(int end) {
    for (; height < end; height += CELL) {
      int slot = (int) cells[height] & (BLOCK - 1);
      next[height / CELL] = heads[slot];
      heads[slot] = height;
    }
  }
}
