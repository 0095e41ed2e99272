package org.skerry.markov.dynamics.derived;

import java.util.List;
import org.skerry.api.Internal;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.solve.Side;
import org.skerry.markov.solve.network.MirrorLumping;

/**
 * The work that symmetry saves under a periodic drive. A state and its mirror image share one
 * <em>row</em> of every vector. A <em>half turn</em> swaps rows in pairs, reverses every step, and
 * makes of the chain at any time the one half a period later.
 */
@Internal
public final class Folding {
  private final MirrorLumping lumping;
  private final boolean mirrored;

  /** Where the half turn takes each row; empty if there is none. */
  private final int[] turned;

  /** Takes the symmetries of the graph whose product is the half turn; none if there is none. */
  public Folding(Generator chain, List<Integer> halfTurn) {
    lumping = MirrorLumping.of(chain);
    mirrored = !chain.mirror().isEmpty();
    turned = new int[halfTurn.isEmpty() ? 0 : rows()];
    for (int state = 0; isHalved() && state < chain.graph().states(); state++) {
      turned[rowOf(state)] = rowOf(chain.graph().image(state, halfTurn));
    }
  }

  public MirrorLumping lumping() {
    return lumping;
  }

  /** The moves of one state of each row, which lead to rows. */
  public Graph graph() {
    return lumping.graph();
  }

  public int rows() {
    return lumping.copies().length;
  }

  public int rowOf(int state) {
    return lumping.nodes().length == 0 ? state : lumping.nodes()[state];
  }

  /** The number of states that share a row. */
  public int copies(int row) {
    return lumping.copies()[row];
  }

  /** Whether half a period tells the whole. */
  public boolean isHalved() {
    return turned.length > 0;
  }

  /** Whether a symmetry leaves no mean velocity across the direction. */
  public boolean forbidsDriftAcross() {
    return mirrored || isHalved();
  }

  /**
   * Gives a vector, with the nodes of each row side by side, the symmetry of the half turn to the
   * last bit; anything less would leak probability. Of two turned rows, the first counts.
   */
  public void completeRows(Side side, double[] values, int nodes) {
    double sign = side == Side.FORWARD ? 1 : -1;
    for (int row = 0; row < turned.length; row++) {
      int image = turned[row];
      for (int j = 0; image >= row && j < (image == row ? nodes / 2 : nodes); j++) {
        int here = nodes * row + j;
        int there = nodes * image + (2 * j < nodes ? j + nodes / 2 : j - nodes / 2);
        values[here] = image == row ? (values[here] + sign * values[there]) / 2 : values[here];
        values[there] = sign * values[here];
      }
    }
  }

  /** The image under the half turn, or the row itself if there is none. */
  public int turned(int row) {
    return isHalved() ? turned[row] : row;
  }
}
