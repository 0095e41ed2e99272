package org.skerry.montecarlo;

import java.util.Arrays;
import org.skerry.islands.MoveClass;

/** One island in real time, with each atom's place on the surface. */
final class Film {
  private final Kernel kernel;
  private final Clock clock;
  private final Dice dice;
  private final boolean switches;
  private final Tally unused = new Tally();
  private final long[] x;
  private final long[] y;
  private long hops;

  /** When the next move is tried. What rounding drops from it is carried, as in Kahan's sum. */
  private double next;

  private double dropped;
  private double time;

  Film(Conditions conditions, Cluster start, Dice dice) {
    this.dice = dice;
    kernel = new Kernel(conditions, new Lattice(start));
    clock = Clock.of(conditions);
    switches = conditions.phases() == 2;
    x = new long[start.size()];
    y = new long[start.size()];
    Arrays.setAll(x, start::x);
    Arrays.setAll(y, start::y);
    schedule();
  }

  /** Goes on to a time or to a number of hops, whichever comes first. */
  void runTo(double until, long mostHops) {
    while (hops < mostHops) {
      if (next > until) {
        time = until;
        return;
      }
      time = next;
      int heading = kernel.attempt(clock.phase, dice.uniform());
      if (heading != Kernel.REFUSED) {
        x[kernel.mover()] += MoveClass.dx(heading);
        y[kernel.mover()] += MoveClass.dy(heading);
        hops++;
      }
      schedule();
    }
  }

  private void schedule() {
    double first = kernel.totalRate(0);
    double wait =
        switches
            ? clock.await(first, kernel.totalRate(1), dice, unused)
            : dice.exponential() / first;
    double step = wait + dropped;
    double sum = next + step;
    dropped = step - (sum - next);
    next = sum;
  }

  double time() {
    return time;
  }

  long hops() {
    return hops;
  }

  int size() {
    return x.length;
  }

  long x(int atom) {
    return x[atom];
  }

  long y(int atom) {
    return y[atom];
  }
}
