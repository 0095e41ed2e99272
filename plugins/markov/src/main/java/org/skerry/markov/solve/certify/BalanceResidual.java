package org.skerry.markov.solve.certify;

import static org.skerry.markov.DoubleDouble.lostInProduct;
import static org.skerry.markov.DoubleDouble.lostInSum;

import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.WideArray;
import org.skerry.markov.solve.network.MirrorLumping;
import org.skerry.markov.solve.network.NodeBlocks;
import org.skerry.markov.solve.network.Rounding;
import org.skerry.markov.solve.network.TreeNorm;
import org.skerry.markov.solve.network.Vectors;

/**
 * The residual r of an estimate of p: each node's inflow less its outflow. A link's net current is
 * worked out in double-double, to the same bits at both ends. So whatever rounding does to it
 * cancels in a sum over a trap, and leaves the trap's tiny exchange with the rest intact.
 */
@Internal
public final class BalanceResidual {
  private final Arithmetic arithmetic;
  private final MirrorLumping lumping;
  private final Graph graph;
  private final byte[] copies;
  private final double[] rates;
  private final double[] ratesLow;
  private final double[] high;
  private final double[] low;
  private final double[] values;
  private final double[] roundoff;
  private final Totals totals = new Totals();

  private static final class Totals {
    double flux;
    double imbalance;
    double largestFlux;
  }

  public BalanceResidual(
      Generator chain, MirrorLumping lumping, WideArray probability, Workbench bench) {
    this(chain, lumping, probability, Arithmetic.DOUBLE_DOUBLE, bench);
  }

  public BalanceResidual(
      Generator chain,
      MirrorLumping lumping,
      WideArray probability,
      Arithmetic arithmetic,
      Workbench bench) {
    this.arithmetic = arithmetic;
    this.lumping = lumping;
    graph = lumping.graph();
    copies = lumping.copies();
    rates = chain.rates();
    ratesLow = chain.ratesLow();
    high = probability.high();
    low = probability.low();
    values = new double[high.length];
    roundoff = new double[high.length];
    for (Totals block : NodeBlocks.map(high.length, bench, this::measure)) {
      totals.flux += block.flux;
      totals.imbalance += block.imbalance;
      totals.largestFlux = Math.max(totals.largestFlux, block.largestFlux);
    }
  }

  private Totals measure(int first, int end) {
    lumping.fetchNeighbours(first, high);
    if (arithmetic == Arithmetic.DOUBLE_DOUBLE) {
      lumping.fetchNeighbours(first, low);
    }
    Totals block = new Totals();
    for (int node = first; node < end; node++) {
      double flux = arithmetic == Arithmetic.DOUBLE ? measureRoughly(node) : measure(node);
      block.flux += copies[node] * flux;
      block.imbalance += Math.abs(values[node]);
      block.largestFlux = Math.max(block.largestFlux, flux);
    }
    return block;
  }

  private double measureRoughly(int node) {
    double sum = 0;
    double flux = 0;
    for (int move = graph.firstMove(node), end = graph.firstMove(node + 1); move < end; move++) {
      int forth = graph.classOf(move);
      double out = high[node] * rates[forth];
      sum += high[graph.target(move)] * rates[graph.reverseClass(forth)] - out;
      flux += out;
    }
    values[node] = copies[node] * sum;
    return flux;
  }

  /** Sets a node's residual, and returns the outflow of one of its states. */
  private double measure(int node) {
    double sum = 0;
    double lost = 0;
    double flux = 0;
    double current = 0;
    for (int move = graph.firstMove(node), end = graph.firstMove(node + 1); move < end; move++) {
      int other = graph.target(move);
      int forth = graph.classOf(move);
      int back = graph.reverseClass(forth);
      double out = high[node] * rates[forth];
      double in = high[other] * rates[back];
      double rough = in - out;
      double rest =
          lostInSum(in, -out, rough) + (lowFlux(other, back, in) - lowFlux(node, forth, out));
      double net = rough + rest;
      double next = sum + net;
      lost += lostInSum(sum, net, next) + lostInSum(rough, rest, net);
      sum = next;
      flux += out;
      current += Math.abs(net);
    }
    values[node] = copies[node] * (sum + lost);
    roundoff[node] = Rounding.inSum(values[node], copies[node] * current);
    return flux;
  }

  private double lowFlux(int node, int moveClass, double flux) {
    return lostInProduct(high[node], rates[moveClass], flux)
        + (high[node] * ratesLow[moveClass] + low[node] * rates[moveClass]);
  }

  public double[] values() {
    return values;
  }

  /**
   * The outflows of the states.
   *
   * @param relativeImbalance Σ |inflow − outflow| over Σ outflow
   */
  public record Fluxes(double total, double largest, double relativeImbalance) {}

  public Fluxes fluxes() {
    return new Fluxes(
        totals.flux, totals.largestFlux, totals.flux == 0 ? 0 : totals.imbalance / totals.flux);
  }

  /**
   * The size of the imbalance. It leaves out what acts like an error in the last digits of the
   * rates. By the matrix-tree theorem, that moves a probability by at most twice the number of
   * states times as much, which is far below the rounding of the results.
   *
   * @param norm a bound on the norm of the true one
   * @param worstError an estimate, from above, of the largest relative error of any probability
   */
  public record Norms(double norm, double worstError) {}

  public Norms size(TreeNorm tree) {
    double[] weighed = tree.weighAtMost(values, roundoff);
    return new Norms(Vectors.length(weighed), tree.largestVoltage(weighed));
  }
}
