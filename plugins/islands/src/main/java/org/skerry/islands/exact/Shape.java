package org.skerry.islands.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * An island up to translation, in 128 bits. The atom at (x, y) of the bounding box is bit {@code
 * y·width + x}, counted from {@code low} on into {@code high}, whose top five bits hold the width.
 */
public record Shape(long low, long high) {
  /** The most sites that a bounding box can have. */
  static final int CAPACITY = 123;

  private static final int WIDTH_SHIFT = CAPACITY - Long.SIZE;
  private static final long SITES = (1L << WIDTH_SHIFT) - 1;

  /** A lattice site. */
  public record Site(int x, int y) {}

  /** The shape of a state, out of an array with two words for each. */
  static Shape at(long[] shapes, int state) {
    return new Shape(shapes[2 * state], shapes[2 * state + 1]);
  }

  /** Packs the rows from {@code first} to {@code last}, in each of which bit x is column x. */
  static Shape ofRows(int[] rows, int first, int last) {
    int columns = 0;
    for (int y = first; y <= last; y++) {
      columns |= rows[y];
    }
    int left = Integer.numberOfTrailingZeros(columns);
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(columns) - left;
    int bottom = first;
    while (rows[bottom] == 0) {
      bottom++;
    }
    long low = 0;
    long high = 0;
    for (int y = last; y >= bottom; y--) {
      high = (high << width) | (low >>> -width);
      low = (low << width) | (rows[y] >>> left);
    }
    return new Shape(low, high | ((long) width << WIDTH_SHIFT));
  }

  /** Writes the rows from {@code rows[margin]} on, shifted by the margin; returns their number. */
  int unpack(int[] rows, int margin) {
    int width = width();
    int mask = (1 << width) - 1;
    long lower = low;
    long upper = high & SITES;
    int height = 0;
    while ((lower | upper) != 0) {
      rows[margin + height++] = ((int) lower & mask) << margin;
      lower = (lower >>> width) | (upper << -width);
      upper >>>= width;
    }
    return height;
  }

  /** The number of columns of the bounding box. */
  int width() {
    return (int) (high >>> WIDTH_SHIFT);
  }

  /** The atoms, row by row from the corner of the bounding box. */
  public List<Site> atoms() {
    int[] rows = new int[Integer.SIZE];
    int height = unpack(rows, 0);
    List<Site> atoms = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      for (int rest = rows[y]; rest != 0; rest &= rest - 1) {
        atoms.add(new Site(Integer.numberOfTrailingZeros(rest), y));
      }
    }
    return atoms;
  }

  public int bonds() {
    int[] rows = new int[Integer.SIZE];
    return Rows.bonds(rows, 0, unpack(rows, 0) - 1);
  }

  /** A drawing with {@code #} for an atom and {@code .} for an empty site; y points up. */
  @Override
  public String toString() {
    int[] rows = new int[Integer.SIZE];
    StringJoiner lines = new StringJoiner("\n");
    for (int y = unpack(rows, 0) - 1; y >= 0; y--) {
      StringBuilder line = new StringBuilder();
      for (int x = 0; x < width(); x++) {
        line.append(((rows[y] >> x) & 1) == 1 ? '#' : '.');
      }
      lines.add(line);
    }
    return lines.toString();
  }
}
