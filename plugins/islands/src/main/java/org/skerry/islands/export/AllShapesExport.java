package org.skerry.islands.export;

import java.util.Optional;
import org.skerry.api.Artifact;
import org.skerry.api.IslandReader.Position;
import org.skerry.api.Output;
import org.skerry.api.Row;
import org.skerry.api.RowExport;
import org.skerry.api.TaskFailure;
import org.skerry.islands.Angle;
import org.skerry.islands.exact.Omitted;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.states.ShapeList;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.exact.transport.StoredProbabilities;
import org.skerry.islands.moves.IslandKind;
import org.skerry.islands.surface.Site;
import org.skerry.markov.Generator;

/** Every shape of a row's states, in their order, with its probability if that was computed. */
final class AllShapesExport implements RowExport {
  @Override
  public String format() {
    return "shapes";
  }

  @Override
  public void write(Row row, StoredInputs inputs, Output out) {
    String stage = States.STAGE.name();
    if (row.task(stage).isEmpty()) {
      throw new TaskFailure("it has no shapes: only the exact method for an island lists them");
    }
    String generator = Generator.STAGE.name();
    if (row.task(generator).isPresent() && inputs.of(generator, stage).isEmpty()) {
      throw new TaskFailure("its chain is not that of its shapes");
    }
    Artifact stored = row.artifact(stage).orElseThrow(() -> SiteColumns.notStored(stage));
    StateSpace space = States.STAGE.reader().apply(stored).space();
    boolean complete = space.subgroup().isEmpty() || Omitted.read(stored).flux() == 0;
    out.put(SiteColumns.COMPLETE, complete);
    writeSites(space, out);
    Optional<StoredProbabilities> solved =
        StoredProbabilities.of(row, inputs, space.graph().states());
    solved.ifPresent(it -> out.put(SiteColumns.PROBABILITY, it.ofShapes()));
    // The solver's bounds know nothing of the shapes that a grown set leaves out.
    solved
        .filter(it -> complete)
        .ifPresent(it -> out.put(SiteColumns.PROBABILITY_ERROR, it.errors()));
  }

  /** A byte for each coordinate, since there may be many millions of shapes. */
  private static void writeSites(StateSpace space, Output out) {
    var up = new Site(0, 1);
    var rowStep =
        new Position(
            space.surface().along(Angle.of(0)).of(up).high() + 0.0,
            space.surface().along(Angle.of(90)).of(up).high());
    new SiteColumns(rowStep, space.kind() == IslandKind.VACANCY).writeLattice(space.size(), out);
    byte[] columns = new byte[Math.multiplyExact(space.graph().states(), space.size())];
    byte[] rows = new byte[columns.length];
    long[] masks = new long[ShapeList.MOST_ROWS];
    for (int state = 0, next = 0; next < columns.length; state++) {
      int height = space.shapes().rows(state, masks);
      for (int j = 0; j < height; j++) {
        for (long rest = masks[j]; rest != 0; rest &= rest - 1) {
          columns[next] = (byte) Long.numberOfTrailingZeros(rest);
          rows[next++] = (byte) j;
        }
      }
    }
    out.put(SiteColumns.I, columns);
    out.put(SiteColumns.J, rows);
  }
}
