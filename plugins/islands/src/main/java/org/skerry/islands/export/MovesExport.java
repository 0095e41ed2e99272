package org.skerry.islands.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.skerry.api.Dataset;
import org.skerry.api.IslandReader.CycleMove;
import org.skerry.api.IslandReader.Deferred;
import org.skerry.api.IslandReader.Jump;
import org.skerry.api.IslandReader.Position;
import org.skerry.api.IslandReader.Sites;
import org.skerry.api.Output;
import org.skerry.api.Row;
import org.skerry.api.RowExport;
import org.skerry.islands.surface.Site;

/** The moves of a cycle or a pathway, each with the shape before it, on a lattice at rest. */
record MovesExport(
    String format, String stage, Function<Row, Optional<Deferred<List<CycleMove>>>> reader)
    implements RowExport {
  private static final Dataset PHASE =
      new Dataset("phase", "", "phase of the drive before each move, from 0");
  private static final Dataset JUMPS =
      new Dataset(
          "jumps",
          "",
          "five numbers for each atom that moves: the move's index, i and j before, and i and j after");

  @Override
  public void write(Row row, StoredInputs inputs, Output out) {
    List<CycleMove> moves = SiteColumns.read(reader.apply(row), format, stage);
    Sites first = moves.get(0).resting();
    var lattice = new SiteColumns(first.rowStep(), first.vacant());
    lattice.write(moves.stream().map(MovesExport::shapeBefore).toList(), out);
    out.put(PHASE, moves.stream().mapToInt(CycleMove::phase).toArray());
    IntStream.Builder jumps = IntStream.builder();
    for (int move = 0; move < moves.size(); move++) {
      for (Jump jump : moves.get(move).jumps()) {
        Site from = lattice.siteAt(jump.from());
        Site to = lattice.siteAt(jump.to());
        jumps.add(move).add(from.i()).add(from.j()).add(to.i()).add(to.j());
      }
    }
    out.put(JUMPS, jumps.build().toArray());
  }

  /** An atom leaves a site of an adatom island, and enters one of a vacancy island. */
  private static List<Position> shapeBefore(CycleMove move) {
    List<Position> starts = move.jumps().stream().map(Jump::from).toList();
    List<Position> filled =
        move.jumps().stream().map(Jump::to).filter(it -> !starts.contains(it)).toList();
    var sites = new ArrayList<>(move.resting().positions());
    sites.addAll(move.resting().vacant() ? filled : starts);
    return sites;
  }
}
