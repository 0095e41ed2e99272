package org.skerry.montecarlo;

import java.util.stream.IntStream;
import org.skerry.api.Workbench;
import org.skerry.islands.MoveClass;

/**
 * Draws a shape from the Boltzmann distribution at zero field, by Metropolis steps that lift any
 * atom and set it down beside any other. Such leaps mix far faster than the island's own hops.
 */
final class Equilibrium {
  private static final long TRIALS_PER_ATOM = 1500;
  private static final long MOST_TRIALS = 20_000_000;
  private static final double[] LOG =
      IntStream.rangeClosed(0, 8).mapToDouble(StrictMath::log).toArray();

  private Equilibrium() {}

  static Cluster sample(Conditions conditions, Dice dice, Workbench bench) {
    int size = conditions.size();
    var lattice = new Lattice(Cluster.compact(size));
    long trials = Math.min(TRIALS_PER_ATOM * size, MOST_TRIALS);
    for (long trial = 0; trial < trials; trial++) {
      if (trial % 1024 == 0) {
        bench.checkCancelled();
      }
      int atom = dice.below(size);
      int host = dice.below(size);
      int heading = dice.below(MoveClass.HEADINGS);
      int target = Window.bit(MoveClass.dx(heading), MoveClass.dy(heading));
      if (atom == host || (lattice.window(host) & target) != 0) {
        continue;
      }
      int dx = lattice.x(host) + MoveClass.dx(heading) - lattice.x(atom);
      int dy = lattice.y(host) + MoveClass.dy(heading) - lattice.y(atom);
      int before = lattice.window(atom);
      int after = Window.after(lattice.window(host) | Window.bit(0, 0), heading);
      if (Math.abs(dx) <= 1 && Math.abs(dy) <= 1) {
        after &= ~Window.bit(-dx, -dy);
      }
      // A site is proposed once for each atom round it, which the acceptance makes up for.
      double gain = conditions.bondStrength() * (Window.bonds(after) - Window.bonds(before));
      if (dice.exponential() > logHosts(after) - logHosts(before) - gain) {
        lattice.leap(atom, dx, dy);
        if (!lattice.isStateOf(conditions.model())) {
          lattice.leap(atom, -dx, -dy);
        }
      }
    }
    return lattice.cluster();
  }

  private static double logHosts(int window) {
    return LOG[Integer.bitCount(Window.contacts(window, true))];
  }
}
