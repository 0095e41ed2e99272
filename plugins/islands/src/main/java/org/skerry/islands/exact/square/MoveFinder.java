package org.skerry.islands.exact.square;

import static org.skerry.islands.exact.square.Neighbourhood.REACH;

import java.util.Arrays;
import org.skerry.islands.Model;
import org.skerry.islands.MoveClass;

/**
 * Finds the moves and mirror images of a block of states. A move exists if its result is in the
 * index, so connectivity and vacancies need no test of their own.
 */
final class MoveFinder {
  private final Model model;
  private final int size;
  private final ShapeIndex index;
  private int[] rows = new int[Integer.SIZE];
  private int[] empty = new int[Integer.SIZE];
  private int top;

  // Shapes that wait to be looked up together, the class of the move to each, and their states.
  private final long[] words;
  private final byte[] trialClasses;
  private final int[] states;
  private int trials;

  private int[] targets = {};
  private byte[] classes = {};
  private int moves;
  private int handedOver;

  MoveFinder(Model model, int size, ShapeIndex index) {
    this.model = model;
    this.size = size;
    this.index = index;
    states = new int[MoveClass.HEADINGS * size];
    trialClasses = new byte[states.length];
    words = new long[2 * states.length];
  }

  /** Makes this the shape that the other methods work on. */
  void load(BoxedShape shape) {
    Arrays.fill(rows, 0);
    top = REACH + shape.unpack(rows, REACH) - 1;
  }

  /** Appends the shape's moves, and returns their number. */
  int findMoves() {
    if (moves + MoveClass.HEADINGS * size > targets.length) {
      targets = Arrays.copyOf(targets, moves + moves / 4 + MoveClass.HEADINGS * size);
      classes = Arrays.copyOf(classes, targets.length);
    }
    boolean solid =
        !model.allowsVacancies()
            || !RowMasks.hasVacancy(rows, REACH, top, size, RowMasks.bonds(rows, REACH, top));
    trials = 0;
    for (int y = REACH; y <= top; y++) {
      for (int atoms = rows[y]; atoms != 0; atoms &= atoms - 1) {
        int x = Integer.numberOfTrailingZeros(atoms);
        int sites = Neighbourhood.of(rows, x, y);
        int headings = Neighbourhood.headings(sites, model, solid);
        for (; headings != 0; headings &= headings - 1) {
          tryMove(x, y, sites, Integer.numberOfTrailingZeros(headings));
        }
      }
    }
    index.lookUp(words, trials, states);
    int before = moves;
    for (int k = 0; k < trials; k++) {
      if (states[k] != ShapeIndex.ABSENT) {
        targets[moves] = states[k];
        classes[moves++] = trialClasses[k];
      }
    }
    return moves - before;
  }

  private void tryMove(int x, int y, int sites, int heading) {
    int toY = y + MoveClass.dy(heading);
    int toBit = 1 << (x + MoveClass.dx(heading));
    rows[y] ^= 1 << x;
    rows[toY] ^= toBit;
    trialClasses[trials] = (byte) Neighbourhood.moveClass(sites, heading);
    addTrial(REACH - 1, top + 1);
    rows[toY] ^= toBit;
    rows[y] ^= 1 << x;
  }

  /**
   * Reflects the shape in the x axis and in the diagonal by turns, and writes the state of each
   * image from {@code orbit[1]} on.
   */
  void findImages(int[] orbit) {
    trials = 0;
    for (int turn = 1; turn < orbit.length; turn++) {
      if (turn % 2 == 1) {
        flip();
      } else {
        transpose();
      }
      addTrial(REACH, top);
    }
    index.lookUp(words, trials, states);
    System.arraycopy(states, 0, orbit, 1, trials);
  }

  private void flip() {
    for (int low = REACH, high = top; low < high; low++, high--) {
      int row = rows[low];
      rows[low] = rows[high];
      rows[high] = row;
    }
  }

  private void transpose() {
    int[] before = rows;
    rows = empty;
    int last = 0;
    for (int y = REACH; y <= top; y++) {
      for (; before[y] != 0; before[y] &= before[y] - 1) {
        int x = Integer.numberOfTrailingZeros(before[y]);
        rows[x] |= 1 << y;
        last = Math.max(last, x);
      }
    }
    empty = before;
    top = last;
  }

  private void addTrial(int first, int last) {
    BoxedShape shape = BoxedShape.ofRows(rows, first, last);
    words[2 * trials] = shape.low();
    words[2 * trials++ + 1] = shape.high();
  }

  /** Fills a stretch of the whole graph's arrays with the next of the moves that were found. */
  void handOver(int[] allTargets, byte[] allClasses, int first, int end) {
    System.arraycopy(targets, handedOver, allTargets, first, end - first);
    System.arraycopy(classes, handedOver, allClasses, first, end - first);
    handedOver += end - first;
  }
}
