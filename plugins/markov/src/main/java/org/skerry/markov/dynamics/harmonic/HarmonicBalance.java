package org.skerry.markov.dynamics.harmonic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.dynamics.derived.Folding;
import org.skerry.markov.solve.Resolvent;
import org.skerry.markov.solve.Side;
import org.skerry.markov.solve.network.Vectors;

/**
 * Solves (d/dt − Q)·x = b, or its transpose, at equal steps of a period. The preconditioner takes
 * the slow modes harmonic by harmonic, with the mean rates, and the quick ones node by node, with
 * frozen rates. A caller's vectors hold the nodes of each row of a {@link Folding} side by side.
 */
@Internal
public final class HarmonicBalance {
  /** The averages over a period are usually this much more accurate than the distribution. */
  private static final double AVERAGING = 20;

  private final List<Generator> chains;
  private final Folding folding;
  private final double frequency;
  private final Harmonics harmonics;
  private final TimeMatrix analysis;
  private final List<ShiftedFactors> frozen;
  private final List<ShiftedFactors> mean;
  private final Workbench bench;

  /** Takes the chain at each node, of which there are an even number if the folding is halved. */
  public HarmonicBalance(List<Generator> chains, DriveFactors factors, Workbench bench) {
    this.chains = chains;
    this.bench = bench;
    folding = factors.folding();
    frequency = factors.frequency();
    harmonics = new Harmonics(chains.size(), folding.isHalved());
    analysis = harmonics.analysis();
    frozen =
        IntStream.range(0, harmonics.kept())
            .mapToObj(node -> factors.frozenAt(node, chains.size()))
            .toList();
    mean = harmonics.lowest().stream().map(factors::meanFor).toList();
  }

  /** A rough periodic distribution, which adds up to 1 at each node. */
  public double[] roughDistribution() {
    return byRow(
        Side.FORWARD, frozen.stream().map(ShiftedFactors::weights).toArray(double[][]::new));
  }

  /**
   * Iterates until the error, as the preconditioner sees it, has fallen to a share of x. Two
   * threads may solve at once.
   */
  public Resolvent.Solution solve(Side side, double[] b, double reduction) {
    var equations = new Equations(side);
    var gmres = new RestartedGmres(equations::apply, equations.precondition(byNode(b)));
    double start = gmres.left();
    gmres.reduceTo(reduction * start);
    return new Resolvent.Solution(
        byRow(side, equations.unscaled(gmres.solution())), start == 0 ? 0 : gmres.left() / start);
  }

  /**
   * Iterates until x, added to an estimate, should give results with a relative error; the residual
   * of the solution is the error that is expected then.
   */
  public Resolvent.Solution approach(Side side, double[] b, double[] estimate, double error) {
    var equations = new Equations(side);
    var gmres = new RestartedGmres(equations::apply, equations.precondition(byNode(b)));
    double size = Math.max(gmres.left(), equations.length(byNode(estimate)));
    double scale = size * (side == Side.FORWARD ? AVERAGING : 1);
    gmres.reduceTo(error * scale);
    return new Resolvent.Solution(
        byRow(side, equations.unscaled(gmres.solution())), size == 0 ? 0 : gmres.left() / scale);
  }

  private double[][] byNode(double[] values) {
    double[][] vectors = new double[harmonics.kept()][folding.rows()];
    for (int row = 0; row < folding.rows(); row++) {
      for (int node = 0; node < vectors.length; node++) {
        vectors[node][row] = values[row * chains.size() + node];
      }
    }
    return vectors;
  }

  private double[] byRow(Side side, double[][] kept) {
    double[][] all = withImages(side, kept);
    double[] values = new double[Math.multiplyExact(folding.rows(), all.length)];
    for (int row = 0; row < folding.rows(); row++) {
      for (int node = 0; node < all.length; node++) {
        values[row * all.length + node] = all[node][row];
      }
    }
    return values;
  }

  /** The vectors, and then what a half turn makes of them. It reverses the potential. */
  private double[][] withImages(Side side, double[][] vectors) {
    double[][] all =
        Arrays.copyOf(vectors, folding.isHalved() ? 2 * vectors.length : vectors.length);
    double sign = side == Side.FORWARD ? 1 : -1;
    for (int k = vectors.length; k < all.length; k++) {
      double[] vector = vectors[k - vectors.length];
      double[] image = new double[vector.length];
      for (int row = 0; row < image.length; row++) {
        image[row] = sign * vector[folding.turned(row)];
      }
      all[k] = image;
    }
    return all;
  }

  /** One side's equations, preconditioned from the left, in unknowns that are all of one size. */
  private final class Equations {
    private final Side side;
    private final TimeMatrix derivative;
    private final TimeMatrix synthesis;
    private final double[][] scales = new double[harmonics.kept()][];

    Equations(Side side) {
      this.side = side;
      derivative = harmonics.derivative(side, frequency);
      synthesis = harmonics.synthesis(side, frequency);
      for (int node = 0; node < scales.length; node++) {
        boolean shared = node > 0 && frozen.get(node).equals(frozen.get(node - 1));
        scales[node] = shared ? scales[node - 1] : scalesAt(node);
      }
    }

    /** A state counts by its share of the probability, and by its share of the flux. */
    private double[] scalesAt(int node) {
      Graph graph = folding.graph();
      double[] rates = chains.get(node).rates();
      double[] weights = frozen.get(node).weights();
      double[] escapes = new double[weights.length];
      double flux = 0;
      for (int row = 0; row < weights.length; row++) {
        for (int move = graph.firstMove(row); move < graph.firstMove(row + 1); move++) {
          escapes[row] += rates[graph.classOf(move)];
        }
        flux += weights[row] * escapes[row];
      }
      double[] result = new double[weights.length];
      for (int row = 0; row < weights.length; row++) {
        double size = Math.sqrt(weights[row] * (1 + escapes[row] / flux));
        result[row] = side == Side.FORWARD ? size / weights[row] : size;
      }
      return result;
    }

    /** That of the scaled unknowns; it overwrites them. */
    double length(double[][] x) {
      double sum = 0;
      for (int node = 0; node < x.length; node++) {
        if (side == Side.BACKWARD) {
          frozen.get(node).centre(side, x[node]);
        }
        scale(node, x[node]);
        sum += Vectors.dot(x[node], x[node]);
      }
      return Math.sqrt(sum);
    }

    private void scale(int node, double[] x) {
      double[] by = scales[node];
      for (int row = 0; row < x.length; row++) {
        x[row] *= by[row];
      }
    }

    double[][] unscaled(double[][] scaled) {
      double[][] x = new double[scaled.length][folding.rows()];
      for (int node = 0; node < x.length; node++) {
        double[] from = scaled[node];
        double[] by = scales[node];
        double[] to = x[node];
        for (int row = 0; row < to.length; row++) {
          to[row] = from[row] / by[row];
        }
      }
      return x;
    }

    double[][] apply(double[][] scaled) {
      bench.checkCancelled();
      double[][] x = unscaled(scaled);
      double[][] b = new double[x.length][];
      Arrays.setAll(b, node -> decay(chains.get(node).rates(), x[node]));
      derivative.addProduct(withImages(side, x), b);
      return precondition(b);
    }

    /** −Q·x. Each net current is rounded alike at its two ends, so no probability leaks. */
    private double[] decay(double[] rates, double[] x) {
      Graph graph = folding.graph();
      double[] back = new double[rates.length];
      Arrays.setAll(back, moveClass -> rates[graph.reverseClass(moveClass)]);
      boolean forward = side == Side.FORWARD;
      double[] decay = new double[x.length];
      for (int row = 0; row < x.length; row++) {
        double here = x[row];
        double sum = 0;
        for (int move = graph.firstMove(row), end = graph.firstMove(row + 1); move < end; move++) {
          int k = graph.classOf(move);
          double there = x[graph.target(move)];
          sum += forward ? rates[k] * here - back[k] * there : rates[k] * (here - there);
        }
        decay[row] = sum;
      }
      return decay;
    }

    /** Overwrites a right-hand side by a rough solution, scaled. */
    double[][] precondition(double[][] x) {
      if (side == Side.FORWARD) {
        addSlowModes(x);
      }
      for (int node = 0; node < x.length; node++) {
        frozen.get(node).solve(side, x[node]);
      }
      if (side == Side.BACKWARD) {
        addSlowModes(x);
      }
      for (int node = 0; node < x.length; node++) {
        if (side == Side.BACKWARD) {
          frozen.get(node).centre(side, x[node]);
        }
        scale(node, x[node]);
      }
      return x;
    }

    private void addSlowModes(double[][] x) {
      double[][] coefficients = new double[mean.size()][folding.rows()];
      analysis.addProduct(withImages(side, x), coefficients);
      for (int k = 0; k < coefficients.length; k++) {
        mean.get(k).solve(side, coefficients[k]);
      }
      synthesis.addProduct(withImages(side, coefficients), x);
    }
  }
}
