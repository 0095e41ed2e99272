package org.skerry.montecarlo.square;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.skerry.islands.MoveClass;
import org.skerry.islands.surface.Site;
import org.skerry.montecarlo.process.AttemptBudget;
import org.skerry.montecarlo.process.Conditions;
import org.skerry.montecarlo.process.Configuration;
import org.skerry.montecarlo.process.MeasuredShape;
import org.skerry.montecarlo.process.NFoldKernel;
import org.skerry.montecarlo.process.Thinning;

/**
 * The N-fold way of Bortz, Kalos and Lebowitz, on {@link MoveLists}.
 *
 * <p>A move that only a global search can judge is listed too, and judged when it is chosen. If it
 * would break the island, it is struck off until the next hop.
 *
 * <p>The lists first leave out the moves that break two bonds or more. Where too many attempts at
 * those come to nothing, the kernel goes over to fuller lists.
 */
final class SquareKernel implements NFoldKernel {
  /** No move breaks more bonds than this. */
  static final int ALL_MOVES = 3;

  private static final int CLASSES_PER_HEADING = MoveClass.COUNT / MoveClass.HEADINGS;

  private static final Site[] STEPS =
      IntStream.range(0, MoveClass.HEADINGS)
          .mapToObj(heading -> new Site(MoveClass.dx(heading), MoveClass.dy(heading)))
          .toArray(Site[]::new);

  private final Conditions conditions;
  private final SquareLattice lattice;
  private final SquareMeter meter;
  private final boolean corners;
  private final int firstLimit;

  /** By the most bonds that a listed move breaks. */
  private final Map<Integer, MoveLists> listsByLimit = new HashMap<>();

  private final AttemptBudget budget;
  private final int[] struckOff;
  private MoveLists lists;
  private int limit;

  private int refusals;
  private int lastMove;

  /** It begins with lists of the moves that break at most {@code firstLimit} bonds. */
  SquareKernel(Conditions conditions, SquareLattice lattice, int firstLimit) {
    this.conditions = conditions;
    this.lattice = lattice;
    this.firstLimit = firstLimit;
    meter = new SquareMeter(conditions);
    budget = new AttemptBudget(lattice.size());
    corners = conditions.model().connectsThroughCorners();
    struckOff = new int[MoveClass.HEADINGS * lattice.size()];
    lists = listUpTo(firstLimit);
  }

  @Override
  public void reset(Configuration configuration) {
    lattice.reset(configuration);
    lists = listUpTo(firstLimit);
  }

  private MoveLists listUpTo(int bondsBroken) {
    limit = bondsBroken;
    budget.reset();
    refusals = 0;
    MoveLists filled =
        listsByLimit.computeIfAbsent(limit, it -> new MoveLists(conditions, lattice, it));
    filled.fill();
    return filled;
  }

  @Override
  public double totalRate(int phase) {
    return lists.totalRate(phase);
  }

  @Override
  public boolean attempt(int phase, double uniform, Thinning thinning) {
    int move = lists.choose(phase, uniform);
    if (move == MoveLists.NOTHING) {
      countVainAttempt();
      return false;
    }
    if (!passes(move, thinning)) {
      return false;
    }
    int atom = move >> MoveLists.HEADING_BITS;
    int heading = MoveLists.heading(move);
    if (lists.isDoubtful() && !survives(move)) {
      if (lists.strikeOff(atom, heading)) {
        struckOff[refusals++] = atom;
      } else {
        countVainAttempt();
      }
      return false;
    }
    lists.refreshAround(atom, lattice.hop(atom, heading));
    while (refusals > 0) {
      lists.refresh(struckOff[--refusals]);
    }
    countHop(move);
    return true;
  }

  static boolean passes(int move, Thinning thinning) {
    return thinning.accepts(MoveLists.heading(move) * CLASSES_PER_HEADING);
  }

  /** Whether the island would stay whole after a move. */
  boolean survives(int move) {
    return lattice.survives(move >> MoveLists.HEADING_BITS, MoveLists.heading(move), corners);
  }

  void countHop(int move) {
    budget.countHop();
    lastMove = move;
  }

  /** Says whether that was one too many, so that there are fuller lists now. */
  boolean countVainAttempt() {
    boolean spent = budget.isSpentByVainAttempt();
    if (spent) {
      lists = listUpTo(limit + 1);
    }
    return spent;
  }

  MoveLists lists() {
    return lists;
  }

  @Override
  public Site lastStep() {
    return STEPS[MoveLists.heading(lastMove)];
  }

  @Override
  public void repeatIn(long[] columns, long[] rows) {
    int mover = lastMove >> MoveLists.HEADING_BITS;
    columns[mover] += lastStep().i();
    rows[mover] += lastStep().j();
  }

  @Override
  public void measure(MeasuredShape into) {
    meter.measure(lattice, into);
  }

  @Override
  public Configuration configuration() {
    return lattice.configuration();
  }

  /** Whether a move is in the lists, and would be made if it were chosen. */
  boolean allows(int atom, int heading) {
    return lists.allows(atom, heading);
  }

  /** Whether the lists allow no move. */
  boolean isLocked() {
    return IntStream.range(0, struckOff.length)
        .noneMatch(move -> allows(move >> MoveLists.HEADING_BITS, MoveLists.heading(move)));
  }
}
