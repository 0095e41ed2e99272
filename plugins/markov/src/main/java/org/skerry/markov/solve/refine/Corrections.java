package org.skerry.markov.solve.refine;

import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.DoubleDouble;
import org.skerry.markov.Graph;
import org.skerry.markov.WideArray;
import org.skerry.markov.solve.network.CompensatedSum;
import org.skerry.markov.solve.network.MirrorLumping;
import org.skerry.markov.solve.network.NodeBlocks;
import org.skerry.markov.solve.network.SpanningTree;

/** The arithmetic on estimates of p and h, which are held per node and in double-double. */
@Internal
public final class Corrections {
  /** A correction that would leave less than this share of a probability leaves this share. */
  private static final double SMALLEST_FACTOR = 0.05;

  private Corrections() {}

  /**
   * The probabilities p·(1 + change), all positive and adding up to one. They overwrite the change
   * and the low parts of p; its high parts may still belong to an inverse.
   */
  static WideArray scaled(
      WideArray probability, double[] change, MirrorLumping lumping, Workbench bench) {
    WideArray result = new WideArray(change, probability.low());
    NodeBlocks.Work<DoubleDouble> scaling =
        (first, end) -> {
          CompensatedSum sum = new CompensatedSum();
          for (int node = first; node < end; node++) {
            DoubleDouble factor = DoubleDouble.sum(1, Math.max(change[node], SMALLEST_FACTOR - 1));
            DoubleDouble value = probability.get(node).times(factor);
            set(result, node, value);
            sum.addProduct(value.high(), value.low(), lumping.copies()[node], 0);
          }
          return sum.total();
        };
    CompensatedSum total = new CompensatedSum();
    NodeBlocks.map(change.length, bench, scaling).forEach(total::add);
    DoubleDouble scale = DoubleDouble.ONE.over(total.total());
    NodeBlocks.forEach(
        change.length, bench, node -> set(result, node, result.get(node).times(scale)));
    return result;
  }

  /** Adds a change to the potential, in place. */
  static WideArray shifted(WideArray potential, double[] change, Workbench bench) {
    NodeBlocks.forEach(
        change.length,
        bench,
        node -> set(potential, node, potential.get(node).plus(DoubleDouble.of(change[node]))));
    return potential;
  }

  /** The potential that cancels the displacement of every link in the tree. */
  public static WideArray potential(SpanningTree tree, Graph graph, double[] steps) {
    var potential = new WideArray(new double[graph.states()], new double[graph.states()]);
    for (int place = 1; place < graph.states(); place++) {
      int node = tree.node(place);
      int link = tree.linkToParent(node);
      DoubleDouble step = DoubleDouble.of(steps[graph.classOf(link)]);
      set(potential, node, potential.get(graph.target(link)).plus(step));
    }
    return potential;
  }

  /** The values of all states, with their low parts only if asked for. */
  static WideArray ofStates(WideArray values, MirrorLumping lumping, boolean wide) {
    double[] high = lumping.toStates(values.high());
    return wide ? new WideArray(high, lumping.toStates(values.low())) : WideArray.of(high);
  }

  private static void set(WideArray array, int node, DoubleDouble value) {
    array.high()[node] = value.high();
    array.low()[node] = value.low();
  }
}
