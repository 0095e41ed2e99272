package org.skerry.markov.solve;

import java.util.Arrays;
import org.skerry.api.Workbench;

/**
 * Eliminates the levels of the energy landscape from the top down: the lightest nodes first, each
 * replaced by links between its neighbours, of which {@link Fill} keeps the few that matter. What
 * is left at any moment is a chain of its own on the heavier nodes.
 *
 * @param negligible the least leverage of a link that is kept
 */
record Multilevel(double negligible) implements Elimination {
  static final Multilevel FAST = new Multilevel(0.03);

  /** Several times the work, and between two and three times the memory. */
  static final Multilevel THOROUGH = new Multilevel(0.001);

  private static final int TURNS_BETWEEN_CHECKS = 1 << 12;

  @Override
  public Factors invert(Network network, Workbench bench) {
    int nodes = network.nodes();
    int[] order = lightestFirst(network);
    int[] turns = new int[nodes];
    double[] toRoot = network.tree().resistances();
    double[] resistances = new double[nodes];
    double[] leaks = new double[nodes];
    for (int turn = 0; turn < nodes; turn++) {
      int node = order[turn];
      turns[node] = turn;
      leaks[turn] = network.leak(node);
      resistances[turn] = Math.min(toRoot[node], 1 / leaks[turn]) / negligible;
    }
    Factors factors = new Factors(order);
    Pending pending = new Pending(nodes);
    Fill fill = new Fill(resistances, pending);
    Row row = new Row(nodes);
    for (int turn = 0; turn < nodes; turn++) {
      if (turn % TURNS_BETWEEN_CHECKS == 0) {
        bench.checkCancelled();
      }
      load(network, order[turn], turns, row);
      pending.collect(turn, row);
      if (turn + 1 < nodes && leaks[turn] == 0 && (row.outflow() == 0 || row.inflow() == 0)) {
        // Only a very rough estimate can cut a node off. Its path in the tree then stands in.
        row.add(nodes - 1, 1 / toRoot[order[turn]], 1 / toRoot[order[turn]]);
      }
      double outflow = row.outflow() + leaks[turn];
      factors.append(row, outflow);
      fill.replace(row, outflow);
      if (leaks[turn] > 0) {
        row.passOn(leaks[turn] / outflow, leaks);
      }
    }
    bench.diagnostic("factor_entries", factors.entries());
    return factors;
  }

  @Override
  public Multilevel sharper() {
    return new Multilevel(Math.max(THOROUGH.negligible, negligible / 2));
  }

  @Override
  public boolean isExact() {
    return false;
  }

  private static void load(Network network, int node, int[] turns, Row row) {
    row.clear();
    int turn = turns[node];
    for (int link = network.firstLink(node), end = network.firstLink(node + 1);
        link < end;
        link++) {
      int other = turns[network.neighbour(link)];
      if (other > turn) {
        row.add(other, network.out(node, link), network.in(node, link));
      }
    }
  }

  /** Sorts by mass to within a factor of two, which keeps neighbours in memory together. */
  private static int[] lightestFirst(Network network) {
    int heaviest = network.heaviest();
    int last = 2 * Double.MAX_EXPONENT + 2;
    int[] levels = new int[network.nodes()];
    Arrays.setAll(levels, node -> Math.getExponent(network.mass(node)) + Double.MAX_EXPONENT);
    levels[heaviest] = last;
    int[] starts = new int[last + 2];
    for (int level : levels) {
      starts[level + 1]++;
    }
    for (int level = 0; level <= last; level++) {
      starts[level + 1] += starts[level];
    }
    int[] order = new int[levels.length];
    for (int node = 0; node < levels.length; node++) {
      order[starts[levels[node]]++] = node;
    }
    return order;
  }
}
