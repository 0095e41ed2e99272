package org.skerry.markov.solve.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.Artifact;
import org.skerry.api.Dataset;
import org.skerry.api.Internal;
import org.skerry.api.Output;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;

/**
 * A graph with each state and its mirror image lumped into one node, which halves the work. Without
 * a mirror the nodes are the states.
 *
 * @param graph the moves of each node's first state
 * @param copies the number of states in each node, 1 or 2
 * @param nodes the node of each state; empty if nothing is lumped
 * @param neighbours those of each of the {@link NodeBlocks}
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
@Internal
public record MirrorLumping(Graph graph, byte[] copies, int[] nodes, List<CacheLines> neighbours) {

  private static final int RUN = 1 << 10;

  private static final Dataset COPIES = new Dataset("copies", "", "number of states in each node");
  private static final Dataset NODES = new Dataset("nodes", "", "node of each state");

  private record MirrorKey(List<Integer> mirror) {}

  private MirrorLumping(Graph graph, byte[] copies, int[] nodes) {
    this(graph, copies, nodes, neighboursOfBlocks(graph));
  }

  private static List<CacheLines> neighboursOfBlocks(Graph graph) {
    var lines = new CacheLines.Builder(graph.states());
    List<CacheLines> blocks = new ArrayList<>();
    NodeBlocks.inTurn(
        graph.states(),
        /* ascending= */ true,
        (first, end) -> {
          lines.addTargets(graph, first, end);
          blocks.add(lines.take());
        });
    return blocks;
  }

  /** Brings into the cache what the block with this node reads of a vector. */
  public void fetchNeighbours(int node, double[] vector) {
    neighbours.get(node / NodeBlocks.SIZE).fetch(vector);
  }

  public static MirrorLumping of(Generator chain) {
    Graph graph = chain.graph();
    return chain.mirror().isEmpty()
        ? none(graph)
        : graph.shared(new MirrorKey(chain.mirror()), () -> lump(graph, chain.mirror()));
  }

  public static MirrorLumping none(Graph graph) {
    byte[] copies = new byte[graph.states()];
    Arrays.fill(copies, (byte) 1);
    return new MirrorLumping(graph, copies, new int[0]);
  }

  private static MirrorLumping lump(Graph whole, List<Integer> mirror) {
    int[] firstStates = firstStates(whole, mirror);
    int[] nodes = new int[whole.states()];
    byte[] copies = new byte[firstStates.length];
    int[] indptr = new int[firstStates.length + 1];
    for (int node = 0; node < firstStates.length; node++) {
      int state = firstStates[node];
      int image = whole.image(state, mirror);
      nodes[state] = node;
      nodes[image] = node;
      copies[node] = (byte) (image == state ? 1 : 2);
      indptr[node + 1] = indptr[node] + moves(whole, state);
    }
    int[] targets = new int[indptr[firstStates.length]];
    var classes = new Graph.MoveClasses(targets.length, whole.classes());
    for (int node = 0; node < firstStates.length; node++) {
      int offset = whole.firstMove(firstStates[node]) - indptr[node];
      for (int link = indptr[node]; link < indptr[node + 1]; link++) {
        targets[link] = nodes[whole.target(link + offset)];
        classes.set(link, whole.classOf(link + offset));
      }
    }
    int[] reverse = new int[whole.classes()];
    Arrays.setAll(reverse, whole::reverseClass);
    return new MirrorLumping(Graph.of(indptr, targets, classes, reverse, List.of()), copies, nodes);
  }

  /**
   * The first state of each node. Each run of nodes but the first is sorted by the number of moves,
   * so that the processor foresees where the loop over a node's links ends.
   */
  private static int[] firstStates(Graph whole, List<Integer> mirror) {
    int[] states =
        IntStream.range(0, whole.states())
            .filter(state -> whole.image(state, mirror) >= state)
            .toArray();
    for (int first = RUN; first < states.length; first += RUN) {
      int[] run = Arrays.copyOfRange(states, first, Math.min(states.length, first + RUN));
      int[] keys = new int[run.length];
      for (int k = 0; k < run.length; k++) {
        keys[k] = Math.min(RUN, moves(whole, run[k]));
      }
      int[] order = CountingSort.order(keys, RUN);
      for (int k = 0; k < run.length; k++) {
        states[first + k] = run[order[k]];
      }
    }
    return states;
  }

  private static int moves(Graph graph, int state) {
    return graph.firstMove(state + 1) - graph.firstMove(state);
  }

  /** Writes all but the graph. */
  public void write(Output out) {
    out.put(COPIES, copies);
    out.put(NODES, nodes);
  }

  public static MirrorLumping read(Graph graph, Artifact artifact) {
    return new MirrorLumping(graph, artifact.bytes(COPIES.name()), artifact.ints(NODES.name()));
  }

  /** A new array that gives each node the value of its first state. */
  public double[] toNodes(double[] values) {
    double[] picked = Arrays.copyOf(values, copies.length);
    for (int state = nodes.length - 1; state >= 0; state--) {
      picked[nodes[state]] = values[state];
    }
    return picked;
  }

  /** Gives each state the value of its node. */
  public double[] toStates(double[] values) {
    if (nodes.length == 0) {
      return values;
    }
    double[] all = new double[nodes.length];
    for (int state = 0; state < all.length; state++) {
      all[state] = values[nodes[state]];
    }
    return all;
  }
}
