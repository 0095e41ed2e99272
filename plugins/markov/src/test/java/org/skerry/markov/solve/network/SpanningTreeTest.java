package org.skerry.markov.solve.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.skerry.markov.Generator;
import org.skerry.markov.TestChain;

class SpanningTreeTest {
  private static final int NODES = 200;

  @ParameterizedTest
  @EnumSource(Conductance.class)
  void noPathToTheRootHasALinkUnderHalfOfWhatItCouldHave(Conductance conductance) {
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      FluxNetwork network = draw(random);
      SpanningTree tree = SpanningTree.grow(network, conductance);
      double[] best = widestPaths(network, conductance);

      double[] weakest = new double[NODES];
      weakest[tree.node(0)] = Double.POSITIVE_INFINITY;
      for (int place = 1; place < NODES; place++) {
        int node = tree.node(place);
        int link = tree.linkToParent(node);
        assertThat(link).isBetween(network.firstLink(node), network.firstLink(node + 1) - 1);
        weakest[node] =
            Math.min(weakest[network.neighbour(link)], strength(network, conductance, node, link));
      }
      for (int node = 0; node < NODES; node++) {
        assertThat(weakest[node]).isGreaterThanOrEqualTo(best[node] / 2);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Conductance.class)
  void anEstimateThatHasDivergedIsDeclined(Conductance conductance) {
    Generator pair = new TestChain(2).link(0, 1, 1, 1, 0).generator();
    double[] estimate = {1, Double.NaN};
    var network = new FluxNetwork(MirrorLumping.none(pair.graph()), pair.rates(), estimate, 0);

    assertThatThrownBy(() -> SpanningTree.grow(network, conductance)).isInstanceOf(Unsolved.class);
  }

  private static double strength(FluxNetwork network, Conductance conductance, int node, int link) {
    return conductance.of(network.out(node, link), network.in(node, link));
  }

  /** A ring with chords, whose rates span twelve decades. */
  private static FluxNetwork draw(Random random) {
    TestChain chain = new TestChain(NODES);
    for (int link = 0; link < 3 * NODES; link++) {
      int to = link < NODES ? (link + 1) % NODES : random.nextInt(NODES);
      double rate = StrictMath.pow(10, -12 * random.nextDouble());
      chain.link(link % NODES, to, rate, rate * random.nextDouble(0.1, 10), 0);
    }
    Generator generator = chain.generator();
    double[] probability = random.doubles(NODES, 0.1, 1).toArray();
    return new FluxNetwork(
        MirrorLumping.none(generator.graph()), generator.rates(), probability, 0);
  }

  /** For each node, the weakest link of the path to the root that has the strongest such link. */
  private static double[] widestPaths(FluxNetwork network, Conductance conductance) {
    double[] widths = new double[NODES];
    widths[network.heaviest()] = Double.POSITIVE_INFINITY;
    for (double[] before = {}; !Arrays.equals(before, widths); ) {
      before = widths.clone();
      for (int node = 0; node < NODES; node++) {
        for (int link = network.firstLink(node); link < network.firstLink(node + 1); link++) {
          double width =
              Math.min(widths[network.neighbour(link)], strength(network, conductance, node, link));
          widths[node] = Math.max(widths[node], width);
        }
      }
    }
    return widths;
  }
}
