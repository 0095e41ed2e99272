package org.skerry.markov.dynamics.collocation;

import static org.skerry.markov.DoubleDouble.lostInProduct;
import static org.skerry.markov.DoubleDouble.lostInSum;

import java.util.Arrays;
import java.util.List;
import org.skerry.api.Workbench;
import org.skerry.markov.DoubleDouble;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.WideArray;
import org.skerry.markov.dynamics.derived.Folding;
import org.skerry.markov.solve.Side;
import org.skerry.markov.solve.network.NodeBlocks;

/**
 * What a periodic distribution z and potential g miss their equations by, worked out in
 * double-double, and the sums that the results come from. All vectors hold the nodes of each row
 * side by side.
 */
final class MeshResiduals {
  private final Generator chain;
  private final Folding folding;
  private final Graph graph;
  private final TimeMesh mesh;
  private final TimeCoupling coupling;
  private final int nodes;
  private final Workbench bench;

  /** For each class, the rate at each node, and what rounding it left out. */
  private final double[][] rates;

  private final double[][] ratesLow;

  private final WideArray distribution;
  private final WideArray potential;
  final double[] imbalance;
  final double[] residual;

  /** Keeps z and g, which their owner goes on changing. */
  MeshResiduals(
      List<Generator> chains,
      TimeCoupling coupling,
      Folding folding,
      WideArray distribution,
      WideArray potential,
      Workbench bench) {
    this.coupling = coupling;
    this.folding = folding;
    this.distribution = distribution;
    this.potential = potential;
    this.bench = bench;
    chain = chains.get(0);
    graph = folding.graph();
    mesh = coupling.mesh();
    nodes = mesh.nodes();
    rates = new double[graph.classes()][nodes];
    ratesLow = new double[graph.classes()][nodes];
    for (int moveClass = 0; moveClass < rates.length; moveClass++) {
      for (int j = 0; j < nodes; j++) {
        rates[moveClass][j] = chains.get(j).rates()[moveClass];
        ratesLow[moveClass][j] = chains.get(j).ratesLow()[moveClass];
      }
    }
    imbalance = new double[distribution.high().length];
    residual = new double[imbalance.length];
  }

  /** Works out both residuals, and the sums but those over the classes. */
  NodeSums measure() {
    var sums = new NodeSums(nodes, graph.classes());
    NodeBlocks.map(graph.states(), bench, (first, end) -> new Pass().over(first, end))
        .forEach(sums::add);
    if (folding.isHalved()) {
      sums.averageWithHalfTurn();
      folding.completeRows(Side.FORWARD, imbalance, nodes);
      folding.completeRows(Side.BACKWARD, residual, nodes);
    }
    double[] drifts = mesh.byPhase(sums.drift);
    double[] masses = mesh.byPhase(sums.mass);
    double[] means = new double[nodes];
    for (int phase = 0; phase < drifts.length; phase++) {
      Arrays.fill(
          means, mesh.firstNode(phase), mesh.firstNode(phase + 1), drifts[phase] / masses[phase]);
    }
    for (int here = 0; here < residual.length; here += nodes) {
      for (int j = 0; j < nodes; j++) {
        residual[here + j] -= means[j];
      }
    }
    return sums;
  }

  /**
   * Adds the sums over the classes. A symmetry changes a move's class, so this takes all states.
   */
  void addFlows(NodeSums sums) {
    Graph whole = chain.graph();
    NodeBlocks.map(
            whole.states(),
            bench,
            (first, end) -> {
              var part = new NodeSums(nodes, whole.classes());
              for (int state = end - 1; state >= first; state--) {
                for (int move = whole.firstMove(state); move < whole.firstMove(state + 1); move++) {
                  int there = nodes * folding.rowOf(whole.target(move));
                  addFlow(nodes * folding.rowOf(state), there, whole.classOf(move), part);
                }
              }
              return part;
            })
        .forEach(sums::add);
  }

  private void addFlow(int here, int there, int moveClass, NodeSums sums) {
    double[] z = distribution.high();
    double[] on = rates[moveClass];
    double step = chain.along().steps()[moveClass];
    double flow = 0;
    double flux = 0;
    for (int j = 0; j < nodes; j++) {
      double out = z[here + j] * on[j];
      flow += out * correctedStep(here + j, there + j, step);
      flux += Math.abs(out);
    }
    sums.flows[moveClass] += flow;
    sums.fluxes[moveClass] += flux;
  }

  /** Where the rise all but cancels the step, their sum is exact. */
  private double correctedStep(int from, int to, double step) {
    double[] g = potential.high();
    double rise = g[to] - g[from];
    return (rise + step)
        + (lostInSum(g[to], -g[from], rise) + (potential.low()[to] - potential.low()[from]));
  }

  /** The work on some rows. Its arrays run over the nodes. */
  private final class Pass {
    private final NodeSums sums = new NodeSums(nodes, graph.classes());
    private final double[] switching = coupling.switching();
    private final double[] steps = chain.along().steps();
    private final double[] stepsAcross = chain.across().steps();
    private final double[] inflow = new double[nodes];
    private final double[] inflowLow = new double[nodes];
    private final double[] drift = new double[nodes];
    private final double[] driftLow = new double[nodes];
    private final double[] differences = new double[nodes];
    private final double[] corrections = new double[nodes];

    /** The states that the present row stands for. */
    private double count;

    NodeSums over(int first, int end) {
      for (int row = end - 1; row >= first; row--) {
        if (folding.turned(row) < row) {
          continue;
        }
        count = folding.copies(row) * (folding.turned(row) == row ? 1 : 2);
        for (double[] sum : List.of(inflow, inflowLow, drift, driftLow)) {
          Arrays.fill(sum, 0);
        }
        for (int move = graph.firstMove(row); move < graph.firstMove(row + 1); move++) {
          addMove(nodes * row, nodes * graph.target(move), graph.classOf(move));
        }
        addTimeToBalance(nodes * row);
        addTimeToDrift(nodes * row);
      }
      return sums;
    }

    private void addMove(int here, int there, int moveClass) {
      double[] z = distribution.high();
      double[] zLow = distribution.low();
      double[] on = rates[moveClass];
      double[] onLow = ratesLow[moveClass];
      double[] back = rates[graph.reverseClass(moveClass)];
      double[] backLow = ratesLow[graph.reverseClass(moveClass)];
      double step = steps[moveClass];
      double across = 0;
      double acrossSize = 0;
      for (int j = 0; j < nodes; j++) {
        double out = z[here + j] * on[j];
        double in = z[there + j] * back[j];
        double net = in - out;
        double netLow =
            lostInSum(in, -out, net)
                + (lostInProduct(z[there + j], back[j], in)
                    + (zLow[there + j] * back[j] + z[there + j] * backLow[j])
                    - (lostInProduct(z[here + j], on[j], out)
                        + (zLow[here + j] * on[j] + z[here + j] * onLow[j])));
        double sum = inflow[j] + net;
        inflowLow[j] += lostInSum(inflow[j], net, sum) + netLow;
        inflow[j] = sum;

        double w = correctedStep(here + j, there + j, step);
        double term = on[j] * w;
        sum = drift[j] + term;
        driftLow[j] += lostInSum(drift[j], term, sum) + lostInProduct(on[j], w, term);
        drift[j] = sum;

        sums.spread[j] += count / 2 * out * w * w;
        across -= net + netLow;
        acrossSize += Math.abs(net + netLow);
      }
      if (!folding.forbidsDriftAcross()) {
        sums.across += across * stepsAcross[moveClass] / 2;
        sums.grossAcross += acrossSize * Math.abs(stepsAcross[moveClass]) / 2;
      }
    }

    private void addTimeToBalance(int here) {
      DoubleDouble level = distribution.get(here).times(switching[0]);
      for (int j = 0; j < nodes; j++) {
        differences[j] = distribution.get(here + j).times(switching[j]).minus(level).high();
      }
      mesh.corrections(0, differences, corrections);
      for (int j = 0, before = nodes - 1; j < nodes; before = j++) {
        DoubleDouble change =
            DoubleDouble.sum(
                differences[j] + corrections[j], -(differences[before] + corrections[before]));
        imbalance[here + j] = DoubleDouble.sum(inflow[j], inflowLow[j]).minus(change).high();
        sums.velocity[j] -= count * potential.high()[here + j] * change.high();
        double risen = potential.rise(here, here + j, 0);
        sums.spread[j] -= count * change.high() * risen * risen / 2;
      }
    }

    private void addTimeToDrift(int here) {
      for (int next = 0, j = nodes - 1; next < nodes; j = next++) {
        differences[j] = potential.rise(here + j, here + next, 0);
      }
      mesh.adjointCorrections(differences, corrections);
      for (int j = 0; j < nodes; j++) {
        double z = count * distribution.high()[here + j];
        double ofMoves = drift[j] + driftLow[j];
        double ofTime = (differences[j] + corrections[j]) * switching[j];
        residual[here + j] = ofMoves + ofTime;
        sums.spread[j] -= z * potential.rise(here, here + j, 0) * ofTime;
        sums.mass[j] += z;
        sums.drift[j] += z * residual[here + j];
        sums.grossDrift += Math.abs(z * ofMoves);
        sums.velocity[j] += z * ofMoves;
      }
    }
  }
}
