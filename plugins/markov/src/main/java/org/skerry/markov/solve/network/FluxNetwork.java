package org.skerry.markov.solve.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.Graph;

/**
 * A chain as the fluxes that an estimate of its steady state would drive. In these terms the
 * equations of a stiff chain are those of a network of conductances, and the unknowns are all of
 * one size.
 *
 * <p>The links of node i run from {@code firstLink(i)} up to {@code firstLink(i + 1)}. A link is
 * listed at both its ends. Several may join two nodes, and one may lead back to its own node.
 */
@Internal
public final class FluxNetwork {
  private final MirrorLumping lumping;
  private final Graph graph;
  private final byte[] copies;
  private final double[] rates;
  private final double[] reverseRates;
  private final double[] probability;
  private final double decay;
  private @Nullable TreeNorm tree;
  private double[] imbalance = new double[0];

  /** The probability is that of one state of each node; every state also decays at one rate. */
  public FluxNetwork(MirrorLumping lumping, double[] rates, double[] probability, double decay) {
    this.lumping = lumping;
    graph = lumping.graph();
    copies = lumping.copies();
    this.rates = rates;
    reverseRates = new double[rates.length];
    Arrays.setAll(reverseRates, moveClass -> rates[graph.reverseClass(moveClass)]);
    this.probability = probability;
    this.decay = decay;
  }

  public int nodes() {
    return probability.length;
  }

  public int firstLink(int node) {
    return graph.firstMove(node);
  }

  public int neighbour(int link) {
    return graph.target(link);
  }

  /** The estimated probability of a node. */
  public double mass(int node) {
    return copies[node] * probability[node];
  }

  /** The flux from a node along one of its links. */
  public double out(int node, int link) {
    return mass(node) * rates[graph.classOf(link)];
  }

  /** The flux into a node along one of its links. */
  public double in(int node, int link) {
    return copies[node] * probability[graph.target(link)] * reverseRates[graph.classOf(link)];
  }

  /** The flux from a node out of the network. It is zero for a steady state. */
  public double leak(int node) {
    return decay * mass(node);
  }

  /** The first of the nodes with the largest mass. */
  public int heaviest() {
    int heaviest = 0;
    for (int node = 1; node < nodes(); node++) {
      heaviest = mass(node) > mass(heaviest) ? node : heaviest;
    }
    return heaviest;
  }

  public Hubs hubs() {
    return new Hubs(graph);
  }

  /** Takes over the links of an earlier estimate's tree, and notes this estimate's imbalance. */
  public void adopt(TreeNorm earlier, double[] measured) {
    tree = earlier.reweighed(this);
    imbalance = measured;
  }

  /** Takes a tree that has this estimate's conductances. */
  public void use(TreeNorm own) {
    tree = own;
  }

  /** The adopted tree, or else one that suits a rough estimate. */
  public TreeNorm tree() {
    if (tree == null) {
      tree = TreeNorm.grow(this, Conductance.ROOTWARD);
    }
    return tree;
  }

  /** Each node's inflow less its outflow; empty where the fluxes count as balanced. */
  public double[] imbalance() {
    return imbalance;
  }

  /**
   * Sets b to the left side of an equation. It works on differences of x, so it keeps its digits
   * where x is nearly constant.
   */
  public void multiply(Equation equation, double[] x, double[] b) {
    multiply(equation, x, b, Workbench.plain());
  }

  /** The same, with whichever threads are idle. */
  public void multiply(Equation equation, double[] x, double[] b, Workbench bench) {
    NodeBlocks.forBlocks(
        b.length,
        bench,
        equation == Equation.FORWARD
            ? (first, end) -> forward(x, b, first, end)
            : (first, end) -> backward(x, b, first, end));
  }

  private void forward(double[] x, double[] b, int first, int end) {
    lumping.fetchNeighbours(first, x);
    lumping.fetchNeighbours(first, probability);
    for (int node = first; node < end; node++) {
      b[node] = copies[node] * (inward(node, x) + decay * probability[node] * x[node]);
    }
    for (int node = first; node < Math.min(end, imbalance.length); node++) {
      b[node] -= imbalance[node] * x[node];
    }
  }

  private void backward(double[] x, double[] b, int first, int end) {
    lumping.fetchNeighbours(first, x);
    for (int node = first; node < end; node++) {
      b[node] = copies[node] * (outward(node, x) + decay * probability[node] * x[node]);
    }
  }

  private double inward(int node, double[] x) {
    double here = x[node];
    double sum = 0;
    for (int link = firstLink(node), end = firstLink(node + 1); link < end; link++) {
      int other = graph.target(link);
      sum += probability[other] * reverseRates[graph.classOf(link)] * (here - x[other]);
    }
    return sum;
  }

  private double outward(int node, double[] x) {
    double here = x[node];
    double sum = 0;
    for (int link = firstLink(node), end = firstLink(node + 1); link < end; link++) {
      sum += rates[graph.classOf(link)] * (here - x[graph.target(link)]);
    }
    return probability[node] * sum;
  }
}
