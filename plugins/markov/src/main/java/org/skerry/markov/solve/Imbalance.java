package org.skerry.markov.solve;

import static org.skerry.markov.DoubleDouble.lostInProduct;
import static org.skerry.markov.DoubleDouble.lostInSum;

import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.WideArray;

/**
 * How far an estimate of p is from steady: each node's inflow less its outflow. A link's net
 * current is worked out in double-double, to the same bits at both ends. So whatever rounding does
 * to it cancels in a sum over a trap, and leaves the trap's tiny exchange with the rest intact.
 */
final class Imbalance {
  private final Graph graph;
  private final byte[] copies;
  private final double[] rates;
  private final double[] ratesLow;
  private final double[] high;
  private final double[] low;
  private final double[] values;
  private final double[] noise;
  private final Totals totals = new Totals();

  private static final class Totals {
    double flux;
    double imbalance;
    double largestFlux;
  }

  Imbalance(Generator chain, Folded folded, WideArray probability, Workbench bench) {
    graph = folded.graph();
    copies = folded.copies();
    rates = chain.rates();
    ratesLow = chain.ratesLow();
    high = probability.high();
    low = probability.low();
    values = new double[high.length];
    noise = new double[high.length];
    for (Totals block : Blocks.map(high.length, bench, this::measure)) {
      totals.flux += block.flux;
      totals.imbalance += block.imbalance;
      totals.largestFlux = Math.max(totals.largestFlux, block.largestFlux);
    }
  }

  private Totals measure(int first, int end) {
    Totals block = new Totals();
    for (int node = first; node < end; node++) {
      measure(node, block);
    }
    return block;
  }

  private void measure(int node, Totals block) {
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
    noise[node] = Rounding.inSum(values[node], copies[node] * current);
    block.flux += copies[node] * flux;
    block.imbalance += Math.abs(values[node]);
    block.largestFlux = Math.max(block.largestFlux, flux);
  }

  private double lowFlux(int node, int moveClass, double flux) {
    return lostInProduct(high[node], rates[moveClass], flux)
        + (high[node] * ratesLow[moveClass] + low[node] * rates[moveClass]);
  }

  double[] values() {
    return values;
  }

  double totalFlux() {
    return totals.flux;
  }

  /** The largest outflow of one state. */
  double largestFlux() {
    return totals.largestFlux;
  }

  /** Σ |inflow − outflow| over Σ outflow. */
  double relative() {
    return totals.flux == 0 ? 0 : totals.imbalance / totals.flux;
  }

  /**
   * The size of the imbalance. It leaves out what acts like an error in the last digits of the
   * rates. By the matrix-tree theorem, that moves a probability by at most twice the number of
   * states times as much, which is far below the rounding of the results.
   *
   * @param norm a bound on the norm of the true one
   * @param worstError an estimate, from above, of the largest relative error of any probability
   */
  record Size(double norm, double worstError) {}

  Size size(Tree tree) {
    double[] weighed = tree.weighAtMost(values, noise);
    return new Size(Vectors.length(weighed), tree.largestDrop(weighed));
  }
}
