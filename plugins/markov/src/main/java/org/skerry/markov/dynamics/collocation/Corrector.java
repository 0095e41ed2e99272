package org.skerry.markov.dynamics.collocation;

import org.skerry.markov.solve.Resolvent;
import org.skerry.markov.solve.Side;

/** Finds the change that removes a residual on a mesh. Two threads may use it at once. */
@FunctionalInterface
interface Corrector {
  /** Both vectors hold the nodes of each row side by side, and only a share may be left. */
  Resolvent.Solution solve(Side side, double[] residual, double reduction);
}
