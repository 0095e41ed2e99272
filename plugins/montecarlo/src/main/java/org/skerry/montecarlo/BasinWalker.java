package org.skerry.montecarlo;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.skerry.islands.MoveClass;

/**
 * Walks on the shapes of an {@link Atlas}, and leaves each {@link Basin} in a single step. That
 * step counts as one hop.
 */
final class BasinWalker implements Walker {
  private final Conditions conditions;
  private final Explorer explorer;
  private final Flood flood;

  /** A fixed clock could strike during a passage, whose length is known only by its moments. */
  private final boolean leaps;

  /** Not a node, which would keep an atlas alive after that has been replaced. */
  private @Nullable Outline outline;

  private Clock clock;
  private Dice dice;

  BasinWalker(Conditions conditions, Atlas atlas) {
    this.conditions = conditions;
    explorer = new Explorer(conditions, atlas);
    flood = new Flood(conditions, explorer);
    leaps = !conditions.isOnFixedClock();
    clock = Clock.of(conditions);
    dice = Dice.of(conditions);
  }

  @Override
  public void resume(Cluster cluster, Clock clock, Dice dice) {
    outline = Outline.of(cluster);
    this.clock = clock;
    this.dice = dice;
  }

  @Override
  public void advance(int hops, Tally tally) {
    Node node = explorer.node(Objects.requireNonNull(outline));
    for (int made = 0; made < hops; made++) {
      Basin basin = leaps ? basin(node) : Basin.NONE;
      node = basin.isEmpty() ? hop(node, tally) : leave(basin, tally);
    }
    outline = node.outline;
  }

  private Basin basin(Node node) {
    Basin basin = node.basin(clock.phase);
    if (basin == null) {
      basin = flood.basin(node, clock.phase);
      node.setBasin(clock.phase, basin);
    }
    return basin;
  }

  private Node hop(Node node, Tally tally) {
    double stay = clock.await(node.totalRate(0), node.totalRate(1), dice, tally);
    int phase = clock.phase;
    double rate = node.totalRate(phase);
    node.measures.addTo(clock.ledger(tally).sums, stay, phase, 1 / rate);
    return take(node, node.choose(dice.uniform() * rate, conditions.rates(phase), 0), tally);
  }

  private Node leave(Basin basin, Tally tally) {
    Basin.Exit exit = basin.exit(dice.uniform());
    tally.add(basin.measures);
    tally.elapse(exit.meanTime, exit.timeVariance);
    tally.shift(exit.dx, exit.dy);
    double mark = dice.uniform() * exit.rate - conditions.flipRate(clock.phase);
    int index = exit.node.choose(mark, conditions.rates(clock.phase), exit.inner);
    if (index < 0) {
      clock.phase ^= 1;
      return exit.node;
    }
    return take(exit.node, index, tally);
  }

  private Node take(Node node, int index, Tally tally) {
    int heading = Node.heading(node.moves[index]);
    clock.ledger(tally).shift(MoveClass.dx(heading), MoveClass.dy(heading));
    return explorer.follow(node, index);
  }

  @Override
  public Cluster suspend() {
    return Objects.requireNonNull(outline).cluster();
  }
}
