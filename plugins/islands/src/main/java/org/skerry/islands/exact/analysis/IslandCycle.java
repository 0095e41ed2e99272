package org.skerry.islands.exact.analysis;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.Column;
import org.skerry.api.Dataset;
import org.skerry.api.Output;
import org.skerry.api.Stage;
import org.skerry.islands.Angle;
import org.skerry.islands.Observables;
import org.skerry.islands.exact.chains.PhaseGraph;
import org.skerry.islands.exact.states.ShapeMeasures;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.pictures.ForceAngles;
import org.skerry.islands.pictures.MoveFrame;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.surface.SiteSet;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.cycles.Cycle;

/** A cycle of a chain, told in shapes and moving atoms. */
record IslandCycle(
    Cycle cycle,
    StateSpace space,
    List<MoveFrame> frames,
    Waveform waveform,
    double distance,
    double width,
    int bondsBroken)
    implements Findings {

  private static final String SPEED = Observables.VELOCITY.unit();
  private static final String LENGTH = Observables.WIDTH.unit();
  private static final String RATE = "attempt frequency";

  private static final Column VELOCITY =
      Column.of("cycle_velocity", SPEED, "distance over time of the dominating cycle");
  private static final Column MEAN_FLOW =
      Column.of("cycle_mean_flow", SPEED, "mean of current × displacement over the cycle's moves");
  private static final Column MOVES = Column.of("cycle_length", "", "moves in the cycle");
  private static final Column DISTANCE =
      Column.of("cycle_distance", LENGTH, "how far the cycle carries the island");
  private static final Column FLIPS =
      Column.of("cycle_flips", "", "moves of the cycle in which the field flips");

  private static final Column WIDTH =
      Column.of(
          "cycle_width", LENGTH, "least extent across the direction among the cycle's shapes");
  private static final Column BROKEN =
      Column.of("cycle_bonds_broken", "", "most bonds that one move of the cycle loses");

  static final Stage<Findings> STAGE =
      Findings.stage(
          "cycles",
          "the cycle of shapes that carries the island",
          List.of(VELOCITY, MEAN_FLOW),
          MOVES,
          DISTANCE,
          FLIPS,
          WIDTH,
          BROKEN);

  static IslandCycle of(
      Cycle cycle,
      Generator chain,
      StateSpace space,
      Kinetics kinetics,
      Waveform waveform,
      Angle direction) {
    MoveCatalogue catalogue = kinetics.moves();
    Graph graph = chain.graph();
    var layout = new PhaseGraph(catalogue, graph.states() / space.graph().states());
    List<MoveFrame> frames = new ArrayList<>();
    double distance = 0;
    int broken = 0;
    for (Cycle.Step step : cycle.steps()) {
      int chainClass = graph.classOf(step.move());
      int state = layout.shapeOf(step.state());
      int phase = layout.phaseOf(step.state());
      SiteSet shape = space.shapes().sites(state);
      if (layout.isSwitch(chainClass)) {
        frames.add(new MoveFrame(state, shape, phase, List.of()));
      } else {
        int moveClass = layout.moveClassOf(chainClass);
        SiteSet result = space.shapes().sites(layout.shapeOf(graph.target(step.move())));
        broken = Math.max(broken, kinetics.type(moveClass).bondsBroken());
        frames.add(MoveFrame.of(state, shape, phase, moveClass, result, catalogue));
      }
      distance += chain.along().steps()[chainClass];
    }
    var measures = new ShapeMeasures(space, direction);
    double width =
        frames.stream().mapToDouble(frame -> measures.width(frame.state())).min().orElseThrow();
    return new IslandCycle(cycle, space, frames, waveform, distance, width, broken);
  }

  @Override
  public void write(Output out) {
    cycle.velocity().write(out, VELOCITY);
    cycle.meanFlow().write(out, MEAN_FLOW);
    out.put(MOVES, frames.size());
    out.put(DISTANCE, distance);
    out.put(WIDTH, width);
    out.put(BROKEN, bondsBroken);
    out.put(FLIPS, frames.stream().filter(frame -> frame.paths().isEmpty()).count());
    MoveFrame.write(frames, out);
    ForceAngles.write(waveform, out);
    space.writeSetting(out);
    out.put(
        new Dataset("currents", RATE, "net current of each move"),
        cycle.steps().stream().mapToDouble(step -> step.current().value()).toArray());
    out.put(
        new Dataset("currents_error", RATE, "bound on the error of each current"),
        cycle.steps().stream().mapToDouble(step -> step.current().error()).toArray());
  }
}
