package org.skerry.islands.exact;

import static org.skerry.islands.exact.ShapeGraph.FLIP;
import static org.skerry.islands.exact.ShapeGraph.TRANSPOSE;

import java.util.List;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Dataset;
import org.skerry.api.Output;
import org.skerry.api.Stage;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Model;
import org.skerry.islands.MoveClass;
import org.skerry.markov.Graph;

/**
 * Every shape of an island and every move between them. Shapes with more bonds come first, and the
 * class of a move is its {@link MoveClass#code()}.
 */
public final class States {
  private static final Column STATES = Column.of("states", "", "number of shapes");
  private static final Column MOVES = Column.of("moves", "", "number of moves");
  private static final Dataset SHAPES =
      new Dataset(
          "shapes", "", "two words per state: bit y·width + x per atom, width in the top 5 bits");

  public static final Stage<States> STAGE =
      Stage.of(
          "states", "every shape and move", List.of(STATES, MOVES), States::write, States::read);

  private final long[] shapes;
  private final Graph graph;

  private States(long[] shapes, Graph graph) {
    this.shapes = shapes;
    this.graph = graph;
  }

  /** Lists the shapes and moves of a size up to 16, or up to 11 in the full model. */
  public static States enumerate(Model model, int size, Workbench bench) {
    if (size < 1 || size > ChainSize.largestIsland(model)) {
      throw new IllegalArgumentException("cannot enumerate " + size + " atoms in " + model);
    }
    long[] shapes = ShapeCensus.of(model, size, bench);
    return new States(shapes, ShapeGraph.of(model, size, shapes, bench));
  }

  public Graph graph() {
    return graph;
  }

  /** The number of atoms. */
  public int size() {
    return shape(0).atoms().size();
  }

  public Shape shape(int state) {
    return Shape.at(shapes, state);
  }

  /** The word for {@link Graph#image} that reflects a shape in an axis or a diagonal. */
  public static List<Integer> mirrorIn(Angle line) {
    return switch (line.degrees().intValueExact() % 180) {
      case 0 -> List.of(FLIP);
      case 45 -> List.of(TRANSPOSE);
      case 90 -> List.of(TRANSPOSE, FLIP, TRANSPOSE);
      case 135 -> List.of(FLIP, TRANSPOSE, FLIP);
      default -> throw new IllegalArgumentException("the lattice has no mirror at " + line);
    };
  }

  private void write(Output out) {
    out.put(STATES, graph.states());
    out.put(MOVES, graph.moves());
    out.put(SHAPES, shapes);
    graph.write(out);
  }

  private static States read(Artifact artifact) {
    return new States(artifact.longs(SHAPES.name()), Graph.read(artifact));
  }
}
