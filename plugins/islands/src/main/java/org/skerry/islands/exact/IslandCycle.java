package org.skerry.islands.exact;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.Column;
import org.skerry.api.Dataset;
import org.skerry.api.Output;
import org.skerry.api.Stage;
import org.skerry.islands.Angle;
import org.skerry.islands.MoveClass;
import org.skerry.islands.Observables;
import org.skerry.islands.exact.Shape.Site;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.cycles.Cycle;

/** A cycle of a chain, told in shapes and moving atoms. */
record IslandCycle(Cycle cycle, List<Frame> frames, double distance, double width, int bondsBroken)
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

  /**
   * A shape and the move that leaves it.
   *
   * @param phase 0 in the first or only field, 1 in the second
   * @param atom the one that moves; it is (0, 0) and stays put where the field flips
   */
  record Frame(int state, Shape shape, int phase, Site atom, int dx, int dy) {}

  static IslandCycle of(Cycle cycle, Generator chain, States states, Angle direction) {
    Graph graph = chain.graph();
    int phases = graph.states() / states.graph().states();
    List<Frame> frames = new ArrayList<>();
    double distance = 0;
    int broken = 0;
    for (Cycle.Step step : cycle.steps()) {
      int moveClass = graph.classOf(step.move());
      int state = step.state() / phases;
      int phase = step.state() % phases;
      Shape shape = states.shape(state);
      if (DoubledGraph.isFlip(moveClass)) {
        frames.add(new Frame(state, shape, phase, new Site(0, 0), 0, 0));
      } else {
        MoveClass move = MoveClass.of(moveClass % MoveClass.COUNT);
        broken = Math.max(broken, move.before() - (move.isCornerJump() ? 0 : move.after()));
        Site atom = mover(shape, move, states.shape(graph.target(step.move()) / phases));
        frames.add(new Frame(state, shape, phase, atom, move.dx(), move.dy()));
      }
      distance += chain.along().steps()[moveClass];
    }
    double width =
        frames.stream()
            .mapToDouble(frame -> Geometry.width(frame.shape(), direction))
            .min()
            .orElseThrow();
    return new IslandCycle(cycle, frames, distance, width, broken);
  }

  private static Site mover(Shape before, MoveClass move, Shape after) {
    List<Site> atoms = before.atoms();
    for (int k = 0; k < atoms.size(); k++) {
      List<Site> moved = new ArrayList<>(atoms);
      Site atom =
          moved.set(k, new Site(atoms.get(k).x() + move.dx(), atoms.get(k).y() + move.dy()));
      if (Figure.of(moved).equals(Figure.of(after.atoms()))) {
        return atom;
      }
    }
    throw new IllegalStateException("no atom of\n" + before + "\nmoves to give\n" + after);
  }

  @Override
  public void write(Output out) {
    cycle.velocity().write(out, VELOCITY);
    cycle.meanFlow().write(out, MEAN_FLOW);
    out.put(MOVES, frames.size());
    out.put(DISTANCE, distance);
    out.put(WIDTH, width);
    out.put(BROKEN, bondsBroken);
    out.put(FLIPS, frames.stream().filter(frame -> frame.dx() == 0 && frame.dy() == 0).count());
    out.put(
        new Dataset("shapes", "", "the shape before each move, with a blank line between two"),
        frames.stream().map(frame -> frame.shape().toString()).collect(joining("\n\n")));
    out.put(
        new Dataset("states", "", "index of each shape in the states stage"),
        frames.stream().mapToInt(Frame::state).toArray());
    out.put(
        new Dataset("phases", "", "field before each move: 0 for the first, 1 for the second"),
        frames.stream().mapToInt(Frame::phase).toArray());
    out.put(
        new Dataset("atom_x", LENGTH, "column of the moving atom, from the left"),
        frames.stream().mapToInt(frame -> frame.atom().x()).toArray());
    out.put(
        new Dataset("atom_y", LENGTH, "row of the moving atom, from the bottom"),
        frames.stream().mapToInt(frame -> frame.atom().y()).toArray());
    out.put(
        new Dataset("dx", LENGTH, "its step along x; dx and dy are 0 where the field flips"),
        frames.stream().mapToInt(Frame::dx).toArray());
    out.put(
        new Dataset("dy", LENGTH, "its step along y"),
        frames.stream().mapToInt(Frame::dy).toArray());
    out.put(
        new Dataset("currents", RATE, "net current of each move"),
        cycle.steps().stream().mapToDouble(step -> step.current().value()).toArray());
    out.put(
        new Dataset("currents_error", RATE, "bound on the error of each current"),
        cycle.steps().stream().mapToDouble(step -> step.current().error()).toArray());
  }
}
