package org.skerry.markov.dynamics;

import java.util.List;
import java.util.stream.IntStream;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.SteadyState;

/** How the velocity of a chain answers a small change of its rates. */
public final class Response {
  private Response() {}

  /**
   * For each class, dv / d ln rate = Σ p·rate·(d + Δh) over its moves. These flows add up to v. The
   * errors are estimates, from those of p and of D.
   */
  public static List<Bounded> flows(Generator chain, SteadyState steady) {
    Graph graph = chain.graph();
    double[] flows = new double[graph.classes()];
    double[] traffic = new double[flows.length];
    double[] fluxes = new double[flows.length];
    for (int state = graph.states() - 1; state >= 0; state--) {
      for (int move = graph.firstMove(state); move < graph.firstMove(state + 1); move++) {
        int moveClass = graph.classOf(move);
        double flux = steady.probability().high()[state] * chain.rates()[moveClass];
        double step = chain.along().steps()[moveClass];
        double flow = flux * steady.potential().rise(state, graph.target(move), step);
        flows[moveClass] += flow;
        traffic[moveClass] += Math.abs(flow);
        fluxes[moveClass] += flux;
      }
    }
    // An error δ of h may shift D by √(2D·Σ flux·Δδ²), so the bound on D limits that sum.
    Bounded diffusion = steady.diffusion();
    double roughness = diffusion.error() / Math.sqrt(2 * diffusion.value());
    return IntStream.range(0, flows.length)
        .mapToObj(
            k ->
                new Bounded(
                    flows[k],
                    roughness * Math.sqrt(fluxes[k]) + steady.probabilityError() * traffic[k]))
        .toList();
  }
}
