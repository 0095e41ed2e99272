package org.skerry.markov.dynamics.collocation;

import java.util.List;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.derived.DerivedSolver;

/** An infinite period, in which a chain is in its steady state at every node. */
final class FrozenMesh {
  private FrozenMesh() {}

  static MeshResult solve(
      List<Generator> chains, TimeMesh mesh, double tolerance, Workbench bench) {
    int nodes = chains.size();
    Graph graph = chains.get(0).graph();
    var sums = new NodeSums(nodes, graph.classes());
    double[] joint = new double[Math.multiplyExact(nodes, graph.states())];
    double[] probability = new double[graph.states()];
    for (int j = 0; j < nodes; j++) {
      Generator chain = chains.get(j);
      SteadyState steady = DerivedSolver.solve(chain, tolerance, bench);
      sums.drift[j] = sums.velocity[j] = steady.velocity().value() / nodes;
      sums.spread[j] = steady.diffusion().value() / nodes;
      sums.across += steady.transverseVelocity().value() / nodes;
      sums.grossAcross += Math.abs(steady.transverseVelocity().value()) / nodes;
      for (int state = graph.states() - 1; state >= 0; state--) {
        double p = steady.probability().high()[state] / nodes;
        joint[nodes * state + j] = p;
        probability[state] += p;
        for (int move = graph.firstMove(state); move < graph.firstMove(state + 1); move++) {
          int k = graph.classOf(move);
          double flux = p * chain.rates()[k];
          sums.fluxes[k] += flux;
          sums.flows[k] +=
              flux * steady.potential().rise(state, graph.target(move), chain.along().steps()[k]);
        }
      }
    }
    return new MeshResult(chains, mesh, probability, sums).finished(joint, tolerance);
  }
}
