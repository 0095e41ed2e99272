package org.skerry.montecarlo;

/**
 * Some shapes among which an island flickers, and the exact law by which it leaves them when it
 * starts from the first.
 *
 * <p>Let G be the inverse of minus the generator within the basin, and gₙ the first row of Gⁿ. The
 * island spends a mean time g₁ in each member, and leaves from it with a chance of g₁ times its
 * rate of escape. Given that, the time in the basin has the mean g₂/g₁ and the mean square 2g₃/g₁.
 * Those two moments are all that v and D depend on.
 */
final class Basin {
  /** A shape at one place, and the way out from there. */
  static final class Exit {
    final Node node;

    /** The sum of the atoms' steps from the first member to this one. */
    final int dx;

    final int dy;

    /** A bit for each of the node's moves that stays in the basin. */
    final long inner;

    /** The rate of the other moves, and of a flip of the field. */
    final double rate;

    final double meanTime;
    final double timeVariance;

    Exit(Node node, int dx, int dy, long inner, double rate, double mean, double variance) {
      this.node = node;
      this.dx = dx;
      this.dy = dy;
      this.inner = inner;
      this.rate = rate;
      meanTime = mean;
      timeVariance = variance;
    }
  }

  /** Stands for a basin that would save nothing. */
  static final Basin NONE = new Basin(new Exit[0], new double[0], new double[0]);

  private final Exit[] exits;
  private final double[] cumulativeChance;

  /** What one passage adds to the surveys of a {@link Tally}, on average. */
  final double[] measures;

  Basin(Exit[] exits, double[] cumulativeChance, double[] measures) {
    this.exits = exits;
    this.cumulativeChance = cumulativeChance;
    this.measures = measures;
  }

  boolean isEmpty() {
    return exits.length == 0;
  }

  Exit exit(double uniform) {
    double mark = uniform * cumulativeChance[exits.length - 1];
    int index = 0;
    while (cumulativeChance[index] <= mark) {
      index++;
    }
    return exits[index];
  }
}
