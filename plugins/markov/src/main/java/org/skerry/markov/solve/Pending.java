package org.skerry.markov.solve;

import java.util.Arrays;

/**
 * The links that elimination has made, each kept until the turn of its earlier end. They wait in
 * one pile per block of turns, and are sorted out only when the block comes up. So memory is
 * written and read in sequence, and all the jumping about happens within the cache.
 */
final class Pending {
  private static final int BLOCK = 1 << 9;

  /**
   * A cell is three words. The first holds the earlier and the later end, until the cell is chained
   * and the next cell takes the place of the earlier end. The two fluxes follow.
   */
  private static final int CELL = 3;

  private static final int NONE = -1;
  private static final long[] EMPTY = {};

  private final long[][] piles;
  private final int[] heights;
  private final int[] heads = new int[BLOCK];
  private int open = NONE;

  Pending(int nodes) {
    piles = new long[nodes / BLOCK + 1][];
    Arrays.fill(piles, EMPTY);
    heights = new int[piles.length];
  }

  /** Adds a link with the flux from a to b and that back. */
  void add(int a, int b, double flux, double back) {
    int earlier = Math.min(a, b);
    int block = earlier / BLOCK;
    int cell = heights[block];
    if (cell == piles[block].length) {
      piles[block] =
          Arrays.copyOf(piles[block], Math.max(CELL * BLOCK, Math.multiplyExact(cell, 2)));
    }
    long[] pile = piles[block];
    int swap = (b - a) >>> 31;
    pile[cell] = (long) earlier << Integer.SIZE | Math.max(a, b);
    pile[cell + 1 + swap] = Double.doubleToRawLongBits(flux);
    pile[cell + 2 - swap] = Double.doubleToRawLongBits(back);
    heights[block] = cell + CELL;
    if (block == open) {
      chain(pile, cell);
    }
  }

  /** Moves a node's links into its row. Nodes must come in the order of their turns. */
  void collect(int node, Row row) {
    if (node / BLOCK != open) {
      openNext();
    }
    long[] pile = piles[open];
    for (int cell = heads[node % BLOCK]; cell != NONE; cell = (int) (pile[cell] >> Integer.SIZE)) {
      row.add(
          (int) pile[cell],
          Double.longBitsToDouble(pile[cell + 1]),
          Double.longBitsToDouble(pile[cell + 2]));
    }
  }

  private void openNext() {
    if (open != NONE) {
      piles[open] = EMPTY;
    }
    open++;
    Arrays.fill(heads, NONE);
    for (int cell = 0; cell < heights[open]; cell += CELL) {
      chain(piles[open], cell);
    }
  }

  private void chain(long[] pile, int cell) {
    int slot = (int) (pile[cell] >> Integer.SIZE) % BLOCK;
    pile[cell] = (long) heads[slot] << Integer.SIZE | (int) pile[cell];
    heads[slot] = cell;
  }
}
