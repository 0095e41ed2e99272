package org.skerry.markov.solve.network;

import java.util.Arrays;
import org.skerry.api.Internal;
import org.skerry.markov.DoubleDouble;

/**
 * The norm that residuals are measured in, on a spanning tree of a network's strongest links.
 *
 * <p>The current I of a tree link is the sum of the residual over the branch beyond it, and ‖r‖² =
 * Σ I² / conductance. Unlike a plain norm it sees a tiny imbalance across a bottleneck: see (1) in
 * docs/methods.md, "Error bounds for v and D".
 *
 * <p>Its arrays, and the weighed form of a residual, hold for each node the link to its parent.
 */
@Internal
public final class TreeNorm {
  private final SpanningTree spanningTree;

  /** 1/√conductance of the link to the parent. */
  private final double[] weight;

  /** The mass of each branch, times its weight. */
  private final double[] load;

  private final boolean byVoltage;

  private TreeNorm(SpanningTree spanningTree, double[] weight, double[] load, boolean byVoltage) {
    this.byVoltage = byVoltage;
    this.spanningTree = spanningTree;
    this.weight = weight;
    this.load = load;
  }

  public static TreeNorm grow(FluxNetwork network, Conductance conductance) {
    return on(SpanningTree.grow(network, conductance), network, conductance);
  }

  /** The same links, with the arithmetic conductances of another estimate. */
  TreeNorm reweighed(FluxNetwork network) {
    return on(spanningTree, network, Conductance.ARITHMETIC);
  }

  /** The norm on given links. */
  public static TreeNorm on(
      SpanningTree spanningTree, FluxNetwork network, Conductance conductance) {
    double[] weight = new double[network.nodes()];
    double[] masses = new double[weight.length];
    for (int node = 0; node < weight.length; node++) {
      int link = spanningTree.linkToParent(node);
      if (link >= 0) {
        weight[node] =
            1 / Math.sqrt(conductance.of(network.out(node, link), network.in(node, link)));
      }
      masses[node] = network.mass(node);
    }
    return new TreeNorm(
        spanningTree, weight, times(spanningTree.branchSums(masses), weight), false);
  }

  /**
   * The same tree, but it weighs a residual by the voltage I / conductance of each link. That norm
   * sees an error in a trap however unlikely the trap is. It serves only to weigh and unweigh.
   */
  public TreeNorm byVoltage() {
    return new TreeNorm(spanningTree, weight, load, true);
  }

  private static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int node = 0; node < product.length; node++) {
      product[node] = a[node] * b[node];
    }
    return product;
  }

  public SpanningTree spanningTree() {
    return spanningTree;
  }

  /**
   * Replaces a residual by its weighed form, the vector whose length is its norm. Whatever the
   * residual adds up to is first taken out, in proportion to the masses.
   */
  public void weigh(double[] residual) {
    double[] currents = spanningTree.branchSums(residual);
    double total = currents[spanningTree.node(0)];
    for (int node = 0; node < currents.length; node++) {
      currents[node] = (currents[node] * weight[node] - total * load[node]) * extraWeight(node);
    }
  }

  /** Sets the residual to the one that adds up to zero and has this weighed form. */
  public void unweigh(double[] weighed, double[] residual) {
    Arrays.fill(residual, 0);
    int root = spanningTree.node(0);
    for (int node = 0; node < weighed.length; node++) {
      double current = node == root ? 0 : weighed[node] / (weight[node] * extraWeight(node));
      residual[node] += current;
      residual[spanningTree.parent(node)] -= current;
    }
  }

  private double extraWeight(int node) {
    return byVoltage ? weight[node] : 1;
  }

  public double norm(double[] residual) {
    double[] weighed = residual.clone();
    weigh(weighed);
    return Vectors.length(weighed);
  }

  /** The largest weighed form of any residual that is within the given roundoff of this one. */
  public double[] weighAtMost(double[] residual, double[] roundoff) {
    double[] currents = residual.clone();
    double[] errors = roundoff.clone();
    for (int place = currents.length - 1; place > 0; place--) {
      int node = spanningTree.node(place);
      int parent = spanningTree.parent(node);
      double sum = currents[parent] + currents[node];
      errors[parent] +=
          errors[node] + Math.abs(DoubleDouble.lostInSum(currents[parent], currents[node], sum));
      currents[parent] = sum;
    }
    for (int node = 0; node < currents.length; node++) {
      currents[node] = (Math.abs(currents[node]) + errors[node]) * weight[node];
    }
    return currents;
  }

  /** ε̂: the largest voltage that a residual of this weighed form can build up along the tree. */
  public double largestVoltage(double[] weighed) {
    return Vectors.largest(spanningTree.pathSums(times(weighed, weight)));
  }

  /**
   * γ: a bound on Σ |current·Δδ|·√(resistance to the root) over the links, for the currents of a
   * weighed residual and any δ whose energy norm and whose differences are at most as given. Each
   * link takes whichever of the two limits is the tighter for it.
   */
  public double coupling(double[] weighed, double energyNorm, double difference) {
    double[] resistances = resistances();
    double strong = 0;
    double weak = 0;
    for (int node = 0; node < weighed.length; node++) {
      double term = weighed[node] * Math.sqrt(resistances[node]);
      if (difference < energyNorm * weight[node]) {
        weak += term / weight[node];
      } else {
        strong += term * term;
      }
    }
    return energyNorm * Math.sqrt(strong) + difference * weak;
  }

  /** L: a bound on the norm of mass·(f − mean), for any f that varies by at most 1. */
  public double massNorm() {
    return Vectors.length(load);
  }

  /** The resistance between each node and the root. */
  public double[] resistances() {
    return spanningTree.pathSums(times(weight, weight));
  }
}
