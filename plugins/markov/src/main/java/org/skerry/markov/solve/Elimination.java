package org.skerry.markov.solve;

import org.skerry.api.Workbench;

/** A solver whose factors also give the steady state itself, with every entry positive. */
interface Elimination extends Solver {
  @Override
  Factors invert(Network network, Workbench bench);

  /** One that leaves less out, if there is one. */
  default Elimination sharper() {
    return this;
  }
}
