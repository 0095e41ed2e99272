package org.skerry.montecarlo;

import org.skerry.api.TaskFailure;
import org.skerry.islands.MoveClass;

/** Makes every hop of the island, one by one. */
final class NFoldWalker implements Walker {
  private final Lattice lattice;
  private final Kernel kernel;
  private final Survey survey;
  private final boolean switches;
  private Clock clock;
  private Dice dice;

  NFoldWalker(Conditions conditions) {
    lattice = new Lattice(Cluster.compact(conditions.size()));
    kernel = new Kernel(conditions, lattice);
    survey = new Survey(conditions);
    switches = conditions.phases() == 2;
    clock = Clock.of(conditions);
    dice = Dice.of(conditions);
  }

  @Override
  public void resume(Cluster cluster, Clock clock, Dice dice) {
    lattice.reset(cluster);
    kernel.restart();
    survey.restart();
    this.clock = clock;
    this.dice = dice;
  }

  @Override
  public void advance(int hops, Tally tally) {
    int made = 0;
    while (made < hops) {
      double first = kernel.totalRate(0);
      double second = switches ? kernel.totalRate(1) : first;
      if (first == 0) {
        throw new TaskFailure("the island has no allowed move; start from another shape");
      }
      clock.await(first, second, dice, tally);
      // A phase makes its moves at its total rate, so each stands for the inverse in time.
      int phase = clock.phase;
      survey.visit(lattice, phase, 1 / (phase == 0 ? first : second), dice, tally);
      int heading = kernel.attempt(phase, dice.uniform());
      if (heading != Kernel.REFUSED) {
        clock.shift(MoveClass.dx(heading), MoveClass.dy(heading), tally);
        made++;
      }
    }
  }

  @Override
  public Cluster cluster() {
    return lattice.cluster();
  }
}
