package org.skerry.markov.solve.network;

import java.util.Arrays;
import org.skerry.api.Internal;

/** The links of a spanning tree. Its arrays run over the nodes; the root is its own parent. */
@Internal
public final class SpanningTree {
  private static final int NONE = -1;
  private static final short JOINED = Short.MAX_VALUE;

  private final int[] parents;

  /** For each node, its own link to its parent. */
  private final int[] links;

  /** The nodes, each after its parent, and otherwise by their numbers, which suits the cache. */
  private final int[] order;

  private SpanningTree(int[] parents, int[] links, int root) {
    this.parents = parents;
    this.links = links;
    order = parentsFirst(parents, root);
  }

  /**
   * Grows the tree from the heaviest node by Prim's method, to within a factor of two.
   *
   * @throws Unsolved if some node's fluxes are all zero, or are no numbers
   */
  public static SpanningTree grow(FluxNetwork network, Conductance conductance) {
    int[] parents = new int[network.nodes()];
    int[] links = new int[parents.length];
    short[] bestRanks = new short[parents.length];
    int root = network.heaviest();
    Frontier frontier = new Frontier();
    frontier.add(root, 1);
    for (int joined = 0; joined < parents.length; ) {
      int node = frontier.poll();
      frontier.prefetch(network);
      if (bestRanks[node] != JOINED) {
        bestRanks[node] = JOINED;
        links[node] = visit(network, conductance, node, bestRanks, frontier);
        if (node != root && links[node] == NONE) {
          throw new Unsolved(
              "the chain is too stiff: the estimates have left the range of doubles");
        }
        parents[node] = node == root ? root : network.neighbour(links[node]);
        joined++;
      }
    }
    return new SpanningTree(parents, links, root);
  }

  /** Offers a node's links to those outside the tree, and returns its strongest into the tree. */
  private static int visit(
      FluxNetwork network,
      Conductance conductance,
      int node,
      short[] bestRanks,
      Frontier frontier) {
    int strongest = NONE;
    double most = 0;
    for (int link = network.firstLink(node), end = network.firstLink(node + 1);
        link < end;
        link++) {
      int other = network.neighbour(link);
      double out = network.out(node, link);
      double in = network.in(node, link);
      int rank = Math.getExponent(conductance.of(in, out)) + Double.MAX_EXPONENT;
      if (rank > bestRanks[other]) {
        bestRanks[other] = (short) rank;
        frontier.add(other, rank);
      } else if (conductance.of(out, in) > most && bestRanks[other] == JOINED && other != node) {
        most = conductance.of(out, in);
        strongest = link;
      }
    }
    return strongest;
  }

  private static int[] parentsFirst(int[] parents, int root) {
    int[] order = new int[parents.length];
    boolean[] placed = new boolean[parents.length];
    order[0] = root;
    placed[root] = true;
    for (int node = 0, next = 1; next < order.length; node++) {
      // The node's ancestors that have no place yet wait at the free end of the array.
      int waiting = order.length;
      for (int ancestor = node; !placed[ancestor]; ancestor = parents[ancestor]) {
        placed[ancestor] = true;
        order[--waiting] = ancestor;
      }
      while (waiting < order.length) {
        order[next++] = order[waiting++];
      }
    }
    return order;
  }

  /** The node in a place of an order that has each after its parent, and the root in place 0. */
  public int node(int place) {
    return order[place];
  }

  int parent(int node) {
    return parents[node];
  }

  /** Negative for the root. */
  public int linkToParent(int node) {
    return links[node];
  }

  /** Replaces the value of each node by the sum over its branch. */
  double[] branchSums(double[] values) {
    for (int place = order.length - 1; place > 0; place--) {
      values[parents[order[place]]] += values[order[place]];
    }
    return values;
  }

  /** Replaces the value of each node by the sum along its path from the root. */
  double[] pathSums(double[] values) {
    for (int place = 1; place < order.length; place++) {
      values[order[place]] += values[parents[order[place]]];
    }
    return values;
  }

  /** Nodes that wait to join, in one queue per binary exponent of their link. */
  private static final class Frontier {
    private static final int RANKS = 2 * (Double.MAX_EXPONENT + 1);

    private static final int LOOK_AHEAD = 32;

    private final int[][] queues = new int[RANKS][0];
    private final int[] heads = new int[RANKS];
    private final int[] tails = new int[RANKS];
    private int top;

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the reads
    private double fetched;

    void add(int node, int rank) {
      if (tails[rank] == queues[rank].length) {
        queues[rank] = Arrays.copyOf(queues[rank], 2 * tails[rank] + 16);
      }
      queues[rank][tails[rank]++] = node;
      top = Math.max(top, rank);
    }

    /** Now and then reads the links of the next nodes, so that their cache misses overlap. */
    void prefetch(FluxNetwork network) {
      if (heads[top] % LOOK_AHEAD != 0) {
        return;
      }
      double sum = 0;
      for (int k = heads[top]; k < Math.min(tails[top], heads[top] + LOOK_AHEAD); k++) {
        int node = queues[top][k];
        int last = network.firstLink(node + 1) - 1;
        sum += network.neighbour(network.firstLink(node)) + network.in(node, last);
      }
      fetched = sum;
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
}
