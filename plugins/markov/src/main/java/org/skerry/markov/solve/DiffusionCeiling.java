package org.skerry.markov.solve;

import java.util.Arrays;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.WideArray;
import org.skerry.markov.solve.certify.Arithmetic;
import org.skerry.markov.solve.certify.PoissonResidual;
import org.skerry.markov.solve.network.Conductance;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.MirrorLumping;
import org.skerry.markov.solve.network.TreeNorm;
import org.skerry.markov.solve.network.Vectors;
import org.skerry.markov.solve.refine.Corrections;

/** Bounds the diffusion coefficient of any displacement from above, without solving for it. */
@Internal
public final class DiffusionCeiling {
  /** Allows for the errors of the probabilities, as the solver's own bounds do. */
  private static final double SAFETY = 2;

  private DiffusionCeiling() {}

  /**
   * A bound on √D. It takes for h the potential that cancels the steps along a spanning tree, and
   * adds the norm of the residual that this leaves.
   *
   * @param steps the displacement of each class of move
   */
  public static double root(Generator chain, SteadyState steady, double[] steps, Workbench bench) {
    double largest = Vectors.largest(steps);
    if (largest == 0) {
      return 0;
    }
    // Scaling by a power of two is exact, and keeps the squares from underflowing.
    int exponent = Math.getExponent(largest);
    double[] scaled = Arrays.stream(steps).map(step -> Math.scalb(step, -exponent)).toArray();
    MirrorLumping flat = MirrorLumping.none(chain.graph());
    double[] p = steady.probability().high();
    TreeNorm tree =
        TreeNorm.grow(new FluxNetwork(flat, chain.rates(), p, 0), Conductance.ARITHMETIC);
    WideArray potential = Corrections.potential(tree.spanningTree(), flat.graph(), scaled);
    var drift =
        new PoissonResidual(
            chain,
            flat,
            scaled,
            new WideArray(p, new double[p.length]),
            potential,
            Arithmetic.DOUBLE_DOUBLE,
            bench);
    double[] weighed = drift.weighed(tree);
    double b =
        Vectors.length(weighed)
            + tree.coupling(weighed, steady.roughness(), 2 * steady.worstError());
    return Math.scalb(SAFETY * (Math.sqrt(drift.diffusion()) + b), exponent);
  }
}
