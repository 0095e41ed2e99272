package org.skerry.islands.surface;

import org.skerry.api.Internal;

/**
 * A site of the lattice, or a step between two: i times the first basis vector plus j times the
 * second. Sites are ordered row by row, from the bottom left.
 */
@Internal
public record Site(int i, int j) implements Comparable<Site> {
  public static final Site ORIGIN = new Site(0, 0);

  public Site plus(Site step) {
    return new Site(i + step.i, j + step.j);
  }

  public Site minus(Site step) {
    return new Site(i - step.i, j - step.j);
  }

  public Site times(int factor) {
    return new Site(factor * i, factor * j);
  }

  /** Written out, since a record's own is slow in the first second of a run. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Site site && i == site.i && j == site.j;
  }

  @Override
  public int hashCode() {
    return 31 * i + j;
  }

  @Override
  public int compareTo(Site other) {
    return j != other.j ? Integer.compare(j, other.j) : Integer.compare(i, other.i);
  }
}
