package org.skerry.montecarlo.square;

import java.util.Arrays;
import org.skerry.montecarlo.process.Coordinates;

/** The hops that a lattice has not been told of yet. Of each atom's, only the sum is kept. */
final class DeferredHops {
  private final SquareLattice lattice;
  private final int[] dx;
  private final int[] dy;
  private final boolean[] hasHopped;
  private final int[] atoms;
  private int count;

  DeferredHops(SquareLattice lattice) {
    this.lattice = lattice;
    dx = new int[lattice.size()];
    dy = new int[dx.length];
    hasHopped = new boolean[dx.length];
    atoms = new int[dx.length];
  }

  void add(int atom, int columns, int rows) {
    dx[atom] += columns;
    dy[atom] += rows;
    if (!hasHopped[atom]) {
      hasHopped[atom] = true;
      atoms[count++] = atom;
    }
  }

  void discard() {
    Arrays.fill(dx, 0);
    Arrays.fill(dy, 0);
    Arrays.fill(hasHopped, false);
    count = 0;
  }

  /** Brings the lattice and its lists up to date. An atom waits while another is in its way. */
  void apply(MoveLists lists) {
    while (count > 0) {
      int waiting = 0;
      for (int k = 0; k < count; k++) {
        if (!tryToMove(atoms[k], lists)) {
          atoms[waiting++] = atoms[k];
        }
      }
      if (waiting == count) {
        rebuild(lists);
      } else {
        count = waiting;
      }
    }
  }

  private boolean tryToMove(int atom, MoveLists lists) {
    if (dx[atom] != 0 || dy[atom] != 0) {
      if (!lattice.isFree(atom, dx[atom], dy[atom])) {
        return false;
      }
      lists.refreshAround(atom, lattice.shift(atom, dx[atom], dy[atom]));
      dx[atom] = 0;
      dy[atom] = 0;
    }
    hasHopped[atom] = false;
    return true;
  }

  /** For atoms that have changed places, or have gone far. */
  private void rebuild(MoveLists lists) {
    lattice.reset(
        new Coordinates() {
          @Override
          public int size() {
            return dx.length;
          }

          @Override
          public int x(int atom) {
            return lattice.x(atom) + dx[atom];
          }

          @Override
          public int y(int atom) {
            return lattice.y(atom) + dy[atom];
          }
        });
    lists.fill();
    discard();
  }
}
