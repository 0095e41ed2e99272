package org.skerry.montecarlo.square;

import java.util.Arrays;
import org.skerry.api.TaskFailure;
import org.skerry.islands.Model;
import org.skerry.islands.MoveClass;
import org.skerry.islands.surface.Surfaces;
import org.skerry.montecarlo.process.Configuration;
import org.skerry.montecarlo.process.Coordinates;

/**
 * Numbered atoms on the unbounded square lattice, each with its {@link Window} kept up to date.
 *
 * <p>The grid is a frame round the island, which is moved or enlarged when an atom nears its edge.
 * Coordinates are relative to the frame, so they never overflow however far the island goes.
 */
final class SquareLattice {
  private static final int EMPTY = -1;
  private static final int BORDER = Window.REACH + 1;
  private static final int MARGIN = BORDER + 12;

  /** For the nine sites round an atom, row by row from the lowest. */
  private static final int[] HEADING_OF_STEP = {5, 6, 7, 4, -1, 0, 3, 2, 1};

  private final int[] x;
  private final int[] y;
  private final int[] window;
  private final int[] offset = new int[Window.SITES];
  private final int[] disturbed = new int[2 * Window.SITES];
  private final int[] queue;
  private final boolean[] reached;
  private int[] grid = {};
  private int columns;
  private int rows;
  private int eulerByEdges;
  private int eulerByCorners;

  SquareLattice(Configuration configuration) {
    int size = configuration.size();
    x = new int[size];
    y = new int[size];
    window = new int[size];
    queue = new int[size];
    reached = new boolean[size];
    reset(configuration);
  }

  static SquareLattice compact(int size) {
    return new SquareLattice(Configuration.compact(Surfaces.FCC100, size));
  }

  /** Replaces the island by another of the same size. */
  void reset(Coordinates sites) {
    clear();
    for (int atom = 0; atom < size(); atom++) {
      x[atom] = sites.x(atom);
      y[atom] = sites.y(atom);
    }
    frame();
    eulerByEdges = 0;
    eulerByCorners = 0;
    for (int atom = 0; atom < size(); atom++) {
      grid[site(atom)] = atom;
    }
    for (int atom = 0; atom < size(); atom++) {
      window[atom] = look(site(atom));
      // χ is summed as if the atoms were set down in reading order.
      count(window[atom] & (Window.bit(0, 0) - 1), 1);
    }
  }

  Configuration configuration() {
    int[] coordinates = new int[2 * size()];
    Arrays.setAll(coordinates, i -> i % 2 == 0 ? x[i / 2] - x[0] : y[i / 2] - y[0]);
    return new Configuration(coordinates);
  }

  int size() {
    return x.length;
  }

  int x(int atom) {
    return x[atom];
  }

  int y(int atom) {
    return y[atom];
  }

  int window(int atom) {
    return window[atom];
  }

  /** The atoms other than the mover whose windows the last hop changed. */
  int disturbed(int index) {
    return disturbed[index];
  }

  /**
   * Takes an atom to an empty neighbouring site.
   *
   * @return the number of {@link #disturbed} atoms
   */
  int hop(int atom, int heading) {
    int dx = MoveClass.dx(heading);
    int dy = MoveClass.dy(heading);
    int from = site(atom);
    int to = from + dx + columns * dy;
    int before = window[atom];
    int after = Window.after(before, heading);
    grid[from] = EMPTY;
    grid[to] = atom;
    int count = 0;
    for (int rest = before; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      int other = grid[from + offset[bit]];
      window[other] ^= Window.changeSeenFrom(bit, heading);
      disturbed[count++] = other;
    }
    int ahead = 0;
    for (int rest = Window.revealedBy(heading); rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      ahead |= (~grid[to + offset[bit]] >>> 31) << bit;
    }
    count = toggle(to, ahead, count);
    window[atom] = after | ahead;
    count(before, -1);
    count(after, 1);
    x[atom] += dx;
    y[atom] += dy;
    keepInFrame(atom);
    return count;
  }

  /** Whether the site so far from an atom is empty, and within the frame. */
  boolean isFree(int atom, int dx, int dy) {
    int column = x[atom] + dx;
    int row = y[atom] + dy;
    return column >= 0
        && column < columns
        && row >= 0
        && row < rows
        && grid[column + columns * row] == EMPTY;
  }

  /** A {@link #hop} or a {@link #leap}, whichever the distance needs. */
  int shift(int atom, int dx, int dy) {
    boolean near = Math.abs(dx) <= 1 && Math.abs(dy) <= 1;
    return near ? hop(atom, HEADING_OF_STEP[3 * (dy + 1) + dx + 1]) : leap(atom, dx, dy);
  }

  /**
   * Takes an atom to any empty site within the frame.
   *
   * @return the number of {@link #disturbed} atoms, of which some may be listed twice
   */
  int leap(int atom, int dx, int dy) {
    grid[site(atom)] = EMPTY;
    count(window[atom], -1);
    int count = toggle(site(atom), window[atom], 0);
    x[atom] += dx;
    y[atom] += dy;
    keepInFrame(atom);
    grid[site(atom)] = atom;
    window[atom] = look(site(atom));
    count(window[atom], 1);
    return toggle(site(atom), window[atom], count);
  }

  private void keepInFrame(int atom) {
    if (x[atom] < BORDER
        || y[atom] < BORDER
        || x[atom] >= columns - BORDER
        || y[atom] >= rows - BORDER) {
      reframe();
    }
  }

  /** Flips a site in the windows of the atoms that see it. */
  private int toggle(int site, int seen, int count) {
    for (int rest = seen; rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      int other = grid[site + offset[bit]];
      window[other] ^= 1 << (Window.SITES - 1 - bit);
      disturbed[count++] = other;
    }
    return count;
  }

  private void count(int seen, int sign) {
    eulerByEdges += sign * Window.euler(seen, false);
    eulerByCorners += sign * Window.euler(seen, true);
  }

  /** Whether the island is a state of the model, by a search of all of it. */
  boolean isStateOf(Model model) {
    reached[0] = true;
    queue[0] = 0;
    int found = 1;
    for (int next = 0; next < found; next++) {
      found =
          enqueue(site(queue[next]), window[queue[next]], model.connectsThroughCorners(), found);
    }
    Arrays.fill(reached, false);
    return found == size() && (model.allowsVacancies() || eulerByCorners == 1);
  }

  /**
   * Whether the island would stay in one piece after a move to an empty neighbouring site. Most
   * break-ups show in χ, and the search ends as soon as it has found the mover's old contacts.
   */
  boolean survives(int atom, int heading, boolean corners) {
    int euler = corners ? eulerByCorners : eulerByEdges;
    if (euler + Window.eulerChange(window[atom], heading, corners) > 1) {
      return false;
    }
    int target = site(atom) + MoveClass.dx(heading) + columns * MoveClass.dy(heading);
    int missing = Window.contacts(window[atom], corners);
    reached[atom] = true;
    int found = enqueue(target, Window.after(window[atom], heading), corners, 0);
    for (int next = 0; next < found && missing != 0; next++) {
      int other = queue[next];
      int dx = x[other] - x[atom];
      int dy = y[other] - y[atom];
      if (Math.abs(dx) <= 1 && Math.abs(dy) <= 1) {
        missing &= ~Window.bit(dx, dy);
      }
      found = enqueue(site(other), window[other], corners, found);
    }
    reached[atom] = false;
    for (int next = 0; next < found; next++) {
      reached[queue[next]] = false;
    }
    return missing == 0;
  }

  private int enqueue(int site, int seen, boolean corners, int found) {
    for (int rest = Window.contacts(seen, corners); rest != 0; rest &= rest - 1) {
      int other = grid[site + offset[Integer.numberOfTrailingZeros(rest)]];
      if (!reached[other]) {
        reached[other] = true;
        queue[found++] = other;
      }
    }
    return found;
  }

  private int site(int atom) {
    return x[atom] + columns * y[atom];
  }

  private int look(int site) {
    int empty = 0;
    for (int row = 0; row < Window.SIDE; row++) {
      int left = site + columns * (row - Window.REACH) - Window.REACH;
      for (int column = 0; column < Window.SIDE; column++) {
        empty |= (grid[left + column] >>> 31) << (Window.SIDE * row + column);
      }
    }
    return ~empty & Window.ALL & ~Window.bit(0, 0);
  }

  private void reframe() {
    clear();
    frame();
    for (int atom = 0; atom < size(); atom++) {
      grid[site(atom)] = atom;
    }
  }

  private void clear() {
    for (int atom = 0; atom < size() && grid.length > 0; atom++) {
      grid[site(atom)] = EMPTY;
    }
  }

  /** Centres the atoms in an empty grid, which grows if it must. */
  private void frame() {
    int wider = centre(x, columns);
    int taller = centre(y, rows);
    if (wider == columns && taller == rows) {
      return;
    }
    if ((long) wider * taller > Integer.MAX_VALUE / 2) {
      throw new TaskFailure("the island spans more than a billion lattice sites");
    }
    columns = wider;
    rows = taller;
    grid = new int[columns * rows];
    Arrays.fill(grid, EMPTY);
    Arrays.setAll(
        offset,
        bit -> bit % Window.SIDE - Window.REACH + columns * (bit / Window.SIDE - Window.REACH));
  }

  /** Shifts coordinates to the middle of a length that holds them, and returns that length. */
  private static int centre(int[] coordinates, int length) {
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (int coordinate : coordinates) {
      least = Math.min(least, coordinate);
      most = Math.max(most, coordinate);
    }
    int extent = most - least + 1;
    int needed = extent + 2 * MARGIN;
    int fitted = needed <= length ? length : needed + extent / 2;
    for (int atom = 0; atom < coordinates.length; atom++) {
      coordinates[atom] += (fitted - extent) / 2 - least;
    }
    return fitted;
  }
}
