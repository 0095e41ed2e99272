package org.skerry.montecarlo.square;

import org.skerry.islands.surface.Site;
import org.skerry.montecarlo.process.AttemptBudget;
import org.skerry.montecarlo.process.Conditions;
import org.skerry.montecarlo.process.Configuration;
import org.skerry.montecarlo.process.MeasuredShape;
import org.skerry.montecarlo.process.NFoldKernel;
import org.skerry.montecarlo.process.Thinning;

/**
 * A {@link SquareKernel} that remembers the moves of its {@link RecentShapes}. Most hops lead back
 * to one of those, and then take a look-up; the lattice and its lists are brought up to date only
 * when they are needed. Every hop is still made, at its rate.
 *
 * <p>Where too many shapes are new, or a shape has too many moves, the plain kernel takes over
 * until the next reset. That depends on the path alone, so it changes no probability.
 */
final class CachedKernel implements NFoldKernel {
  /** A larger island seldom returns to a shape. */
  static final int LARGEST_ISLAND = 10_000;

  /** A hop to a known shape earns 1. A new one costs this, and 1 more for every so many moves. */
  private static final int COST_OF_A_NEW_SHAPE = 3;

  private static final int MOVES_PER_COST = 32;
  private static final int FIRST_CREDIT = 4000;

  private final SquareKernel plain;
  private final RecentShapes recent;
  private final DeferredHops deferred;

  /** Negative once the plain kernel has taken over. */
  private long credit;

  CachedKernel(Conditions conditions, SquareLattice lattice) {
    plain = new SquareKernel(conditions, lattice, AttemptBudget.BONDS_OF_FAST_MOVES);
    recent = new RecentShapes(lattice.size(), conditions.phases());
    deferred = new DeferredHops(lattice);
    begin();
  }

  @Override
  public void reset(Configuration configuration) {
    deferred.discard();
    plain.reset(configuration);
    begin();
  }

  private void begin() {
    credit = FIRST_CREDIT;
    recent.clear();
    learn();
  }

  private void learn() {
    catchUp();
    int moves = plain.lists().moves();
    credit =
        moves > RecentShapes.CAPACITY ? -1 : credit - COST_OF_A_NEW_SHAPE - moves / MOVES_PER_COST;
    if (credit >= 0) {
      recent.enter(plain.lists());
    }
  }

  private void catchUp() {
    deferred.apply(plain.lists());
  }

  @Override
  public double totalRate(int phase) {
    return credit < 0 ? plain.totalRate(phase) : recent.totalRate(phase);
  }

  @Override
  public boolean attempt(int phase, double uniform, Thinning thinning) {
    if (credit < 0) {
      return plain.attempt(phase, uniform, thinning);
    }
    MoveLists lists = plain.lists();
    double mark = uniform * recent.totalRate(phase);
    double leftOut = lists.leftOutRate(phase);
    if (mark < leftOut) {
      return attemptLeftOut(phase, mark, thinning);
    }
    int place = recent.choose(lists.rates(phase), mark - leftOut);
    if (place < 0) {
      // Rounding has put the mark just past the last move.
      return false;
    }
    int entry = recent.entry(place);
    int move = MoveLists.moveOf(entry);
    if (!SquareKernel.passes(move, thinning) || (MoveLists.hasDoubt(entry) && !judge(place))) {
      return false;
    }
    hop(move);
    return true;
  }

  private boolean judge(int place) {
    catchUp();
    boolean survives = plain.survives(MoveLists.moveOf(recent.entry(place)));
    if (survives) {
      recent.confirm(place);
    } else {
      recent.strikeOff(place, plain.lists());
    }
    return survives;
  }

  private boolean attemptLeftOut(int phase, double mark, Thinning thinning) {
    catchUp();
    MoveLists lists = plain.lists();
    int move = lists.chooseLeftOut(phase, mark);
    if (move == MoveLists.NOTHING || (lists.isDoubtful() && !plain.survives(move))) {
      if (plain.countVainAttempt()) {
        begin();
      }
      return false;
    }
    if (!SquareKernel.passes(move, thinning)) {
      return false;
    }
    hop(move);
    return true;
  }

  private void hop(int move) {
    plain.countHop(move);
    Site step = plain.lastStep();
    deferred.add(move >> MoveLists.HEADING_BITS, step.i(), step.j());
    if (recent.follow(move)) {
      credit++;
    } else {
      learn();
    }
  }

  @Override
  public Site lastStep() {
    return plain.lastStep();
  }

  @Override
  public void repeatIn(long[] columns, long[] rows) {
    plain.repeatIn(columns, rows);
  }

  @Override
  public void measure(MeasuredShape into) {
    catchUp();
    plain.measure(into);
  }

  @Override
  public Configuration configuration() {
    catchUp();
    return plain.configuration();
  }
}
