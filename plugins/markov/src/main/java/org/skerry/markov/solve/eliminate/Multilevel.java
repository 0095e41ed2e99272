package org.skerry.markov.solve.eliminate;

import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.solve.network.FluxNetwork;

/**
 * Eliminates the levels of the energy landscape from the top down: the lightest nodes first, each
 * replaced by links between its neighbours, of which {@link DropRule} keeps the few that matter.
 * What is left at any moment is a chain of its own on the heavier nodes.
 *
 * @param negligible the least leverage of a link that is kept
 */
@Internal
public record Multilevel(double negligible, double toleratedSpread) implements Elimination {
  /** Up to this spread, a rough estimate adds fewer iterations than an elimination is worth. */
  public static final Multilevel FAST = new Multilevel(0.014, 1e18);

  /** Half the work. It improves an estimate about as well, but never serves as an inverse. */
  public static final Multilevel ROUGH = new Multilevel(0.05, 0);

  /** Several times the work, and between two and three times the memory. */
  public static final Multilevel THOROUGH = new Multilevel(0.001, 1e9);

  /**
   * A network with more links is short of memory, and trades some of its factors for iterations.
   */
  public static final double MANY_LINKS = 1e8;

  private static final double LEANER = 1.5;

  @Override
  public Factors invert(FluxNetwork network, Workbench bench) {
    boolean lean = network.firstLink(network.nodes()) > MANY_LINKS;
    Factors factors =
        new Factorisation(network, lean ? LEANER * negligible : negligible).run(bench);
    bench.diagnostic("factor_entries", factors.entries());
    return factors;
  }

  @Override
  public Multilevel withFewerDrops() {
    return new Multilevel(Math.max(THOROUGH.negligible, negligible / 2), THOROUGH.toleratedSpread);
  }

  @Override
  public boolean isExact() {
    return false;
  }

  /** One elimination. Its arrays run over the turns. */
  private static final class Factorisation {
    private static final int TURNS_BETWEEN_CHECKS = 128;

    /** What rounding to floats takes from a row, with a margin. It is judged as a dropped link. */
    private static final double FLOAT_ROUNDING = 0x1p-22;

    /** Keeps a resistance finite, so that its product with a flux of zero is zero. */
    private static final double LARGEST = Double.MAX_VALUE / 4;

    private final EliminationOrder turns;
    private final double negligible;
    private final double[] leaks;

    /** The resistance to the root or through the leak, over the least leverage. */
    private final double[] resistances;

    private final Factors factors;
    private final PendingLinks pending;
    private final DropRule fill;
    private final LinkRow row;

    Factorisation(FluxNetwork network, double negligible) {
      this.negligible = negligible;
      turns = new EliminationOrder(network);
      int nodes = network.nodes();
      double[] toRoot = network.tree().resistances();
      leaks = new double[nodes];
      resistances = new double[nodes];
      for (int turn = 0; turn < nodes; turn++) {
        int node = turns.order()[turn];
        leaks[turn] = network.leak(node);
        resistances[turn] = Math.min(LARGEST, Math.min(toRoot[node], 1 / leaks[turn]) / negligible);
      }
      factors = new Factors(turns.order());
      pending = new PendingLinks(nodes);
      fill = new DropRule(pending);
      row = new LinkRow();
    }

    /**
     * While one thread eliminates a batch of nodes, another prepares the next and stores the last.
     */
    Factors run(Workbench bench) {
      EliminationOrder.LinkBatch[] batches = {
        turns.new LinkBatch(resistances), turns.new LinkBatch(resistances)
      };
      batches[0].gather(0);
      for (int k = 0; batches[k].first() < leaks.length; k = 1 - k) {
        EliminationOrder.LinkBatch ready = batches[k];
        EliminationOrder.LinkBatch next = batches[1 - k];
        bench.inParallel(
            2,
            part -> {
              if (part == 0) {
                eliminate(ready, bench);
              } else {
                next.gather(ready.end());
                factors.compact();
              }
            });
      }
      return factors;
    }

    private void eliminate(EliminationOrder.LinkBatch batch, Workbench bench) {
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
        double conductance = 1 / (resistances[turn] * negligible);
        row.add(root, conductance, conductance);
      }
      double outflow = row.outflow() + leaks[turn];
      double leverage = Math.max(outflow, row.inflow()) * resistances[turn];
      factors.append(row, outflow, leaks[turn] == 0 && leverage * FLOAT_ROUNDING < 1);
      fill.replace(row, outflow);
      if (leaks[turn] > 0) {
        row.passOn(leaks[turn] / outflow, leaks);
      }
    }
  }
}
