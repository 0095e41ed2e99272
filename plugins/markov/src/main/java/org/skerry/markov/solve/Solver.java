package org.skerry.markov.solve;

import org.skerry.api.Workbench;

/**
 * A way to solve a network's linear equations, exactly or roughly. A rough one takes more
 * iterations and a wrong one makes the point fail; neither can yield a wrong number.
 */
@FunctionalInterface
public interface Solver {

  /** Does the work that all right-hand sides share, such as a factorisation. */
  Inverse invert(Network network, Workbench bench);

  /** The inverse of one network. Two threads may use it at once. */
  @FunctionalInterface
  interface Inverse {

    /**
     * Replaces the right-hand side b by a solution x. Without leaks b adds up to zero and the
     * equations are singular; any solution will do, such as the one that is zero at {@link
     * Network#heaviest()}.
     */
    void solve(Side side, double[] values);
  }
}
