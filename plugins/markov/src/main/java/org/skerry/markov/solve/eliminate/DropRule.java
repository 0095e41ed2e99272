package org.skerry.markov.solve.eliminate;

/**
 * Replaces an eliminated node by links between its neighbours. Exact elimination joins every pair.
 * This leaves a link out if its <em>leverage</em> is small: its flux times the resistance between
 * its ends, which bounds its share of any current between them. Both directions go together, so a
 * chain in detailed balance stays so, and no bottleneck is ever cut. See docs/methods.md, "The drop
 * rule".
 */
final class DropRule {
  /** A link is minor if it has less than this share of the outflow, and little leverage too. */
  private static final double MINOR_SHARE = 0.2;

  /** Two links below both limits cannot make one that is kept, so their pair is not looked at. */
  private static final double MINOR_LEVERAGE = 0.5 / MINOR_SHARE;

  private final double[] resistances;
  private final PendingLinks pending;

  // The links of the present row, with the minor ones last.
  private int[] neighbours = {};
  private double[] out = {};
  private double[] in = {};
  private double[] ofNeighbours = {};

  /** Each resistance is that to the root, over the least leverage worth keeping. */
  DropRule(double[] resistances, PendingLinks pending) {
    this.resistances = resistances;
    this.pending = pending;
  }

  void replace(LinkRow row, double outflow) {
    int size = row.size();
    int major = load(row, outflow);
    double share = 1 / outflow;
    for (int a = 0; a < major; a++) {
      double from = in[a] * share;
      double to = out[a] * share;
      double resistance = ofNeighbours[a];
      for (int b = a + 1; b < size; b++) {
        double flux = from * out[b];
        double back = to * in[b];
        if ((flux + back) * (resistance + ofNeighbours[b]) >= 1) {
          pending.add(neighbours[a], neighbours[b], flux, back);
        }
      }
    }
  }

  /** Takes in a row, and returns how many of its links are not minor. */
  private int load(LinkRow row, double outflow) {
    int minor = row.size();
    if (minor > neighbours.length) {
      neighbours = new int[2 * minor];
      out = new double[neighbours.length];
      in = new double[neighbours.length];
      ofNeighbours = new double[neighbours.length];
    }
    int major = 0;
    for (int k = 0; k < row.size(); k++) {
      double resistance = resistances[row.neighbour(k)];
      double flux = row.out(k) + row.in(k);
      boolean isMinor = flux < MINOR_SHARE * outflow && flux * resistance < MINOR_LEVERAGE;
      int place = isMinor ? --minor : major++;
      neighbours[place] = row.neighbour(k);
      out[place] = row.out(k);
      in[place] = row.in(k);
      ofNeighbours[place] = resistance;
    }
    return major;
  }
}
