package org.skerry.markov.solve.eliminate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.Hubs;

/**
 * Exact elimination that never subtracts (Grassmann, Taksar and Heyman, Oper. Res. 33, 1107, 1985):
 * a node's outflow is summed from its links instead of being updated. The node with fewest links
 * goes first, and once the rest are mostly linked they are finished as a dense matrix.
 */
@Internal
public final class Gth {
  public static final Elimination SOLVER =
      new Elimination() {
        @Override
        public Factors invert(FluxNetwork network, Workbench bench) {
          return new Gth(network, bench).factorise();
        }

        @Override
        public Elimination withFewerDrops() {
          return this;
        }

        @Override
        public double toleratedSpread() {
          return Double.POSITIVE_INFINITY;
        }

        @Override
        public boolean isExact() {
          return true;
        }
      };

  /** The dense matrix takes over when each node is linked to one in so many. */
  private static final int DENSE = 24;

  private final Workbench bench;
  private final int ground;
  private final int[][] neighbours;
  private final double[][] out;
  private final double[][] in;
  private final int[] degrees;
  private final double[] leaks;
  private final int[] order;
  private final LinkRow row;

  /** For each of the {@link Hubs}, where each neighbour stands among its links. */
  private final Map<Integer, Map<Integer, Integer>> hubPlaces = new HashMap<>();

  private int turns;

  private Gth(FluxNetwork network, Workbench bench) {
    this.bench = bench;
    int nodes = network.nodes();
    ground = network.heaviest();
    neighbours = new int[nodes][0];
    out = new double[nodes][0];
    in = new double[nodes][];
    degrees = new int[nodes];
    leaks = new double[nodes];
    order = new int[nodes];
    row = new LinkRow();
    Hubs hubs = network.hubs();
    for (int node = 0; node < nodes; node++) {
      row.clear();
      for (int link = network.firstLink(node); link < network.firstLink(node + 1); link++) {
        row.add(network.neighbour(link), network.out(node, link), 0);
      }
      store(node, node);
      leaks[node] = network.leak(node);
      if (hubs.contains(node)) {
        Map<Integer, Integer> places = new HashMap<>();
        for (int k = 0; k < degrees[node]; k++) {
          places.put(neighbours[node][k], k);
        }
        hubPlaces.put(node, places);
      }
    }
  }

  private Factors factorise() {
    eliminateSparse();
    int sparse = turns;
    int[] core =
        IntStream.concat(
                IntStream.range(0, order.length).filter(n -> in[n] == null && n != ground),
                IntStream.of(ground))
            .toArray();
    System.arraycopy(core, 0, order, sparse, core.length);
    int[] turnOf = new int[order.length];
    for (int turn = 0; turn < order.length; turn++) {
      turnOf[order[turn]] = turn;
    }
    Factors factors = new Factors(order);
    for (int turn = 0; turn < sparse; turn++) {
      int node = order[turn];
      row.clear();
      for (int k = 0; k < degrees[node]; k++) {
        row.add(turnOf[neighbours[node][k]], out[node][k], in[node][k]);
      }
      factors.append(row, row.outflow() + leaks[node]);
    }
    double[][] dense = new double[core.length][core.length];
    for (int i = 0; i < core.length; i++) {
      for (int k = 0; k < degrees[core[i]]; k++) {
        dense[i][turnOf[neighbours[core[i]][k]] - sparse] = out[core[i]][k];
      }
    }
    double[] coreLeaks = Arrays.stream(core).mapToDouble(node -> leaks[node]).toArray();
    new DenseCore(dense, coreLeaks, bench).eliminate(sparse, row, factors);
    return factors;
  }

  private void eliminateSparse() {
    PriorityQueue<Long> queue = new PriorityQueue<>();
    IntStream.range(0, order.length).forEach(node -> queue.add(queueKey(node)));
    while (!queue.isEmpty()) {
      long queueKey = queue.remove();
      int node = (int) queueKey;
      if (node == ground || in[node] != null || queueKey != queueKey(node)) {
        continue;
      }
      if ((long) DENSE * degrees[node] > order.length - turns) {
        return;
      }
      bench.checkCancelled();
      eliminate(node);
      for (int k = 0; k < degrees[node]; k++) {
        queue.add(queueKey(neighbours[node][k]));
      }
    }
  }

  private long queueKey(int node) {
    return (long) degrees[node] << Integer.SIZE | node;
  }

  private void eliminate(int node) {
    order[turns++] = node;
    in[node] = new double[degrees[node]];
    double outflow = leaks[node];
    for (int k = 0; k < degrees[node]; k++) {
      outflow += out[node][k];
    }
    for (int k = 0; k < degrees[node]; k++) {
      int other = neighbours[node][k];
      Map<Integer, Integer> places = hubPlaces.get(other);
      in[node][k] =
          places == null ? bypass(other, node, outflow) : bypassAtHub(other, places, node, outflow);
      leaks[other] += in[node][k] / outflow * leaks[node];
    }
  }

  /** Passes a node's flux into the pivot on to the pivot's neighbours, and returns that flux. */
  private double bypass(int node, int pivot, double outflow) {
    double flux = 0;
    row.clear();
    for (int m = 0; m < degrees[node]; m++) {
      row.add(neighbours[node][m], out[node][m], 0);
      flux += neighbours[node][m] == pivot ? out[node][m] : 0;
    }
    double share = flux / outflow;
    for (int m = 0; m < degrees[pivot]; m++) {
      row.add(neighbours[pivot][m], share * out[pivot][m], 0);
    }
    store(node, pivot);
    return flux;
  }

  /** The same in place, in a time that does not depend on the hub's many links. */
  private double bypassAtHub(int hub, Map<Integer, Integer> places, int pivot, double outflow) {
    int gap = Objects.requireNonNull(places.get(pivot));
    double flux = out[hub][gap];
    int last = --degrees[hub];
    neighbours[hub][gap] = neighbours[hub][last];
    out[hub][gap] = out[hub][last];
    places.put(neighbours[hub][gap], gap);
    places.remove(pivot);
    for (int m = 0; m < degrees[pivot]; m++) {
      if (neighbours[pivot][m] != hub) {
        int place = places.computeIfAbsent(neighbours[pivot][m], other -> newLink(hub, other));
        out[hub][place] += flux / outflow * out[pivot][m];
      }
    }
    return flux;
  }

  private int newLink(int node, int other) {
    int place = degrees[node]++;
    if (place == out[node].length) {
      neighbours[node] = Arrays.copyOf(neighbours[node], 2 * place + 1);
      out[node] = Arrays.copyOf(out[node], 2 * place + 1);
    }
    neighbours[node][place] = other;
    out[node][place] = 0;
    return place;
  }

  /** Makes the row a node's links, without those to itself and to one other node. */
  private void store(int node, int gone) {
    if (row.size() > out[node].length) {
      neighbours[node] = new int[row.size() + row.size() / 4];
      out[node] = new double[neighbours[node].length];
    }
    degrees[node] = 0;
    for (int k = 0; k < row.size(); k++) {
      if (row.neighbour(k) != node && row.neighbour(k) != gone) {
        neighbours[node][degrees[node]] = row.neighbour(k);
        out[node][degrees[node]++] = row.out(k);
      }
    }
  }
}
