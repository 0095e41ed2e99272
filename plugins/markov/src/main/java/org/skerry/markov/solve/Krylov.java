package org.skerry.markov.solve;

import java.util.Arrays;
import org.skerry.api.Workbench;

/**
 * BiCGSTAB (van der Vorst, SIAM J. Sci. Stat. Comput. 13, 631, 1992) with an incomplete LU
 * factorisation that keeps the network's own links and changes only the diagonal. The heaviest node
 * is grounded. It needs little memory, and slows down as a chain gets stiffer.
 */
final class Krylov implements Solver.Inverse {
  static final Solver SOLVER = Krylov::new;

  private static final double REDUCTION = 1e-6;

  /** Stopping here is harmless: the best iterate is handed back, to be refined or rejected. */
  private static final int ITERATIONS = 1000;

  private final Network network;
  private final Workbench bench;
  private final Factors incomplete;
  private final double[] outflows;
  private final int ground;

  private Krylov(Network network, Workbench bench) {
    this.network = network;
    this.bench = bench;
    int nodes = network.nodes();
    ground = network.heaviest();
    outflows = new double[nodes];
    int[] order = new int[nodes];
    Arrays.setAll(order, this::nodeOf);
    incomplete = new Factors(order);
    // What a node's links to earlier ones add to its diagonal, which is all that stays of them.
    double[] lost = new double[nodes];
    Row row = new Row(nodes);
    for (int turn = 0; turn < nodes; turn++) {
      int node = order[turn];
      row.clear();
      for (int link = network.firstLink(node); link < network.firstLink(node + 1); link++) {
        outflows[node] += network.out(node, link);
        if (turnOf(network.neighbour(link)) > turn) {
          row.add(turnOf(network.neighbour(link)), network.out(node, link), network.in(node, link));
        }
      }
      double pivot = node == ground ? 0 : row.outflow() + network.leak(node) + lost[turn];
      incomplete.append(row, pivot);
      for (int k = 0; k < row.size(); k++) {
        lost[row.neighbour(k)] += row.in(k) * Math.max(1 - row.out(k) / pivot, 0x1p-53);
      }
    }
  }

  /** Nodes go from last to first, since likely ones come first, but the ground goes last of all. */
  private int nodeOf(int turn) {
    int last = outflows.length - 1;
    return turn == last ? ground : last - turn - (last - turn <= ground ? 1 : 0);
  }

  private int turnOf(int node) {
    int last = outflows.length - 1;
    return node == ground ? last : last - node - (node < ground ? 1 : 0);
  }

  @Override
  public void solve(Side side, double[] values) {
    double[] residual = values.clone();
    incomplete.solve(side, residual);
    double[] shadow = residual.clone();
    double[] direction = residual.clone();
    double[] x = new double[values.length];
    double[] image = new double[values.length];
    double[] second = new double[values.length];
    Arrays.fill(values, 0);
    double least = Vectors.length(residual);
    double goal = REDUCTION * least;
    double rho = Vectors.dot(shadow, residual);
    for (int iteration = 0; iteration < ITERATIONS && least > goal; iteration++) {
      bench.checkCancelled();
      apply(side, direction, image);
      double alpha = rho / Vectors.dot(shadow, image);
      Vectors.add(alpha, direction, x);
      Vectors.add(-alpha, image, residual);
      apply(side, residual, second);
      double square = Vectors.dot(second, second);
      double omega = square == 0 ? 0 : Vectors.dot(second, residual) / square;
      Vectors.add(omega, residual, x);
      Vectors.add(-omega, second, residual);
      double length = Vectors.length(residual);
      if (!Double.isFinite(length)) {
        return;
      }
      if (length < least) {
        least = length;
        System.arraycopy(x, 0, values, 0, x.length);
      }
      double previous = rho;
      rho = Vectors.dot(shadow, residual);
      Vectors.add(-omega, image, direction);
      Vectors.scale(rho / previous * alpha / omega, direction);
      Vectors.add(1, residual, direction);
    }
  }

  private void apply(Side side, double[] x, double[] image) {
    network.multiply(side, x, image);
    incomplete.solve(side, image);
  }
}
