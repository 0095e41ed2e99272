package org.skerry.markov.solve.krylov;

import java.util.Arrays;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.solve.eliminate.Factors;
import org.skerry.markov.solve.eliminate.LinkRow;
import org.skerry.markov.solve.network.Equation;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.LinearSolver;
import org.skerry.markov.solve.network.NetworkInverse;
import org.skerry.markov.solve.network.Vectors;

/**
 * BiCGSTAB (van der Vorst, SIAM J. Sci. Stat. Comput. 13, 631, 1992) with an incomplete LU
 * factorisation that keeps the network's own links and changes only the diagonal. The heaviest node
 * is grounded. It needs little memory, and slows down as a chain gets stiffer.
 */
@Internal
public final class BiCgStab implements NetworkInverse {
  public static final LinearSolver SOLVER = BiCgStab::new;

  private static final double REDUCTION = 1e-6;

  /** Stopping here is harmless: the best iterate is handed back, to be refined or rejected. */
  private static final int ITERATIONS = 1000;

  /** Keeps a pivot positive where rounding would leave nothing of it. */
  private static final double LEAST_SHARE = 0x1p-53;

  private final FluxNetwork network;
  private final Workbench bench;
  private final Factors incomplete;
  private final double[] outflows;
  private final int ground;

  private BiCgStab(FluxNetwork network, Workbench bench) {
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
    LinkRow row = new LinkRow();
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
        lost[row.neighbour(k)] += row.in(k) * Math.max(1 - row.out(k) / pivot, LEAST_SHARE);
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
  public void solve(Equation equation, double[] values) {
    double[] residual = values.clone();
    incomplete.solve(equation, residual);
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
      apply(equation, direction, image);
      double alpha = rho / Vectors.dot(shadow, image);
      Vectors.axpy(alpha, direction, x);
      Vectors.axpy(-alpha, image, residual);
      apply(equation, residual, second);
      double square = Vectors.dot(second, second);
      double omega = square == 0 ? 0 : Vectors.dot(second, residual) / square;
      Vectors.axpy(omega, residual, x);
      Vectors.axpy(-omega, second, residual);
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
      Vectors.axpy(-omega, image, direction);
      Vectors.scale(rho / previous * alpha / omega, direction);
      Vectors.axpy(1, residual, direction);
    }
  }

  private void apply(Equation equation, double[] x, double[] image) {
    network.multiply(equation, x, image);
    incomplete.solve(equation, image);
  }
}
