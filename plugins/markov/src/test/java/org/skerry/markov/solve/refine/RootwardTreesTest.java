package org.skerry.markov.solve.refine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.skerry.markov.Generator;
import org.skerry.markov.TestChain;
import org.skerry.markov.solve.network.FluxNetwork;
import org.skerry.markov.solve.network.MirrorLumping;
import org.skerry.markov.solve.network.SpanningTree;

class RootwardTreesTest {
  private final RootwardTrees trees = new RootwardTrees();

  /** The last state reaches the first by way of either of the others. */
  private SpanningTree treeOfADiamond(double left, double right) {
    TestChain diamond = new TestChain(4);
    for (int side = 1; side <= 2; side++) {
      diamond.link(0, side, 1, 1, 0);
      diamond.link(side, 3, 1, 1, 0);
    }
    Generator chain = diamond.generator();
    double[] estimate = {1, left, right, 0.5};
    return trees
        .of(new FluxNetwork(MirrorLumping.none(chain.graph()), chain.rates(), estimate, 0))
        .spanningTree();
  }

  @Test
  void aTreeServesWhileItsPathsStayWide() {
    SpanningTree first = treeOfADiamond(0.1, 1e-9);

    assertThat(treeOfADiamond(0.05, 1e-12)).isSameAs(first);
  }

  @Test
  void aTreeWhosePathHasNarrowedIsReplaced() {
    SpanningTree first = treeOfADiamond(0.1, 1e-9);

    assertThat(treeOfADiamond(1e-9, 0.1).linkToParent(3)).isNotEqualTo(first.linkToParent(3));
  }
}
