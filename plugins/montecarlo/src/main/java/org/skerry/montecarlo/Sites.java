package org.skerry.montecarlo;

/** Where the numbered atoms of an island are, from some origin. */
interface Sites {
  int x(int atom);

  int y(int atom);
}
