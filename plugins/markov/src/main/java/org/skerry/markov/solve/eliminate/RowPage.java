package org.skerry.markov.solve.eliminate;

import java.util.Arrays;
import org.skerry.markov.solve.network.CacheLines;
import org.skerry.markov.solve.network.Equation;

/** The rows of {@link Factors} for a run of turns. Its vectors run over the nodes. */
final class RowPage {
  /** For each row its node, one over its outflow, and where its entries start. */
  private final int[] nodes;

  private final double[] resistances;
  private final int[] starts;
  private final int[] neighbours;
  private final Shares out;
  private final Shares in;
  private final CacheLines touched;

  /** {@code order} gives the node of each turn. */
  RowPage(Draft draft, int[] order, CacheLines.Builder lines) {
    nodes = Arrays.copyOfRange(order, draft.firstTurn, draft.firstTurn + draft.rows);
    resistances = Arrays.copyOf(draft.resistances, nodes.length);
    starts = Arrays.copyOf(draft.starts, nodes.length + 1);
    neighbours = new int[draft.entries()];
    for (int k = 0; k < neighbours.length; k++) {
      neighbours[k] = order[draft.turns[k]];
    }
    out = new Shares(draft.out, neighbours.length, draft.mayRound);
    in = new Shares(draft.in, neighbours.length, draft.mayRound);
    lines.add(nodes);
    lines.add(neighbours);
    touched = lines.take();
  }

  int entries() {
    return neighbours.length;
  }

  /** Hands each node's right-hand side on to the later nodes, and divides it by the outflow. */
  void spread(Equation equation, double[] x) {
    Shares shares = equation == Equation.FORWARD ? out : in;
    touched.fetch(x);
    for (int row = 0; row < nodes.length; row++) {
      double source = x[nodes[row]];
      x[nodes[row]] = source * resistances[row];
      for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
        x[neighbours[k]] += shares.get(k) * source;
      }
    }
  }

  /** Adds to each node's value its shares of the later nodes' values. */
  void gather(Equation equation, double[] x) {
    Shares shares = equation == Equation.FORWARD ? in : out;
    touched.fetch(x);
    for (int row = nodes.length - 1; row >= 0; row--) {
      double sum = x[nodes[row]];
      for (int k = starts[row + 1] - 1, end = starts[row]; k >= end; k--) {
        sum += shares.get(k) * x[neighbours[k]];
      }
      x[nodes[row]] = sum;
    }
  }

  /** Numbers that are held as floats if they may be rounded and are all within range. */
  private static final class Shares {
    private final boolean rounded;
    private final float[] narrow;
    private final double[] wide;

    Shares(double[] values, int count, boolean mayRound) {
      float[] floats = new float[mayRound ? count : 0];
      boolean inRange = mayRound;
      for (int k = 0; k < floats.length; k++) {
        floats[k] = (float) values[k];
        inRange &= (floats[k] >= Float.MIN_NORMAL || values[k] == 0) && floats[k] < Float.MAX_VALUE;
      }
      rounded = inRange;
      narrow = rounded ? floats : new float[0];
      wide = Arrays.copyOf(values, rounded ? 0 : count);
    }

    double get(int k) {
      return rounded ? narrow[k] : wide[k];
    }
  }

  /** The rows of a page while they are collected. */
  static final class Draft {
    private int firstTurn;
    private int rows;
    private double[] resistances = new double[2];
    private int[] starts = new int[2];
    private int[] turns = {};
    private double[] out = {};
    private double[] in = {};
    private boolean mayRound = true;

    /** Forgets all rows. */
    void startAt(int turn) {
      firstTurn = turn;
      rows = 0;
      mayRound = true;
    }

    int entries() {
      return starts[rows];
    }

    void append(LinkRow row, double resistance, boolean mayRoundRow) {
      int start = entries();
      makeRoom(start + row.size());
      resistances[rows++] = resistance;
      for (int k = 0; k < row.size(); k++) {
        turns[start + k] = row.neighbour(k);
        out[start + k] = row.out(k) * resistance;
        in[start + k] = row.in(k) * resistance;
      }
      starts[rows] = start + row.size();
      mayRound &= mayRoundRow;
    }

    private void makeRoom(int entries) {
      if (rows + 1 == starts.length) {
        starts = Arrays.copyOf(starts, 2 * starts.length);
        resistances = Arrays.copyOf(resistances, starts.length);
      }
      if (entries > turns.length) {
        turns = Arrays.copyOf(turns, 2 * entries);
        out = Arrays.copyOf(out, turns.length);
        in = Arrays.copyOf(in, turns.length);
      }
    }
  }
}
