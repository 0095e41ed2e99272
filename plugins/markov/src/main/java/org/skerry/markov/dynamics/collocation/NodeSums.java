package org.skerry.markov.dynamics.collocation;

import org.skerry.markov.solve.network.Vectors;

/**
 * Sums over states and moves, each weighted by z, with w = d + Δg for a move. The first four run
 * over the nodes, and the next two over the classes of move.
 */
final class NodeSums {
  final double[] mass;

  /** Of rate·w + dg/dt, which adds up to the mean velocity. */
  final double[] drift;

  /** Of rate·d, the velocity at that time. */
  final double[] velocity;

  /**
   * Of ½·rate·w², and of the same for the jumps of g that the mesh cannot follow. It adds up to D.
   */
  final double[] spread;

  /** Of rate·w, and of the rate alone. */
  final double[] flows;

  final double[] fluxes;

  /** How far the last round moved each flow. */
  final double[] flowChanges;

  /** Of rate·(step across), and the sizes of the terms of that sum and of the drift. */
  double across;

  double grossAcross;
  double grossDrift;

  NodeSums(int nodes, int classes) {
    mass = new double[nodes];
    drift = new double[nodes];
    velocity = new double[nodes];
    spread = new double[nodes];
    flows = new double[classes];
    fluxes = new double[classes];
    flowChanges = new double[classes];
  }

  void noteChangeOfFlows(NodeSums before) {
    for (int k = 0; k < flows.length; k++) {
      flowChanges[k] = Math.abs(flows[k] - before.flows[k]);
    }
  }

  /** Half a period later, the turned states have the same sums, or the opposite ones. */
  void averageWithHalfTurn() {
    average(mass, 1);
    average(spread, 1);
    average(drift, -1);
    average(velocity, -1);
  }

  private static void average(double[] byNode, int sign) {
    for (int j = 0, later = byNode.length / 2; later < byNode.length; j++, later++) {
      byNode[j] = (byNode[j] + sign * byNode[later]) / 2;
      byNode[later] = sign * byNode[j];
    }
  }

  void add(NodeSums other) {
    Vectors.axpy(1, other.mass, mass);
    Vectors.axpy(1, other.drift, drift);
    Vectors.axpy(1, other.velocity, velocity);
    Vectors.axpy(1, other.spread, spread);
    Vectors.axpy(1, other.flows, flows);
    Vectors.axpy(1, other.fluxes, fluxes);
    across += other.across;
    grossAcross += other.grossAcross;
    grossDrift += other.grossDrift;
  }
}
