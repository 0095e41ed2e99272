package org.skerry.markov.solve;

/**
 * Replaces an eliminated node by links between its neighbours. Exact elimination joins every pair.
 * This leaves a link out if its <em>leverage</em> is small: its flux times the resistance between
 * its ends, which bounds its share of any current between them. Both directions go together, so a
 * chain in detailed balance stays so, and no bottleneck is ever cut.
 */
final class Fill {
  private final double[] resistances;
  private final Pending pending;
  private double[] reaches = new double[0];

  /** Each resistance is that to the root, over the least leverage worth keeping. */
  Fill(double[] resistances, Pending pending) {
    this.resistances = resistances;
    this.pending = pending;
  }

  void replace(Row row, double outflow) {
    int size = row.size();
    if (size > reaches.length) {
      reaches = new double[2 * size];
    }
    for (int a = 0; a < size; a++) {
      reaches[a] = resistances[row.neighbour(a)];
    }
    double share = 1 / outflow;
    for (int a = 1; a < size; a++) {
      double from = row.in(a) * share;
      double to = row.out(a) * share;
      double reach = reaches[a];
      for (int b = 0; b < a; b++) {
        double flux = from * row.out(b);
        double back = to * row.in(b);
        if ((flux + back) * (reach + reaches[b]) >= 1) {
          pending.add(row.neighbour(a), row.neighbour(b), flux, back);
        }
      }
    }
  }
}
