package org.skerry.montecarlo;

/** Measures the shape of an island, at a cost in proportion to its size. */
final class Survey {
  private final double[] firstRates;
  private final double[] secondRates;
  private final double cos;
  private final double sin;

  /** For each hop that may detach something, one more than its class. */
  private final WindowTable breakups = WindowTable.ofBreakups(code -> code + 1);

  Survey(Conditions conditions) {
    firstRates = conditions.rates(0);
    secondRates = conditions.rates(conditions.phases() - 1);
    cos = conditions.direction().cos().high();
    sin = conditions.direction().sin().high();
  }

  /** Fills in the measures of a shape, and returns them. */
  Measures measure(Lattice lattice, Measures into) {
    int perimeter = 0;
    double first = 0;
    double second = 0;
    double back = 0;
    double front = 0;
    double right = 0;
    double left = 0;
    for (int atom = 0; atom < lattice.size(); atom++) {
      int open = 4 - Window.bonds(lattice.window(atom));
      if (open == 0) {
        continue;
      }
      perimeter += open;
      long hops = breakups.get(lattice.window(atom));
      while (hops != 0) {
        int heading = WindowTable.firstHeading(hops);
        int hop = WindowTable.byteOf(hops, heading);
        hops = WindowTable.without(hops, heading);
        if (!WindowTable.isDoubtful(hop) || !lattice.survives(atom, heading, true)) {
          first += firstRates[WindowTable.label(hop) - 1];
          second += secondRates[WindowTable.label(hop) - 1];
        }
      }
      int x = lattice.x(atom) - lattice.x(0);
      int y = lattice.y(atom) - lattice.y(0);
      double along = x * cos + y * sin;
      double across = y * cos - x * sin;
      back = along < back ? along : back;
      front = along > front ? along : front;
      right = across < right ? across : right;
      left = across > left ? across : left;
    }
    into.perimeter = perimeter;
    into.width = left - right + 1;
    into.thickness = lattice.size() / (front - back + 1);
    into.firstBreakups = first;
    into.secondBreakups = second;
    return into;
  }
}
