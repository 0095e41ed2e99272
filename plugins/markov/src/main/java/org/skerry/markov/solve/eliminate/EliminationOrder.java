package org.skerry.markov.solve.eliminate;

import org.skerry.markov.solve.network.CacheLines;
import org.skerry.markov.solve.network.CountingSort;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.Hubs;

/**
 * The order in which a network's nodes are eliminated; a node's <em>turn</em> is its place in it.
 * Light nodes go first. Among those of about the same mass, nodes with few links go first, since
 * they make few new ones. {@link Hubs} wait until just before the heaviest.
 */
final class EliminationOrder {
  private static final int BATCH = 1 << 12;

  /** Masses within so many factors of two count as equal, which keeps neighbours together. */
  private static final int OCTAVES_PER_LEVEL = 4;

  /** The number of links is told apart in so many grades, up to four times its mean. */
  private static final int GRADES = 32;

  /** A large network is graded within windows of so many nodes, for the same reason. */
  private static final int WINDOW = 1 << 12;

  private static final int HUB = 2 * Double.MAX_EXPONENT / OCTAVES_PER_LEVEL + 1;
  private static final int HEAVIEST = HUB + 1;

  private final FluxNetwork network;
  private final int[] order;
  private final int[] turns;

  EliminationOrder(FluxNetwork network) {
    this.network = network;
    int[] keys = new int[network.nodes()];
    int[] graded = byGrade(network, keys);
    Hubs hubs = network.hubs();
    int heaviest = network.heaviest();
    for (int k = 0; k < keys.length; k++) {
      int node = graded[k];
      int level = (Math.getExponent(network.mass(node)) + Double.MAX_EXPONENT) / OCTAVES_PER_LEVEL;
      keys[k] = node == heaviest ? HEAVIEST : hubs.contains(node) ? HUB : level;
    }
    order = CountingSort.order(keys, HEAVIEST);
    turns = keys;
    for (int turn = 0; turn < order.length; turn++) {
      order[turn] = graded[order[turn]];
      turns[order[turn]] = turn;
    }
  }

  /** The nodes of one window after another, each by their grades. It overwrites the keys. */
  private static int[] byGrade(FluxNetwork network, int[] keys) {
    int window = CacheLines.isCached(keys.length) ? keys.length : WINDOW;
    double gradesPerLink = GRADES / 4.0 * keys.length / Math.max(1, network.firstLink(keys.length));
    for (int node = 0; node < keys.length; node++) {
      int links = network.firstLink(node + 1) - network.firstLink(node);
      keys[node] = node / window * GRADES + Math.min(GRADES - 1, (int) (links * gradesPerLink));
    }
    return CountingSort.order(keys, (keys.length / window + 1) * GRADES);
  }

  /** The node of each turn. */
  int[] order() {
    return order;
  }

  /**
   * The links from a run of turns to later ones. Gathering them in short loops without branches
   * lets the processor wait for many cache misses at once.
   */
  final class LinkBatch {
    private final int[] starts = new int[Math.min(BATCH, order.length) + 1];
    private final double[] resistances;
    private int first;
    private int end;
    private int[] links = {};
    private int[] later = {};
    private double[] out = {};
    private double[] in = {};
    private double[] ofLater = {};

    /** Takes the resistance of each turn. */
    LinkBatch(double[] resistances) {
      this.resistances = resistances;
    }

    int first() {
      return first;
    }

    int end() {
      return end;
    }

    void gather(int firstTurn) {
      first = firstTurn;
      end = Math.min(order.length, first + BATCH);
      makeRoom();
      int count = 0;
      for (int turn = first; turn < end; turn++) {
        int last = network.firstLink(order[turn] + 1);
        for (int link = network.firstLink(order[turn]); link < last; link++) {
          int other = turns[network.neighbour(link)];
          links[count] = link;
          later[count] = other;
          // The sign bit is 1 if the other node comes later.
          count += (turn - other) >>> (Integer.SIZE - 1);
        }
        starts[turn - first + 1] = count;
      }
      for (int turn = first; turn < end; turn++) {
        for (int k = starts[turn - first]; k < starts[turn - first + 1]; k++) {
          out[k] = network.out(order[turn], links[k]);
          in[k] = network.in(order[turn], links[k]);
        }
      }
      for (int k = 0; k < count; k++) {
        ofLater[k] = resistances[later[k]];
      }
    }

    private void makeRoom() {
      int room = 0;
      for (int turn = first; turn < end; turn++) {
        room += network.firstLink(order[turn] + 1) - network.firstLink(order[turn]);
      }
      if (room > links.length) {
        links = new int[room + room / 4];
        later = new int[links.length];
        out = new double[links.length];
        in = new double[links.length];
        ofLater = new double[links.length];
      }
    }

    /** Makes these the row's only links. */
    void load(int turn, LinkRow row) {
      row.clear();
      for (int k = starts[turn - first]; k < starts[turn - first + 1]; k++) {
        row.add(later[k], out[k], in[k], ofLater[k]);
      }
    }
  }
}
