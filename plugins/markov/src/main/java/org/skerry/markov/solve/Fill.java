package org.skerry.markov.solve;

/**
 * Replaces an eliminated node by links between its neighbours. Exact elimination joins every pair;
 * this keeps the result sparse in two ways.
 *
 * <p>A weak neighbour gets one link instead of many, to a stronger one picked in proportion to its
 * strength (Kyng and Sachdeva, FOCS 2016), and that link carries its net current. So a balanced
 * network stays balanced, and no bottleneck is cut.
 *
 * <p>A link is left out if its <em>leverage</em> is small: its flux times the resistance between
 * its ends, which bounds its share of any current between them.
 */
final class Fill {
  /** A neighbour with less than this share of the flux is weak. */
  private static final double WEAK = 0.01;

  /** Multiples of the golden ratio stand in for random numbers, and spread more evenly. */
  private static final double GOLDEN = 0.6180339887498949;

  /** Keeps a little flux against a net current, so that no link becomes one-way by rounding. */
  private static final double HALF_OR_MORE = 0.5000001;

  private final double[] resistances;
  private final Pending pending;
  private double draw;

  // The neighbours, strong ones last: half the sum of their two fluxes, and the net inflow.
  private int[] nodes = new int[0];
  private double[] strengths = new double[0];
  private double[] currents = new double[0];
  private double[] reaches = new double[0];

  /** The summed strength from each place on. */
  private double[] tails = new double[1];

  /** Each resistance is that to the root, over the least leverage worth keeping. */
  Fill(double[] resistances, Pending pending) {
    this.resistances = resistances;
    this.pending = pending;
  }

  void replace(Row row, double outflow) {
    int size = row.size();
    double inflow = row.inflow();
    if (size < 2 || inflow == 0) {
      return;
    }
    // What leaks away joins no neighbours, and what is passed on must add up to what came in.
    double passed = row.outflow();
    double kept = passed / outflow;
    int weak = arrange(row, kept, inflow / outflow, inflow * kept);
    double share = 1 / (inflow * kept);
    for (int a = 0; a < Math.min(weak, size - 1); a++) {
      attach(a, size, share);
    }
    double strongShare = 1 / tails[weak];
    for (int a = weak; a < size - 1; a++) {
      joinToLater(a, size, share, strongShare);
    }
  }

  /** Loads the row with its weak neighbours first, and returns their number. */
  private int arrange(Row row, double inScale, double outScale, double total) {
    int size = row.size();
    if (size > nodes.length) {
      nodes = new int[2 * size];
      strengths = new double[2 * size];
      currents = new double[2 * size];
      reaches = new double[2 * size];
      tails = new double[2 * size + 1];
    }
    int weak = 0;
    int strong = size;
    for (int k = 0; k < size; k++) {
      double in = row.in(k) * inScale;
      double out = row.out(k) * outScale;
      double strength = 0.5 * (in + out);
      int isWeak = strength < WEAK * total ? 1 : 0;
      strong -= 1 - isWeak;
      int place = strong + isWeak * (weak - strong);
      weak += isWeak;
      nodes[place] = row.neighbour(k);
      strengths[place] = strength;
      currents[place] = in - out;
      reaches[place] = resistances[row.neighbour(k)];
    }
    tails[size] = 0;
    for (int place = size - 1; place >= 0; place--) {
      tails[place] = tails[place + 1] + strengths[place];
    }
    return weak;
  }

  private void attach(int a, int size, double share) {
    draw += draw + GOLDEN < 1 ? GOLDEN : GOLDEN - 1;
    double mark = draw * tails[a + 1];
    int b = size - 1;
    while (b > a + 1 && tails[b] < mark) {
      b--;
    }
    currents[b] += currents[a];
    link(a, b, strengths[a] * (tails[a + 1] * share), currents[a]);
  }

  /** Without weak neighbours these are the exact fluxes, in(a)·out(b) / outflow and back. */
  private void joinToLater(int a, int size, double share, double strongShare) {
    double strength = strengths[a] * share;
    double current = currents[a] * share / 4;
    double along = currents[a] * strongShare;
    double against = strengths[a] * strongShare;
    for (int b = a + 1; b < size; b++) {
      link(
          a,
          b,
          strength * strengths[b] - current * currents[b],
          along * strengths[b] - against * currents[b]);
    }
  }

  private void link(int a, int b, double conductance, double current) {
    double least = HALF_OR_MORE * Math.abs(current);
    double mean = conductance > least ? conductance : least;
    if (2 * mean * (reaches[a] + reaches[b]) >= 1) {
      pending.add(nodes[a], nodes[b], mean + 0.5 * current, mean - 0.5 * current);
    }
  }
}
