package org.skerry.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Atoms on a square lattice, with y pointing up. */
record Island(List<Site> atoms) {
  /** Pixels from one site to the next. */
  static final int PITCH = 13;

  record Site(int x, int y) {
    Site plus(int dx, int dy) {
      return new Site(x + dx, y + dy);
    }

    /** Draws an atom here, for an origin at the centre of site (0, 0). */
    Markup open(Markup svg, Object... paint) {
      Object[] all =
          Arrays.copyOf(
              new Object[] {"cx", PITCH * x, "cy", -PITCH * y, "r", 0.47 * PITCH},
              6 + paint.length);
      System.arraycopy(paint, 0, all, 6, paint.length);
      return svg.open("circle", all);
    }
  }

  /** Reads drawings of {@code #} and {@code .}, with a blank line between two. */
  static List<Island> all(String drawings) {
    return Arrays.stream(drawings.split("\n\n", -1)).map(Island::of).toList();
  }

  private static Island of(String drawing) {
    List<String> rows = drawing.lines().toList();
    List<Site> atoms = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int x = rows.get(row).indexOf('#'); x >= 0; x = rows.get(row).indexOf('#', x + 1)) {
        atoms.add(new Site(x, rows.size() - 1 - row));
      }
    }
    return new Island(atoms);
  }

  Island shifted(int dx, int dy) {
    return new Island(atoms.stream().map(atom -> atom.plus(dx, dy)).toList());
  }

  /** The lower left corner of the bounding box. */
  Site least() {
    return atoms.stream()
        .reduce((a, b) -> new Site(Math.min(a.x, b.x), Math.min(a.y, b.y)))
        .orElseThrow();
  }

  Site most() {
    return atoms.stream()
        .reduce((a, b) -> new Site(Math.max(a.x, b.x), Math.max(a.y, b.y)))
        .orElseThrow();
  }

  static Island union(List<Island> islands) {
    return new Island(islands.stream().flatMap(it -> it.atoms.stream()).toList());
  }

  int pixelsWide() {
    return PITCH * (most().x - least().x + 1);
  }

  int pixelsHigh() {
    return PITCH * (most().y - least().y + 1);
  }

  /** The transform that puts the top left corner of the bounding box at a point of the picture. */
  String placedAt(int left, int top) {
    return "translate("
        + (left + PITCH * (0.5 - least().x))
        + " "
        + (top + PITCH * (0.5 + most().y))
        + ")";
  }
}
