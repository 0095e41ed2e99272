package org.skerry.markov.solve;

import java.util.Arrays;

/**
 * A spanning tree of a network's strongest links, which measures residuals.
 *
 * <p>Take a residual as currents fed into the nodes, and let them drain to the root through the
 * tree alone. The heat Σ current² / conductance is at least that of the whole network (Thomson's
 * principle). So its root, the <em>norm</em>, bounds |Σ residual·x| / √(Σ conductance·Δx²) for
 * every x. Unlike a plain norm it sees a tiny imbalance across a bottleneck.
 */
final class Tree {
  /** The nodes, each after its parent. */
  private final int[] order;

  private final int[] parent;

  /** The link from each node's parent to it. */
  private final int[] link;

  /** 1/√conductance of that link. */
  private final double[] weight;

  /** The mass of each node's branch, times its weight. */
  private final double[] load;

  /** How the two fluxes of a link make its conductance. */
  enum Mean {
    /** Gives the tightest norm. */
    ARITHMETIC,
    /** Is not fooled by a large flux one way, which may only be an error of a rough estimate. */
    GEOMETRIC;

    private double of(Network network, int node, int link) {
      double out = network.out(node, link);
      double in = network.in(node, link);
      return this == ARITHMETIC || out == 0 || in == 0
          ? 0.5 * (out + in)
          : Math.sqrt(out) * Math.sqrt(in);
    }
  }

  /** Grows the tree from the heaviest node by Prim's method, to within a factor of two. */
  Tree(Network network, Mean mean) {
    int nodes = network.nodes();
    order = new int[nodes];
    parent = new int[nodes];
    link = new int[nodes];
    weight = new double[nodes];
    short[] offer = new short[nodes];
    Frontier frontier = new Frontier();
    int root = network.heaviest();
    frontier.add(root, 1);
    for (int joined = 0; joined < nodes; ) {
      int node = frontier.poll();
      if (offer[node] == Short.MAX_VALUE) {
        continue;
      }
      offer[node] = Short.MAX_VALUE;
      order[joined++] = node;
      for (int k = network.firstLink(node), end = network.firstLink(node + 1); k < end; k++) {
        int other = network.neighbour(k);
        if (offer[other] == Short.MAX_VALUE) {
          continue;
        }
        int rank = Math.getExponent(mean.of(network, node, k)) + Double.MAX_EXPONENT;
        if (rank > offer[other]) {
          offer[other] = (short) rank;
          parent[other] = node;
          link[other] = k;
          frontier.add(other, rank);
        }
      }
    }
    load = new double[nodes];
    fit(network, mean);
  }

  private Tree(Tree earlier) {
    order = earlier.order;
    parent = earlier.parent;
    link = earlier.link;
    weight = new double[order.length];
    load = new double[order.length];
  }

  /** The same links, with the arithmetic conductances of another estimate. */
  Tree reweighed(Network network) {
    Tree tree = new Tree(this);
    tree.fit(network, Mean.ARITHMETIC);
    return tree;
  }

  /**
   * The same tree, but it weighs a residual by the potential that it drops across each link. That
   * norm sees an error in a trap however unlikely the trap is.
   */
  Tree byDrops() {
    Tree tree = new Tree(this);
    Arrays.setAll(tree.weight, node -> weight[node] * weight[node]);
    Arrays.setAll(tree.load, node -> load[node] * weight[node]);
    return tree;
  }

  private void fit(Network network, Mean mean) {
    for (int node = 0; node < order.length; node++) {
      weight[node] =
          node == order[0] ? 0 : 1 / Math.sqrt(mean.of(network, parent[node], link[node]));
      load[node] = network.mass(node);
    }
    drain(load);
    for (int node = 0; node < order.length; node++) {
      load[node] *= weight[node];
    }
  }

  /** Nodes that wait to join, in one queue per binary exponent of their link. */
  private static final class Frontier {
    private static final int RANKS = 2 * (Double.MAX_EXPONENT + 1);

    private final int[][] queues = new int[RANKS][0];
    private final int[] heads = new int[RANKS];
    private final int[] tails = new int[RANKS];
    private int top;

    void add(int node, int rank) {
      if (tails[rank] == queues[rank].length) {
        queues[rank] = Arrays.copyOf(queues[rank], 2 * tails[rank] + 16);
      }
      queues[rank][tails[rank]++] = node;
      top = Math.max(top, rank);
    }

    int poll() {
      while (heads[top] == tails[top]) {
        heads[top] = 0;
        tails[top] = 0;
        if (--top == 0) {
          throw new Unsolved(Unsolved.UNDERFLOW);
        }
      }
      return queues[top][heads[top]++];
    }
  }

  /**
   * Turns a residual, in place, into the vector whose length is its norm. Whatever it adds up to is
   * first taken out, in proportion to the masses.
   */
  void weigh(double[] residual) {
    drain(residual);
    double total = residual[order[0]];
    for (int node = 0; node < residual.length; node++) {
      residual[node] = residual[node] * weight[node] - total * load[node];
    }
  }

  /** The residual that adds up to zero and has this weighed form. */
  double[] unweigh(double[] weighed) {
    double[] residual = new double[weighed.length];
    for (int node = 0; node < residual.length; node++) {
      if (node != order[0]) {
        double current = weighed[node] / weight[node];
        residual[node] += current;
        residual[parent[node]] -= current;
      }
    }
    return residual;
  }

  double norm(double[] residual) {
    double[] weighed = residual.clone();
    weigh(weighed);
    return Vectors.length(weighed);
  }

  /** The largest norm of any residual that is within the noise of this one at every node. */
  double norm(double[] residual, double[] noise) {
    return Vectors.length(largestWeighed(residual, noise));
  }

  /** The largest potential that such a residual can build up along the tree. */
  double largestDrop(double[] residual, double[] noise) {
    double[] drops = largestWeighed(residual, noise);
    for (int node = 0; node < drops.length; node++) {
      drops[node] *= weight[node];
    }
    climb(drops);
    return Vectors.largest(drops);
  }

  private double[] largestWeighed(double[] residual, double[] noise) {
    double[] currents = residual.clone();
    double[] doubts = noise.clone();
    drain(currents);
    drain(doubts);
    for (int node = 0; node < currents.length; node++) {
      currents[node] = (Math.abs(currents[node]) + doubts[node]) * weight[node];
    }
    return currents;
  }

  /** A bound on the norm of mass·(f − mean), for any f that varies by at most 1. */
  double looseness() {
    return Vectors.length(load);
  }

  /** Replaces each node's value by the sum over its branch. */
  private void drain(double[] values) {
    for (int k = order.length - 1; k > 0; k--) {
      values[parent[order[k]]] += values[order[k]];
    }
  }

  /** Replaces each node's value by the sum along its path from the root. */
  private void climb(double[] values) {
    for (int k = 1; k < order.length; k++) {
      values[order[k]] += values[parent[order[k]]];
    }
  }

  /** The resistance between each node and the root. */
  double[] resistances() {
    double[] resistances = new double[order.length];
    Arrays.setAll(resistances, node -> weight[node] * weight[node]);
    climb(resistances);
    return resistances;
  }

  /** The node that joined the tree in this place; the root is in place 0. */
  int node(int place) {
    return order[place];
  }

  int parent(int node) {
    return parent[node];
  }

  int link(int node) {
    return link[node];
  }
}
