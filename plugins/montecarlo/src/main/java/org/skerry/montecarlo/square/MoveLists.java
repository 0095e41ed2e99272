package org.skerry.montecarlo.square;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.skerry.islands.Model;
import org.skerry.islands.MoveClass;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.montecarlo.process.Conditions;

/**
 * The possible moves of an island in one list for each rate, so that neither choosing a move nor
 * updating the lists costs more for a larger island. A move is 8·atom + heading.
 *
 * <p>Moves that break many bonds may be left out. They are hardly ever made, yet a hop along an
 * edge changes little else. Every move is then also attempted at the highest of their rates, and
 * made in proportion to its own rate if it is one of them.
 */
final class MoveLists {
  static final int HEADING_BITS = 3;

  /** What {@link #choose} returns for a move that is not made. */
  static final int NOTHING = -1;

  /** In place of a list, for a move that does not exist or is left out. */
  private static final int ABSENT = 0;

  private final SquareLattice lattice;
  private final Model model;
  private final double[][] rateOfClass;
  private final int[] listOfClass = new int[MoveClass.COUNT];
  private final WindowTable table;

  /**
   * By {@link Window#near}. Most atoms have no listed move, and this is far smaller than the table.
   */
  private final boolean[] mayMove = new boolean[Window.NEAR_VALUES];

  /**
   * By phase and list, the fastest first. {@link #ABSENT} has the highest rate that is left out.
   */
  private final double[][] rate;

  private final double[][] cumulative;
  private final int[][] lists;
  private final int[] length;

  /** For each atom, a byte per heading: the move's list, and whether it is doubtful. */
  private final long[] listed;

  /** Where in its list a move is. */
  private final int[] place;

  private boolean doubtful;

  /** Leaves out the moves that break more than so many bonds. It is empty until {@link #fill}. */
  MoveLists(Conditions conditions, SquareLattice lattice, int mostBondsBroken) {
    this.lattice = lattice;
    model = conditions.model();
    rateOfClass = conditions.rates();
    MoveCatalogue moves = conditions.kinetics().moves();
    Map<Boolean, List<Integer>> byListing =
        IntStream.range(0, MoveClass.COUNT)
            .filter(code -> model.hasCornerJumps() || !MoveClass.of(code).isCornerJump())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    code -> moves.type(code).bondsBroken() <= mostBondsBroken));
    List<Integer> kept = byListing.getOrDefault(true, List.of());
    List<List<Double>> distinct =
        kept.stream()
            .map(this::ratesOf)
            .distinct()
            .sorted(Comparator.comparingDouble(rates -> -rates.get(0)))
            .toList();
    kept.forEach(code -> listOfClass[code] = distinct.indexOf(ratesOf(code)) + 1);
    int count = distinct.size() + 1;
    rate = new double[conditions.phases()][count];
    for (int phase = 0; phase < rate.length; phase++) {
      for (int code : byListing.getOrDefault(false, List.of())) {
        rate[phase][ABSENT] = Math.max(rate[phase][ABSENT], rateOfClass[phase][code]);
      }
      for (int list = 1; list < count; list++) {
        rate[phase][list] = distinct.get(list - 1).get(phase);
      }
    }
    table = WindowTable.ofMoves(model, code -> listOfClass[code]);
    for (int near = 0; near < mayMove.length; near++) {
      mayMove[near] = mayHaveListedMove(Window.ofNear(near));
    }
    cumulative = new double[rate.length][count];
    lists = new int[count][16];
    length = new int[count];
    listed = new long[lattice.size()];
    place = new int[MoveClass.HEADINGS * lattice.size()];
  }

  /** Sites further out can change a corner jump's class, but not the bonds that it breaks. */
  private boolean mayHaveListedMove(int window) {
    for (int heading = 0; heading < MoveClass.HEADINGS; heading++) {
      int reached = heading % 2 == 0 ? window : Window.contacts(window, false);
      if (Window.isOpen(reached, heading)
          && listOfClass[Window.moveClass(reached, heading)] != ABSENT) {
        return true;
      }
    }
    return false;
  }

  private List<Double> ratesOf(int code) {
    return Arrays.stream(rateOfClass).map(phase -> phase[code]).toList();
  }

  /** Lists the moves afresh. */
  void fill() {
    Arrays.fill(length, 0);
    Arrays.fill(listed, 0);
    length[ABSENT] = place.length;
    for (int atom = 0; atom < listed.length; atom++) {
      refresh(atom);
    }
  }

  /** The rate of attempts. It is summed from whole counts, so it cannot drift. */
  double totalRate(int phase) {
    double[] rates = rate[phase];
    double[] sums = cumulative[phase];
    double total = 0;
    for (int list = 0; list < rates.length; list++) {
      total += length[list] * rates[list];
      sums[list] = total;
    }
    return total;
  }

  /**
   * Draws a move or {@link #NOTHING}, by the sums that {@link #totalRate} has just made.
   *
   * @param uniform a random number from 0 up to 1
   */
  int choose(int phase, double uniform) {
    double[] sums = cumulative[phase];
    double mark = uniform * sums[sums.length - 1];
    if (mark < sums[ABSENT]) {
      return chooseLeftOut(phase, mark);
    }
    int list = 1;
    while (sums[list] <= mark) {
      list++;
    }
    int index = (int) ((mark - sums[list - 1]) / rate[phase][list]);
    int move = lists[list][Math.min(index, length[list] - 1)];
    doubtful =
        WindowTable.isDoubtful(WindowTable.byteOf(listed[move >> HEADING_BITS], heading(move)));
    return move;
  }

  /**
   * Draws a move that is left out, or {@link #NOTHING}, by a mark below the {@link #leftOutRate}.
   */
  int chooseLeftOut(int phase, double mark) {
    double highest = rate[phase][ABSENT];
    int move = Math.min((int) (mark / highest), place.length - 1);
    int window = lattice.window(move >> HEADING_BITS);
    int code =
        Window.isOpen(window, heading(move)) ? Window.moveClass(window, heading(move)) : NOTHING;
    if (code == NOTHING
        || listOfClass[code] != ABSENT
        || mark - move * highest >= rateOfClass[phase][code]) {
      return NOTHING;
    }
    Window.Verdict verdict = Window.judge(window, heading(move), model);
    doubtful = verdict == Window.Verdict.DOUBTFUL;
    return doubtful || verdict == Window.Verdict.ALLOWED ? move : NOTHING;
  }

  /** Whether only a search can tell if the move that was drawn keeps the island whole. */
  boolean isDoubtful() {
    return doubtful;
  }

  static int heading(int move) {
    return move & (MoveClass.HEADINGS - 1);
  }

  /** Takes a move off the lists until the atom is refreshed, and says whether it was on them. */
  boolean strikeOff(int atom, int heading) {
    long before = listed[atom];
    relist(atom, WindowTable.without(before, heading));
    return listed[atom] != before;
  }

  /** Whether a move is in the lists, and would be made if it were chosen. */
  boolean allows(int atom, int heading) {
    int entry = WindowTable.byteOf(listed[atom], heading);
    return WindowTable.isDoubtful(entry)
        ? lattice.survives(atom, heading, model.connectsThroughCorners())
        : entry != 0;
  }

  /** The rate of the attempts at moves that are left out. */
  double leftOutRate(int phase) {
    return length[ABSENT] * rate[phase][ABSENT];
  }

  /** The rate of a move in each list. */
  double[] rates(int phase) {
    return rate[phase];
  }

  /** The number of listed moves. */
  int moves() {
    int moves = 0;
    for (int list = ABSENT + 1; list < length.length; list++) {
      moves += length[list];
    }
    return moves;
  }

  /**
   * Writes an <em>entry</em> for each listed move, the fastest first, and returns their number. It
   * holds the move, and below that the move's byte of the {@link WindowTable}.
   */
  int copyInto(int[] entries, int first) {
    int next = first;
    for (int list = ABSENT + 1; list < length.length; list++) {
      for (int k = 0; k < length[list]; k++) {
        int move = lists[list][k];
        entries[next++] =
            move << Byte.SIZE | WindowTable.byteOf(listed[move >> HEADING_BITS], heading(move));
      }
    }
    return next - first;
  }

  static int moveOf(int entry) {
    return entry >>> Byte.SIZE;
  }

  static int listOf(int entry) {
    return WindowTable.label(entry);
  }

  static boolean hasDoubt(int entry) {
    return WindowTable.isDoubtful(WindowTable.byteOf(entry, 0));
  }

  static int withoutDoubt(int entry) {
    return moveOf(entry) << Byte.SIZE | listOf(entry);
  }

  /** Refreshes an atom that has just moved, and so many that it has disturbed. */
  void refreshAround(int mover, int disturbed) {
    refresh(mover);
    for (int i = 0; i < disturbed; i++) {
      refresh(lattice.disturbed(i));
    }
  }

  void refresh(int atom) {
    int window = lattice.window(atom);
    long moves = mayMove[Window.near(window)] ? table.get(window) : 0;
    if (moves != listed[atom]) {
      relist(atom, moves);
    }
  }

  private void relist(int atom, long moves) {
    long before = listed[atom];
    listed[atom] = moves;
    long changed = WindowTable.labels(before ^ moves);
    while (changed != 0) {
      int heading = WindowTable.firstHeading(changed);
      changed = WindowTable.without(changed, heading);
      int move = (atom << HEADING_BITS) | heading;
      int from = WindowTable.label(WindowTable.byteOf(before, heading));
      int to = WindowTable.label(WindowTable.byteOf(moves, heading));
      if (from != ABSENT) {
        int[] source = lists[from];
        int last = source[--length[from]];
        source[place[move]] = last;
        place[last] = place[move];
      }
      if (to != ABSENT) {
        int end = length[to]++;
        if (end == lists[to].length) {
          lists[to] = Arrays.copyOf(lists[to], 2 * end);
        }
        lists[to][end] = move;
        place[move] = end;
      }
    }
  }
}
