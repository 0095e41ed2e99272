package org.skerry.islands.exact.transport;

import java.util.Arrays;
import java.util.List;
import org.skerry.api.Workbench;
import org.skerry.islands.exact.states.Orbit;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.markov.solve.network.NodeBlocks;

/**
 * The classes of the {@link BreakingHops} of a run of states. Finding the hops is slow, so only the
 * first image of each shape is listed, and all points of a sweep share the tables.
 *
 * @param states the first images, from the last to the first
 * @param starts where the hops of each begin among the classes, and then their number
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record BreakupTable(int[] states, int[] starts, int[] classes) {
  /** The tables of all states, in their order. */
  static List<BreakupTable> of(StateSpace space, MoveCatalogue moves, Workbench bench) {
    return space
        .graph()
        .shared(
            List.of(BreakupTable.class, moves),
            () ->
                NodeBlocks.map(
                    space.graph().states(), bench, (first, end) -> of(space, moves, first, end)));
  }

  private static BreakupTable of(StateSpace space, MoveCatalogue moves, int first, int end) {
    var hops = new BreakingHops(space, moves);
    var orbit = new Orbit(space.graph(), space.symmetry(moves));
    int[] states = new int[end - first];
    int[] starts = new int[states.length + 1];
    int[] classes = new int[states.length];
    int count = 0;
    for (int state = end - 1; state >= first; state--) {
      if (orbit.startsAt(state)) {
        int start = starts[count];
        int found = hops.find(state);
        if (start + found > classes.length) {
          classes = Arrays.copyOf(classes, 2 * (start + found));
        }
        for (int hop = 0; hop < found; hop++) {
          classes[start + hop] = hops.classOf(hop);
        }
        states[count++] = state;
        starts[count] = start + found;
      }
    }
    return new BreakupTable(
        Arrays.copyOf(states, count),
        Arrays.copyOf(starts, count + 1),
        Arrays.copyOf(classes, starts[count]));
  }
}
