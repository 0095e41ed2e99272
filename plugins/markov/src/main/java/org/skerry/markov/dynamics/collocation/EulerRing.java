package org.skerry.markov.dynamics.collocation;

import java.util.List;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.derived.DerivedSolver;
import org.skerry.markov.dynamics.derived.DriftPotential;
import org.skerry.markov.dynamics.derived.Folding;
import org.skerry.markov.dynamics.derived.PhaseChain;
import org.skerry.markov.solve.Resolvent;
import org.skerry.markov.solve.Side;

/**
 * Corrects by way of the implicit Euler method, which is a chain that passes from node to node at
 * random. It is costly, but takes any mesh and any stiffness.
 */
final class EulerRing implements Corrector {
  /** The steady state of that chain only scales the unknowns. */
  private static final double ROUGH = 0.5;

  private final Folding folding;
  private final int states;
  private final int nodes;
  private final TimeCoupling coupling;
  private final TimeCoupling counter;
  private final SteadyState rough;
  private final Resolvent euler;

  private EulerRing(List<Generator> chains, TimeCoupling coupling, Workbench bench) {
    this.coupling = coupling;
    folding = new Folding(chains.get(0), List.of());
    states = chains.get(0).graph().states();
    nodes = chains.size();
    counter = new TimeCoupling(coupling.mesh().inverse(), coupling.span());
    Generator ring = DriftPotential.leftOut(PhaseChain.of(chains, coupling.switching()));
    rough = DerivedSolver.solve(ring, ROUGH, bench);
    euler = new Resolvent(ring, rough, 0, bench);
  }

  /** Solves a mesh from scratch, to a relative tolerance. */
  static MeshResult solve(
      List<Generator> chains, TimeCoupling coupling, double tolerance, Workbench bench) {
    var ring = new EulerRing(chains, coupling, bench);
    double[] start = ring.byRow(ring.rough.probability().high());
    var guess = new PeriodicMesh.Estimate(start, new double[start.length]);
    var mesh = new PeriodicMesh(chains, coupling, ring.folding, guess, bench);
    var unusedShare =
        mesh.correct((side, residual) -> ring.solve(side, residual, PeriodicMesh.LEAST_REDUCTION));
    return mesh.refine(ring, tolerance);
  }

  @Override
  public Resolvent.Solution solve(Side side, double[] residual, double reduction) {
    double[] known = new double[states * nodes];
    for (int state = 0; state < states; state++) {
      System.arraycopy(residual, nodes * folding.rowOf(state), known, nodes * state, nodes);
    }
    Resolvent.Solution change =
        side == Side.FORWARD
            ? euler.solve(side, known, reduction, coupling::forward, counter::forward)
            : euler.solve(side, known, reduction, coupling::backward, counter::backward);
    return new Resolvent.Solution(byRow(change.values()), change.residual());
  }

  private double[] byRow(double[] byState) {
    double[] values = new double[folding.rows() * nodes];
    for (int state = 0; state < states; state++) {
      System.arraycopy(byState, nodes * state, values, nodes * folding.rowOf(state), nodes);
    }
    return values;
  }
}
