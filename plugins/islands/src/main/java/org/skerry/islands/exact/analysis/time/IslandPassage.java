package org.skerry.islands.exact.analysis.time;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skerry.api.Changes;
import org.skerry.api.Context;
import org.skerry.api.Input;
import org.skerry.api.Point;
import org.skerry.api.TaskFailure;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Island;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.Truncation;
import org.skerry.islands.exact.analysis.Findings;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.exact.transport.BreakingHops;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.passage.PassageEnds;
import org.skerry.islands.pictures.ForceAngles;
import org.skerry.islands.pictures.MoveFrame;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.surface.SiteSet;
import org.skerry.islands.waveform.Symmetry;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.DoubleDouble;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.SteadyState;
import org.skerry.markov.WideArray;
import org.skerry.markov.dynamics.derived.StartDistribution;
import org.skerry.markov.dynamics.passage.Absorption;
import org.skerry.markov.dynamics.passage.ReactivePathway;
import org.skerry.markov.solve.network.NodeBlocks;

/** Turns an island's start and goal into states and rates of its chain. */
record IslandPassage(Generator chain, StateSpace space, Kinetics kinetics) {
  static Function<Context, PassageProblem> plan(Point point, Input<Generator> usual) {
    Kinetics kinetics = Kinetics.at(point);
    PassageEnds ends = PassageEnds.at(point, kinetics.moves());
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    Waveform waveform = Waveform.at(point);
    List<SiteSet> drawn = Stream.of(ends.start(), ends.goal()).flatMap(Optional::stream).toList();
    Symmetry symmetry = new Symmetry(kinetics, waveform).keeping(drawn);
    Changes holding = Truncation.holding(drawn, point, usual);
    Input<States> states = point.input(States.STAGE, holding);
    Input<Generator> generator = point.input(Generator.STAGE, holding);
    Optional<Input<SteadyState>> steady =
        ends.start().isPresent()
            ? Optional.empty()
            : Optional.of(point.input(SteadyState.STAGE, holding));
    return context -> {
      StateSpace space = context.get(states).space();
      Generator whole = context.get(generator);
      Generator chain = symmetry.mirrorIn(direction).isPresent() ? whole : whole.withoutMirror();
      var island = new IslandPassage(chain, space, kinetics);
      return new PassageProblem(
          chain,
          ends.start()
              .map(it -> StartDistribution.in(DrawnState.of(it, space), space.graph().states()))
              .orElseGet(() -> StartDistribution.of(context.get(steady.orElseThrow()))),
          ends.goal().map(island::arrivalIn).orElseGet(() -> island.breakUp(context)),
          symmetry.forbidsDriftAlong(direction) ? 0 : 1.0 / space.size(),
          ends.goal().map(it -> pathway -> island.frames(pathway, waveform)));
    };
  }

  private Absorption arrivalIn(SiteSet shape) {
    var goal = new BitSet();
    goal.set(DrawnState.of(shape, space));
    return Absorption.in(goal, chain);
  }

  private Absorption breakUp(Workbench bench) {
    int states = space.graph().states();
    var rates = new WideArray(new double[states], new double[states]);
    var used = new BitSet();
    NodeBlocks.map(states, bench, (first, end) -> addBreakingHops(first, end, rates))
        .forEach(used::or);
    kinetics.requireBarriers(used.stream());
    return Absorption.at(rates);
  }

  /** Returns the classes that they have. */
  private BitSet addBreakingHops(int first, int end, WideArray rates) {
    var hops = new BreakingHops(space, kinetics.moves());
    var used = new BitSet();
    for (int state = first; state < end; state++) {
      DoubleDouble sum = DoubleDouble.ZERO;
      for (int hop = hops.find(state) - 1; hop >= 0; hop--) {
        int moveClass = hops.classOf(hop);
        if (moveClass == MoveCatalogue.NONE) {
          throw new TaskFailure("the rate law gives no barrier to a hop that breaks the island");
        }
        used.set(moveClass);
        sum = sum.plus(new DoubleDouble(chain.rates()[moveClass], chain.ratesLow()[moveClass]));
      }
      rates.high()[state] = sum.high();
      rates.low()[state] = sum.low();
    }
    return used;
  }

  private Findings frames(ReactivePathway pathway, Waveform waveform) {
    Graph graph = chain.graph();
    List<MoveFrame> frames =
        pathway.legs().stream()
            .map(
                leg ->
                    MoveFrame.of(
                        leg.state(),
                        space.shapes().sites(leg.state()),
                        0,
                        graph.classOf(leg.move()),
                        space.shapes().sites(graph.target(leg.move())),
                        kinetics.moves()))
            .toList();
    return out -> {
      MoveFrame.write(frames, out);
      ForceAngles.write(waveform, out);
      space.writeSetting(out);
    };
  }
}
