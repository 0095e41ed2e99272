package org.skerry.markov.solve.eliminate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.skerry.api.Internal;
import org.skerry.markov.solve.network.CacheLines;
import org.skerry.markov.solve.network.Equation;
import org.skerry.markov.solve.network.NetworkInverse;
import org.skerry.markov.solve.network.Unsolved;

/**
 * The triangular factors that eliminating a network's nodes leaves. Each turn has a row with the
 * fluxes between its node and the later ones, as shares of its outflow.
 */
@Internal
public final class Factors implements NetworkInverse {
  /** Rows are kept in pages of about this many entries, so that growing copies little. */
  private static final int PAGE = 1 << 15;

  private static final int MOST_DRAFTS = 16;

  private final int[] order;

  private final List<RowPage> pages = new ArrayList<>();
  private final CacheLines.Builder lines;

  // A draft is written, waits to be made a page, and is used again.
  private RowPage.Draft open = new RowPage.Draft();
  private final Queue<RowPage.Draft> written = new ConcurrentLinkedQueue<>();
  private final Queue<RowPage.Draft> spare = new ConcurrentLinkedQueue<>();

  private int rows;

  /** Starts factors in which {@code order} gives the node of each turn. */
  public Factors(int[] order) {
    this.order = order;
    lines = new CacheLines.Builder(order.length);
  }

  /** Appends the row of the next turn. Only the last may have no outflow; it is then grounded. */
  public void append(LinkRow row, double outflow) {
    append(row, outflow, false);
  }

  /** The same for a row whose shares may or may not be rounded to floats. */
  void append(LinkRow row, double outflow, boolean mayRound) {
    if (!(outflow >= Double.MIN_NORMAL) && rows + 1 < order.length) {
      throw new Unsolved(Unsolved.UNDERFLOW);
    }
    open.append(row, outflow == 0 ? 0 : 1 / outflow, mayRound);
    rows++;
    if (rows == order.length) {
      written.add(open);
      compact();
      spare.clear();
      open = new RowPage.Draft();
    } else if (open.entries() >= PAGE) {
      written.add(open);
      if (written.size() > MOST_DRAFTS) {
        compact();
      }
      open = Objects.requireNonNullElseGet(spare.poll(), RowPage.Draft::new);
      open.startAt(rows);
    }
  }

  /** Puts the rows so far into their final form. Another thread may be appending meanwhile. */
  synchronized void compact() {
    for (RowPage.Draft draft = written.poll(); draft != null; draft = written.poll()) {
      pages.add(new RowPage(draft, order, lines));
      spare.add(draft);
    }
  }

  long entries() {
    return pages.stream().mapToLong(RowPage::entries).sum();
  }

  @Override
  public void solve(Equation equation, double[] values) {
    for (RowPage page : pages) {
      page.spread(equation, values);
    }
    substitute(equation, values);
  }

  /** The factor on each node's mass that balances the eliminated network. It never subtracts. */
  public double[] balance() {
    double[] factors = new double[rows];
    factors[order[rows - 1]] = 1;
    substitute(Equation.FORWARD, factors);
    return factors;
  }

  private void substitute(Equation equation, double[] x) {
    for (int k = pages.size() - 1; k >= 0; k--) {
      pages.get(k).gather(equation, x);
    }
  }
}
