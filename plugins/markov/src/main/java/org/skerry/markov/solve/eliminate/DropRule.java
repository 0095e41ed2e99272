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

  private final PendingLinks pending;

  // The links of the present row, with the minor ones last.
  private long[] ends = {};
  private double[] out = {};
  private double[] in = {};
  private double[] ofNeighbours = {};

  /** Two places in those arrays for each link to be made. */
  private long[] pairs = {};

  DropRule(PendingLinks pending) {
    this.pending = pending;
  }

  /** Each resistance in the row is that to the root, over the least leverage worth keeping. */
  void replace(LinkRow row, double outflow) {
    int size = row.size();
    int major = load(row, outflow);
    double share = 1 / outflow;
    int count = 0;
    for (int a = 0; a < major; a++) {
      count = select(a, size, share, count);
      if (a + 1 == major || count + size > pairs.length) {
        link(count, share);
        count = 0;
      }
    }
  }

  /** Appends the pairs of one link with later ones that are kept. No branch could foresee them. */
  private int select(int a, int size, double share, int before) {
    double from = in[a] * share;
    double to = out[a] * share;
    double resistance = ofNeighbours[a];
    int count = before;
    for (int b = a + 1; b < size; b++) {
      pairs[count] = (long) a << Integer.SIZE | b;
      count += isBelow(1, (from * out[b] + to * in[b]) * (resistance + ofNeighbours[b]));
    }
    return count;
  }

  private void link(int count, double share) {
    for (int k = 0; k < count; k++) {
      int a = (int) (pairs[k] >> Integer.SIZE);
      int b = (int) pairs[k];
      pending.add(ends[a], ends[b], in[a] * share * out[b], out[a] * share * in[b]);
    }
  }

  /** One if a is less than b, or else zero. */
  private static int isBelow(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> (Long.SIZE - 1));
  }

  /** Takes in a row, and returns how many of its links are not minor. */
  private int load(LinkRow row, double outflow) {
    int minor = row.size();
    if (minor > ends.length) {
      ends = new long[2 * minor];
      out = new double[ends.length];
      in = new double[ends.length];
      ofNeighbours = new double[ends.length];
      pairs = new long[ends.length];
    }
    int major = 0;
    for (int k = 0; k < row.size(); k++) {
      double resistance = row.resistance(k);
      double flux = row.out(k) + row.in(k);
      int isMinor =
          isBelow(flux, MINOR_SHARE * outflow) & isBelow(flux * resistance, MINOR_LEVERAGE);
      minor -= isMinor;
      int place = major + isMinor * (minor - major);
      major += 1 - isMinor;
      ends[place] = PendingLinks.end(row.neighbour(k), resistance);
      out[place] = row.out(k);
      in[place] = row.in(k);
      ofNeighbours[place] = resistance;
    }
    return major;
  }
}
