package org.skerry.montecarlo;

import org.skerry.islands.Model;
import org.skerry.islands.MoveClass;

/**
 * Measures the shape of an island.
 *
 * <p>That costs time in proportion to the size, so a walker does it in only about one of N states.
 * The chance is higher for a state that lasts long, and the weight is divided by the chance. This
 * gives averages over time without bias, and neglects neither rare traps nor fleeting states.
 */
final class Survey {
  private static final int DOUBTFUL = 0x80;

  private final Conditions conditions;
  private final double cos;
  private final double sin;
  private final double leastChance;

  /** For each hop that may detach something, one more than its class. */
  private final WindowTable breakups =
      new WindowTable(
          (window, heading) ->
              switch (Window.judge(window, heading, Model.FULL)) {
                case NONE, ALLOWED -> 0;
                case BREAKS -> Window.moveClass(window, heading) + 1;
                case DOUBTFUL -> (Window.moveClass(window, heading) + 1) | DOUBTFUL;
              });

  private double visits;
  private double time;

  Survey(Conditions conditions) {
    this.conditions = conditions;
    cos = conditions.direction().cos().high();
    sin = conditions.direction().sin().high();
    leastChance = 1.0 / (2 * conditions.size() + 12);
  }

  void restart() {
    visits = 0;
    time = 0;
  }

  /** Notes a visit to a state whose mean lifetime is {@code stay}, and perhaps measures it. */
  void visit(Lattice lattice, int phase, double stay, Dice dice, Tally tally) {
    visits++;
    time += stay;
    double chance = leastChance * (1 + stay * visits / time);
    if (dice.uniform() < chance) {
      measure(lattice, phase, stay / Math.min(1, chance), tally.sums);
    }
  }

  /** Adds a shape to sums that are laid out as in a {@link Tally}. */
  void measure(Lattice lattice, int phase, double weight, double[] sums) {
    int perimeter = 0;
    double breakupRate = 0;
    double back = 0;
    double front = 0;
    double right = 0;
    double left = 0;
    for (int atom = 0; atom < lattice.size(); atom++) {
      int open = 4 - Window.bonds(lattice.window(atom));
      if (open > 0) {
        perimeter += open;
        breakupRate += breakupRate(lattice, atom, phase);
        int x = lattice.x(atom) - lattice.x(0);
        int y = lattice.y(atom) - lattice.y(0);
        double along = x * cos + y * sin;
        double across = y * cos - x * sin;
        back = along < back ? along : back;
        front = along > front ? along : front;
        right = across < right ? across : right;
        left = across > left ? across : left;
      }
    }
    double width = left - right + 1;
    sums[Tally.WEIGHT] += weight;
    sums[Tally.PERIMETER] += weight * perimeter;
    sums[Tally.WIDTH] += weight * width;
    sums[Tally.WIDTH_SQUARED] += weight * width * width;
    sums[Tally.THICKNESS] += weight * lattice.size() / (front - back + 1);
    sums[Tally.BREAKUP_RATE] += weight * breakupRate;
  }

  /** The rate of the atom's hops that would leave parts which do not even touch at a corner. */
  private double breakupRate(Lattice lattice, int atom, int phase) {
    long hops = breakups.get(lattice.window(atom));
    double rate = 0;
    for (int heading = 0; hops != 0 && heading < MoveClass.HEADINGS; heading += 2) {
      int hop = WindowTable.byteOf(hops, heading);
      if (hop != 0 && ((hop & DOUBTFUL) == 0 || !lattice.survives(atom, heading, true))) {
        rate += conditions.rate(phase, (hop & ~DOUBTFUL) - 1);
      }
    }
    return rate;
  }
}
