package org.skerry.markov.solve;

import java.util.Arrays;

/** The links that elimination has made, each kept with its earlier end until that end's turn. */
final class Pending {
  /** A cell holds the next cell and the later end in one word, and then the two fluxes. */
  private static final int CELL = 3;

  private static final int NONE = 0;

  private final int[] heads;
  private long[] cells;
  private int used = CELL;
  private int free = NONE;

  Pending(int nodes) {
    heads = new int[nodes];
    cells = new long[CELL * (nodes + 16)];
  }

  /** Adds a link with the flux from a to b and that back. */
  void add(int a, int b, double flux, double back) {
    int cell = free;
    if (cell == NONE) {
      cell = grow();
    } else {
      free = (int) (cells[cell] >>> Integer.SIZE);
    }
    int earlier = Math.min(a, b);
    int swap = (b - a) >>> 31;
    cells[cell] = (long) heads[earlier] << Integer.SIZE | Math.max(a, b);
    cells[cell + 1 + swap] = Double.doubleToRawLongBits(flux);
    cells[cell + 2 - swap] = Double.doubleToRawLongBits(back);
    heads[earlier] = cell;
  }

  private int grow() {
    if (used + CELL > cells.length) {
      cells = Arrays.copyOf(cells, Math.addExact(used, used / 2));
    }
    used += CELL;
    return used - CELL;
  }

  /** Moves a node's links into its row. */
  void collect(int node, Row row) {
    for (int cell = heads[node]; cell != NONE; ) {
      long word = cells[cell];
      row.add(
          (int) word,
          Double.longBitsToDouble(cells[cell + 1]),
          Double.longBitsToDouble(cells[cell + 2]));
      cells[cell] = (long) free << Integer.SIZE;
      free = cell;
      cell = (int) (word >>> Integer.SIZE);
    }
  }
}
