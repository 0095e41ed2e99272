package org.skerry.markov.solve;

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

  @Override
  public Factors invert(Network network, Workbench bench) {
    Factors factors = new Pass(network, negligible).run(bench);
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

  /** One elimination. Its arrays run over the turns. */
  private static final class Pass {
    private static final int TURNS_BETWEEN_CHECKS = 128;

    private final Turns turns;
    private final double negligible;
    private final double[] leaks;

    /** The resistance to the root or through the leak, over the least leverage. */
    private final double[] reaches;

    private final Factors factors;
    private final Pending pending;
    private final Fill fill;
    private final Row row;

    Pass(Network network, double negligible) {
      this.negligible = negligible;
      turns = new Turns(network);
      int nodes = network.nodes();
      double[] toRoot = network.tree().resistances();
      leaks = new double[nodes];
      reaches = new double[nodes];
      for (int turn = 0; turn < nodes; turn++) {
        int node = turns.order()[turn];
        leaks[turn] = network.leak(node);
        reaches[turn] = Math.min(toRoot[node], 1 / leaks[turn]) / negligible;
      }
      factors = new Factors(turns.order());
      pending = new Pending(nodes);
      fill = new Fill(reaches, pending);
      row = new Row(nodes);
    }

    /** While one thread eliminates a batch of nodes, another gathers the links of the next. */
    Factors run(Workbench bench) {
      Turns.Batch[] batches = {turns.new Batch(), turns.new Batch()};
      batches[0].gather(0);
      for (int k = 0; batches[k].first() < leaks.length; k = 1 - k) {
        Turns.Batch ready = batches[k];
        Turns.Batch next = batches[1 - k];
        bench.inParallel(
            2,
            part -> {
              if (part == 0) {
                eliminate(ready, bench);
              } else {
                next.gather(ready.end());
              }
            });
      }
      return factors;
    }

    private void eliminate(Turns.Batch batch, Workbench bench) {
      for (int turn = batch.first(); turn < batch.end(); turn++) {
        if (turn % TURNS_BETWEEN_CHECKS == 0) {
          bench.checkCancelled();
        }
        batch.load(turn, row);
        pending.collect(turn, row);
        eliminate(turn);
      }
    }

    private void eliminate(int turn) {
      int root = leaks.length - 1;
      if (turn < root && leaks[turn] == 0 && (row.outflow() == 0 || row.inflow() == 0)) {
        // Only a very rough estimate can cut a node off. Its path in the tree then stands in.
        double conductance = 1 / (reaches[turn] * negligible);
        row.add(root, conductance, conductance);
      }
      double outflow = row.outflow() + leaks[turn];
      factors.append(row, outflow);
      fill.replace(row, outflow);
      if (leaks[turn] > 0) {
        row.passOn(leaks[turn] / outflow, leaks);
      }
    }
  }
}
