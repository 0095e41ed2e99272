package org.skerry.markov.solve;

import org.skerry.api.Workbench;

/** A solver whose factors also give the steady state itself, with every entry positive. */
interface Elimination extends Solver {
  @Override
  Factors invert(Network network, Workbench bench);

  /** One that leaves less out, or else this one. */
  Elimination sharper();

  /** Whether it leaves nothing out, so that its steady state is right from any estimate. */
  boolean isExact();
}
