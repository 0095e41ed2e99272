package org.skerry.markov.solve.certify;

import static org.skerry.markov.DoubleDouble.lostInProduct;
import static org.skerry.markov.DoubleDouble.lostInSum;

import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.Decimals;
import org.skerry.markov.DoubleDouble;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.WideArray;
import org.skerry.markov.solve.network.CompensatedSum;
import org.skerry.markov.solve.network.MirrorLumping;
import org.skerry.markov.solve.network.NodeBlocks;
import org.skerry.markov.solve.network.Rounding;
import org.skerry.markov.solve.network.TreeNorm;

/**
 * What estimates of p and h say about one component of the motion. With the corrected step w = d +
 * h(to) − h(from), a state drifts at u = Σ rate·w and spreads at q = ½ Σ rate·w². Then v = Σ p·u
 * for any h, and D = Σ p·q for the h that makes u the same everywhere.
 */
@Internal
public final class PoissonResidual {
  private final Arithmetic arithmetic;
  private final MirrorLumping lumping;
  private final Graph graph;
  private final byte[] copies;
  private final double[] rates;
  private final double[] ratesLow;
  private final double[] steps;
  private final double[] stepsLow;
  private final WideArray probability;
  private final double[] high;
  private final double[] low;

  // These start as u, what rounding it left out, Σ rate·|w| and q.
  private final double[] residual;
  private final double[] residualLow;
  private final double[] roundoff;
  private final double[] spread;

  private final DoubleDouble velocity;
  private final double diffusion;
  private final double grossDrift;

  private record Totals(
      CompensatedSum velocity, CompensatedSum diffusion, CompensatedSum grossDrift) {
    Totals() {
      this(new CompensatedSum(), new CompensatedSum(), new CompensatedSum());
    }
  }

  public PoissonResidual(
      Generator chain,
      MirrorLumping lumping,
      double[] steps,
      WideArray probability,
      WideArray potential,
      Arithmetic arithmetic,
      Workbench bench) {
    this.arithmetic = arithmetic;
    this.lumping = lumping;
    graph = lumping.graph();
    copies = lumping.copies();
    rates = chain.rates();
    ratesLow = chain.ratesLow();
    this.steps = steps;
    stepsLow = chain.graph().isExplicit() ? Decimals.stepsLow(steps) : new double[steps.length];
    this.probability = probability;
    high = potential.high();
    low = potential.low();
    residual = new double[high.length];
    residualLow = new double[high.length];
    roundoff = new double[high.length];
    spread = new double[high.length];
    Totals totals = new Totals();
    for (Totals block : NodeBlocks.map(high.length, bench, this::measure)) {
      totals.velocity.add(block.velocity.total());
      totals.diffusion.add(block.diffusion.total());
      totals.grossDrift.add(block.grossDrift.total());
    }
    velocity = totals.velocity.total();
    diffusion = totals.diffusion.total().high();
    grossDrift = totals.grossDrift.total().high();
    NodeBlocks.forEach(high.length, bench, this::centre);
  }

  private Totals measure(int first, int end) {
    lumping.fetchNeighbours(first, high);
    if (arithmetic == Arithmetic.DOUBLE_DOUBLE) {
      lumping.fetchNeighbours(first, low);
    }
    Totals block = new Totals();
    for (int node = first; node < end; node++) {
      if (arithmetic == Arithmetic.DOUBLE) {
        measureRoughly(node);
      } else {
        measure(node);
      }
      double mass = copies[node] * probability.high()[node];
      double massLow = copies[node] * probability.low()[node];
      block.velocity.addProduct(mass, massLow, residual[node], residualLow[node]);
      block.diffusion.add(mass * spread[node]);
      block.grossDrift.add(mass * roundoff[node]);
    }
    return block;
  }

  private void measureRoughly(int node) {
    double sum = 0;
    double squares = 0;
    for (int move = graph.firstMove(node), end = graph.firstMove(node + 1); move < end; move++) {
      int moveClass = graph.classOf(move);
      double step = (high[graph.target(move)] - high[node]) + steps[moveClass];
      double term = rates[moveClass] * step;
      sum += term;
      squares += term * step;
    }
    residual[node] = sum;
    spread[node] = squares / 2;
  }

  private void measure(int node) {
    double sum = 0;
    double lost = 0;
    double sizes = 0;
    CompensatedSum squares = new CompensatedSum();
    for (int move = graph.firstMove(node), end = graph.firstMove(node + 1); move < end; move++) {
      int other = graph.target(move);
      int moveClass = graph.classOf(move);
      double rise = high[other] - high[node];
      double rough = rise + steps[moveClass];
      double lostInRise = lostInSum(high[other], -high[node], rise);
      double lostInRough = lostInSum(rise, steps[moveClass], rough);
      double lostInHighs = lostInRise + lostInRough;
      double lowRise = low[other] - low[node];
      double rest = lostInHighs + lowRise;
      // Where h is huge, even what these sums of low parts lose is a share of the step.
      double tail =
          (lostInSum(lostInRise, lostInRough, lostInHighs)
                  + lostInSum(low[other], -low[node], lowRise))
              + lostInSum(lostInHighs, lowRise, rest);
      if (stepsLow[moveClass] != 0) {
        tail += stepsLow[moveClass];
        sizes += rates[moveClass] * Math.abs(steps[moveClass]);
      }
      double near = rough + rest;
      double remainder = lostInSum(rough, rest, near) + tail;
      double step = near + remainder;
      double term = rates[moveClass] * step;
      double next = sum + term;
      lost +=
          (lostInSum(sum, term, next) + lostInProduct(rates[moveClass], step, term))
              + (rates[moveClass] * lostInSum(near, remainder, step) + ratesLow[moveClass] * step);
      sum = next;
      sizes += Math.abs(term);
      squares.add(term * step);
    }
    residual[node] = sum + lost;
    residualLow[node] = lostInSum(sum, lost, residual[node]);
    roundoff[node] = sizes;
    spread[node] = squares.total().high() / 2;
  }

  private void centre(int node) {
    double mass = copies[node] * probability.high()[node];
    residual[node] =
        mass * ((residual[node] - velocity.high()) + (residualLow[node] - velocity.low()));
    roundoff[node] =
        Rounding.DOUBLE * Math.abs(residual[node]) + Rounding.WIDE * mass * roundoff[node];
    spread[node] = mass * (spread[node] - diffusion);
  }

  public double velocity() {
    return velocity.high();
  }

  public double diffusion() {
    return diffusion;
  }

  /** Σ flux·|w|, by which a relative error in the rates can move the velocity. */
  public double grossDrift() {
    return grossDrift;
  }

  /** Each node's s = p·(u − v). */
  public double[] residual() {
    return residual;
  }

  /** A bound on the weighed form of the true residual. */
  public double[] weighed(TreeNorm tree) {
    return tree.weighAtMost(residual, roundoff);
  }

  /** The norm of p·(q − D), which says how far an error in p can move D. */
  public double spreadNorm(TreeNorm tree) {
    return tree.norm(spread);
  }
}
