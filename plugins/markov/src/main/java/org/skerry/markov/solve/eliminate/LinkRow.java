package org.skerry.markov.solve.eliminate;

import java.util.Arrays;
import org.skerry.api.Internal;

/** The links of the node that is being eliminated, with parallel ones added up. */
@Internal
public final class LinkRow {
  private static final int FIRST_CAPACITY = 128;
  private static final int FIRST_SLOTS = 1024;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private int[] neighbours = new int[FIRST_CAPACITY];
  private double[] out = new double[FIRST_CAPACITY];
  private double[] in = new double[FIRST_CAPACITY];
  private double[] resistances = new double[FIRST_CAPACITY];
  private int size;

  /**
   * A hash table of the neighbours, small enough for the cache. Each slot holds a place, counted on
   * through all rows so far; one from an earlier row stands for an empty slot.
   */
  private long[] table = new long[FIRST_SLOTS];

  private long firstPlace = 1;

  public void clear() {
    firstPlace += size;
    size = 0;
  }

  public void add(int neighbour, double outFlux, double inFlux) {
    add(neighbour, outFlux, inFlux, 0);
  }

  /** The same with the neighbour's resistance, for {@link DropRule}. */
  void add(int neighbour, double outFlux, double inFlux, double resistance) {
    int slot = slotOf(neighbour);
    if (table[slot] >= firstPlace) {
      int place = (int) (table[slot] - firstPlace);
      out[place] += outFlux;
      in[place] += inFlux;
      return;
    }
    table[slot] = firstPlace + size;
    neighbours[size] = neighbour;
    out[size] = outFlux;
    in[size] = inFlux;
    resistances[size++] = resistance;
    if (size == neighbours.length) {
      grow();
    }
  }

  private int slotOf(int neighbour) {
    int slot = (neighbour * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(table.length - 1);
    while (table[slot] >= firstPlace && neighbours[(int) (table[slot] - firstPlace)] != neighbour) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void grow() {
    neighbours = Arrays.copyOf(neighbours, 2 * size);
    out = Arrays.copyOf(out, 2 * size);
    in = Arrays.copyOf(in, 2 * size);
    resistances = Arrays.copyOf(resistances, 2 * size);
    table = new long[Math.max(table.length, 4 * size)];
    for (int place = 0; place < size; place++) {
      table[slotOf(neighbours[place])] = firstPlace + place;
    }
  }

  double resistance(int place) {
    return resistances[place];
  }

  public int size() {
    return size;
  }

  public int neighbour(int place) {
    return neighbours[place];
  }

  public double out(int place) {
    return out[place];
  }

  public double in(int place) {
    return in[place];
  }

  /** Adds to each neighbour's leak the share of its inflow that leaks away here. */
  void passOn(double share, double[] leaks) {
    for (int place = 0; place < size; place++) {
      leaks[neighbours[place]] += share * in[place];
    }
  }

  double inflow() {
    double sum = 0;
    for (int place = 0; place < size; place++) {
      sum += in[place];
    }
    return sum;
  }

  public double outflow() {
    double sum = 0;
    for (int place = 0; place < size; place++) {
      sum += out[place];
    }
    return sum;
  }
}
