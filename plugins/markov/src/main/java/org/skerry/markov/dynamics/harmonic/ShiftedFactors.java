package org.skerry.markov.dynamics.harmonic;

import org.skerry.api.Workbench;
import org.skerry.markov.dynamics.derived.Folding;
import org.skerry.markov.solve.Side;
import org.skerry.markov.solve.eliminate.Multilevel;
import org.skerry.markov.solve.network.Equation;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.NetworkInverse;
import org.skerry.markov.solve.network.Vectors;

/**
 * A rough inverse of s − Q for constant rates, on distributions without mass and on functions but
 * for a constant. Its vectors run over the rows of a {@link Folding}.
 */
final class ShiftedFactors {
  /** The factors serve hundreds of solves, so it pays to keep more links than usual. */
  private static final Multilevel ELIMINATION =
      new Multilevel(0.005, Multilevel.THOROUGH.toleratedSpread());

  private static final double LEAST_WEIGHT = 1e-280;

  private final double[] copies;
  private final double[] scales;
  private final NetworkInverse inverse;

  /** Where the chain will be during the next 1 / s, for one state of each row and for all. */
  private final double[] weights;

  private final double[] masses;

  /** Takes a distribution to start from, which must be close to the steady state if s is 0. */
  ShiftedFactors(Folding folding, double[] rates, double shift, double[] start, Workbench bench) {
    copies = new double[start.length];
    for (int row = 0; row < copies.length; row++) {
      copies[row] = folding.copies(row);
    }
    scales = start;
    inverse = ELIMINATION.invert(new FluxNetwork(folding.lumping(), rates, start, shift), bench);
    weights = start.clone();
    if (shift > 0) {
      carry(weights);
    }
    double total = Vectors.dot(weights, copies);
    masses = new double[start.length];
    for (int row = 0; row < masses.length; row++) {
      weights[row] = Math.max(LEAST_WEIGHT, weights[row] / total);
      masses[row] = weights[row] * copies[row];
    }
  }

  double[] weights() {
    return weights;
  }

  /** Replaces the right-hand side by the solution. */
  void solve(Side side, double[] x) {
    centre(side, x);
    if (side == Side.FORWARD) {
      carry(x);
    } else {
      for (int row = 0; row < x.length; row++) {
        x[row] *= copies[row] * scales[row];
      }
      inverse.solve(Equation.BACKWARD, x);
    }
    centre(side, x);
  }

  private void carry(double[] distribution) {
    for (int row = 0; row < distribution.length; row++) {
      distribution[row] *= copies[row];
    }
    inverse.solve(Equation.FORWARD, distribution);
    for (int row = 0; row < distribution.length; row++) {
      distribution[row] *= scales[row];
    }
  }

  /** Takes away the mass of a distribution, or the mean of a function. */
  void centre(Side side, double[] x) {
    if (side == Side.FORWARD) {
      Vectors.axpy(-Vectors.dot(x, copies), weights, x);
      return;
    }
    double mean = Vectors.dot(x, masses);
    for (int row = 0; row < x.length; row++) {
      x[row] -= mean;
    }
  }
}
