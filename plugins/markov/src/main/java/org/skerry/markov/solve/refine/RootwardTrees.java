package org.skerry.markov.solve.refine;

import org.jspecify.annotations.Nullable;
import org.skerry.markov.solve.network.Conductance;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.SpanningTree;
import org.skerry.markov.solve.network.TreeNorm;

/**
 * The trees for one estimate of a chain after another. The widest paths to the root hardly depend
 * on the estimate, and to find them takes a third of a step. So a tree serves for as long as it
 * fits.
 */
final class RootwardTrees {
  /** It fits until its paths are worse by so many factors of two, in the mean. */
  private static final double OCTAVES = 2;

  private @Nullable SpanningTree last;
  private double whenGrown;

  TreeNorm of(FluxNetwork network) {
    if (last != null) {
      TreeNorm tree = TreeNorm.on(last, network, Conductance.ROOTWARD);
      if (meanOctaves(tree, network) <= whenGrown + OCTAVES) {
        return tree;
      }
    }
    TreeNorm tree = TreeNorm.grow(network, Conductance.ROOTWARD);
    last = tree.spanningTree();
    whenGrown = meanOctaves(tree, network);
    return tree;
  }

  /** The next tree will be a new one. */
  void forget() {
    last = null;
  }

  /** Those of each node's mass times its resistance, which is about its time to the root. */
  private static double meanOctaves(TreeNorm tree, FluxNetwork network) {
    double[] resistances = tree.resistances();
    long octaves = 0;
    for (int node = 0; node < resistances.length; node++) {
      octaves += Math.getExponent(network.mass(node) * resistances[node]);
    }
    return octaves / (double) resistances.length;
  }
}
