package org.skerry.markov.solve.refine;

import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.WideArray;
import org.skerry.markov.solve.certify.Arithmetic;
import org.skerry.markov.solve.certify.BalanceResidual;
import org.skerry.markov.solve.certify.ErrorBounds;
import org.skerry.markov.solve.certify.PoissonResidual;
import org.skerry.markov.solve.network.Conductance;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.MirrorLumping;
import org.skerry.markov.solve.network.Rounding;
import org.skerry.markov.solve.network.TreeNorm;
import org.skerry.markov.solve.network.Vectors;

/** One pair of estimates for p and h, with its residuals and error bounds. */
final class Iterate {
  /** Up to this stiffness, the rounding of doubles moves no probability by more than 1e-3. */
  private static final double MILD = 0x1p42;

  private final Generator chain;
  private final MirrorLumping lumping;
  private final Workbench bench;
  private final Arithmetic arithmetic;
  private final WideArray probability;
  private final WideArray potential;
  private final FluxNetwork network;
  private final BalanceResidual.Fluxes fluxes;
  private final double[] poissonResidual;
  private final ErrorBounds bounds;

  /** Starts from a rough steady state, and the potential of its tree. */
  static Iterate first(
      Generator chain, MirrorLumping lumping, double[] rough, TreeNorm tree, Workbench bench) {
    WideArray probability =
        Corrections.scaled(
            new WideArray(rough, new double[rough.length]),
            new double[rough.length],
            lumping,
            bench);
    WideArray potential =
        Corrections.potential(tree.spanningTree(), lumping.graph(), chain.along().steps());
    boolean mild =
        Vectors.largest(chain.rates()) * Vectors.dot(probability.high(), tree.resistances()) < MILD;
    Arithmetic arithmetic = mild ? Arithmetic.DOUBLE : Arithmetic.DOUBLE_DOUBLE;
    return new Iterate(chain, lumping, probability, potential, tree, arithmetic, bench);
  }

  private Iterate(
      Generator chain,
      MirrorLumping lumping,
      WideArray probability,
      WideArray potential,
      TreeNorm earlier,
      Arithmetic arithmetic,
      Workbench bench) {
    this.chain = chain;
    this.lumping = lumping;
    this.bench = bench;
    this.arithmetic = arithmetic;
    this.probability = probability;
    this.potential = potential;
    BalanceResidual imbalance = new BalanceResidual(chain, lumping, probability, arithmetic, bench);
    fluxes = imbalance.fluxes();
    network = new FluxNetwork(lumping, chain.rates(), probability.high(), 0);
    network.adopt(earlier, imbalance.values());
    TreeNorm tree = network.tree();
    PoissonResidual drift = drift(chain.along().steps(), potential);
    poissonResidual = drift.residual();
    BalanceResidual.Norms size = imbalance.size(tree);
    double[] weighed = drift.weighed(tree);
    bounds =
        new ErrorBounds(
            chain,
            size.norm(),
            Vectors.length(weighed),
            ErrorBounds.coupling(tree, weighed, size),
            drift.spreadNorm(tree),
            tree.massNorm(),
            size.worstError(),
            fluxes.total(),
            new ErrorBounds.Along(drift.velocity(), drift.diffusion(), drift.grossDrift()),
            transverse(tree));
  }

  private PoissonResidual drift(double[] steps, WideArray heights) {
    return new PoissonResidual(chain, lumping, steps, probability, heights, arithmetic, bench);
  }

  private ErrorBounds.Transverse transverse(TreeNorm tree) {
    if (chain.across().driftless() || !chain.mirror().isEmpty()) {
      return ErrorBounds.Transverse.NONE;
    }
    double[] steps = chain.across().steps();
    PoissonResidual drift =
        drift(steps, Corrections.potential(tree.spanningTree(), lumping.graph(), steps));
    return new ErrorBounds.Transverse(
        drift.velocity(), Vectors.length(drift.weighed(tree)), drift.grossDrift());
  }

  /**
   * The iterate after a relative change of p and a change of h. It takes over this one's arrays.
   */
  Iterate next(double[] relativeChange, double[] change, Arithmetic measuredIn) {
    return new Iterate(
        chain,
        lumping,
        Corrections.scaled(probability, relativeChange, lumping, bench),
        Corrections.shifted(potential, change, bench),
        network.tree(),
        measuredIn,
        bench);
  }

  /**
   * This iterate; but if it seems to meet the tolerance, measured with the digits that prove it.
   */
  Iterate confirmed(double tolerance) {
    return arithmetic == Arithmetic.DOUBLE && bounds.error() <= tolerance
        ? measuredOn(network.tree())
        : this;
  }

  /** The same estimates, measured on a tree that is grown for them. */
  Iterate withFreshTree() {
    return measuredOn(TreeNorm.grow(network, Conductance.ARITHMETIC));
  }

  private Iterate measuredOn(TreeNorm tree) {
    return new Iterate(
        chain, lumping, probability, potential, tree, Arithmetic.DOUBLE_DOUBLE, bench);
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  WideArray probability() {
    return probability;
  }

  FluxNetwork network() {
    return network;
  }

  double[] poissonResidual() {
    return poissonResidual;
  }

  ErrorBounds bounds() {
    return bounds;
  }

  ErrorBounds.TargetNorms targets(double tolerance) {
    ErrorBounds.TargetNorms required = bounds.targets(tolerance);
    return new ErrorBounds.TargetNorms(
        Math.min(required.imbalance(), optionalTarget(tolerance) / 2), required.residual());
  }

  /** The factor by which the errors must still fall; at most 1 when nothing is left to do. */
  double distance(double tolerance) {
    ErrorBounds.TargetNorms targets = targets(tolerance);
    if (bounds.error() <= tolerance) {
      return bounds.imbalance() / optionalTarget(tolerance);
    }
    double forward = bounds.imbalance() / targets.imbalance();
    double backward = bounds.residual() == 0 ? 0 : bounds.residual() / targets.residual();
    double distance =
        Math.max(Math.max(2, bounds.requiredReduction()), Math.max(forward, backward));
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }

  private double optionalTarget(double tolerance) {
    return bounds.optionalTarget(tolerance, fluxes.largest());
  }

  /** The result. Low parts are kept only where rounding would be rougher than the errors are. */
  SteadyState steadyState(double tolerance) {
    double roundingRoughness = Math.ulp(1.0) * Math.sqrt(fluxes.total());
    ErrorBounds.TargetNorms targets = targets(tolerance);
    boolean wideProbability = roundingRoughness > targets.imbalance();
    boolean widePotential =
        roundingRoughness * Vectors.largest(potential.high()) > targets.residual();
    return new SteadyState(
        Corrections.ofStates(probability, lumping, wideProbability),
        Corrections.ofStates(potential, lumping, widePotential),
        bounds.velocity(),
        bounds.transverseVelocity(),
        bounds.diffusion(),
        bounds.probabilityError(),
        2 * bounds.worstError() + Math.ulp(1.0),
        bounds.roughness()
            + (wideProbability ? 4 * Rounding.WIDE * Math.sqrt(fluxes.total()) : roundingRoughness),
        fluxes.relativeImbalance(),
        tolerance);
  }
}
