package org.skerry.islands.exact.transport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.skerry.api.Changes;
import org.skerry.api.Context;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.Internal;
import org.skerry.api.Point;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.chains.PhaseGraph;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.DiffusionResponse;

/** dD / d ln rate for the moves of an island, from the chains whose D add up to the island's. */
@Internal
public final class DiffusionFlows {
  /** The two linear solves, with the factors that precondition them. */
  private static final double BYTES_PER_STATE = 400;

  private static final double SECONDS_PER_MOVE = 2e-6;

  /** A chain, and the share of the time for which the island follows it. */
  private record Chain(double share, Input<Generator> generator, Input<SteadyState> steady) {}

  private record Part(double share, PhaseGraph layout, DiffusionResponse response) {}

  private final List<Part> parts = new ArrayList<>();
  private Bounded diffusion = Bounded.ZERO;

  private DiffusionFlows(List<Chain> chains, MoveCatalogue moves, Context context) {
    for (Chain it : chains) {
      Generator chain = context.get(it.generator);
      SteadyState steady = context.get(it.steady);
      var layout = new PhaseGraph(moves, chain.graph().classes() / moves.classes());
      parts.add(new Part(it.share, layout, new DiffusionResponse(chain, steady, context)));
      diffusion = diffusion.plus(steady.diffusion().timesRounded(it.share));
    }
  }

  /**
   * Asks for the chains at a related point. There are none under a fixed clock or a smooth drive,
   * and none for ever slower random switching, which spreads an island without limit.
   *
   * @param stage the one that asks, for a warning
   */
  public static Function<Context, DiffusionFlows> plan(
      Point point, Changes changes, MoveCatalogue moves, String stage) {
    List<Chain> chains = chains(point, Waveform.at(point), changes, stage);
    return context -> new DiffusionFlows(chains, moves, context);
  }

  /** What the solves need for so many copies of some states, with a result of so many bytes. */
  public static Cost cost(Cost states, int copies, double bytes) {
    return Cost.of(
        BYTES_PER_STATE * copies * states.count(Generator.STATES) + 4 * bytes,
        bytes,
        SECONDS_PER_MOVE * copies * states.count(Generator.MOVES));
  }

  private static List<Chain> chains(Point point, Waveform waveform, Changes changes, String stage) {
    if (waveform.isOneChain()) {
      return List.of(chain(point, 1, changes));
    }
    String partly = stage + " gives the sensitivities of v but not of D";
    if (waveform.wave().isPresent()) {
      point.warn("under a smooth drive, " + partly);
      return List.of();
    }
    if (Double.isFinite(waveform.period())) {
      point.warn("under a fixed clock, " + partly + "; switching: markov gives both");
      return List.of();
    }
    return IntStream.range(0, waveform.periodic() ? waveform.phases() : 0)
        .mapToObj(
            phase ->
                chain(
                    point,
                    waveform.share(phase),
                    changes.and(States.KEPT).and(waveform.frozenIn(phase))))
        .toList();
  }

  private static Chain chain(Point point, double share, Changes changes) {
    return new Chain(
        share, IslandChain.input(point, changes), point.input(SteadyState.STAGE, changes));
  }

  /** Exactly zero if there is no chain. */
  public Bounded diffusion() {
    return diffusion;
  }

  /**
   * For each group of moves, dD / d ln rate when all its rates change together.
   *
   * @param groupOf for each class of move and last for the switching; negative if it is in none
   */
  public List<Bounded> byGroup(int[] groupOf, int groups) {
    List<Bounded> sums = new ArrayList<>(Collections.nCopies(groups, Bounded.ZERO));
    for (Part part : parts) {
      PhaseGraph layout = part.layout;
      int[] ofChainClass =
          IntStream.range(0, layout.classes())
              .map(it -> groupOf[layout.isSwitch(it) ? groupOf.length - 1 : layout.moveClassOf(it)])
              .toArray();
      List<Bounded> own = part.response.byGroup(ofChainClass, groups);
      for (int k = 0; k < groups; k++) {
        sums.set(k, sums.get(k).plus(own.get(k).timesRounded(part.share)));
      }
    }
    return sums;
  }
}
