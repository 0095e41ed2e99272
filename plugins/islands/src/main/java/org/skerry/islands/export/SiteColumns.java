package org.skerry.islands.export;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.skerry.api.Column;
import org.skerry.api.Dataset;
import org.skerry.api.IslandReader.Deferred;
import org.skerry.api.IslandReader.Position;
import org.skerry.api.Output;
import org.skerry.api.TaskFailure;
import org.skerry.islands.moves.IslandKind;
import org.skerry.islands.surface.Site;

/** Shapes of one size as plain arrays: the site (i, j) lies at i·(1, 0) + j·{@code rowStep}. */
record SiteColumns(Position rowStep, boolean vacant) {
  static final Dataset I = new Dataset("i", "", "column of each site, shape after shape");
  static final Dataset J = new Dataset("j", "", "row of each site, shape after shape");
  static final Dataset PROBABILITY = new Dataset("probability", "", "probability of each shape");
  static final Dataset PROBABILITY_ERROR =
      new Dataset("probability_error", "", "bound on the error of each probability");
  static final Column COMPLETE =
      Column.of("complete", "", "whether these are all the shapes that the island can take");

  static TaskFailure notStored(String stage) {
    return new TaskFailure(
        "its result of "
            + stage
            + " is not in the store; name the store of the run, or run the workflow again");
  }

  /** Reads what a stage has found at a row. */
  static <T> T read(Optional<Deferred<T>> result, String what, String stage) {
    return result
        .orElseThrow(
            () ->
                new TaskFailure(
                    "it has no %s: the stage %s was not asked for, failed, or found none"
                        .formatted(what, stage)))
        .read()
        .get()
        .orElseThrow(() -> notStored(stage));
  }

  Site siteAt(Position position) {
    int j = (int) Math.round(position.y() / rowStep.y());
    return new Site((int) Math.round(position.x() - j * rowStep.x()), j);
  }

  /** Writes the lattice, and the sites of each shape row by row. */
  void write(List<List<Position>> shapes, Output out) {
    Comparator<Site> order = Comparator.comparingInt(Site::j).thenComparingInt(Site::i);
    List<Site> sites =
        shapes.stream().flatMap(it -> it.stream().map(this::siteAt).sorted(order)).toList();
    writeLattice(shapes.get(0).size(), out);
    out.put(I, sites.stream().mapToInt(Site::i).toArray());
    out.put(J, sites.stream().mapToInt(Site::j).toArray());
  }

  void writeLattice(int size, Output out) {
    out.put(Column.of("size", "", "number of sites of each shape"), size);
    out.put(
        Column.of("island", "", "what the sites of a shape are: adatom or vacancy"),
        (vacant ? IslandKind.VACANCY : IslandKind.ADATOM).toString());
    out.put(
        new Dataset("row_step", "lattice constant", "x and y of the site i = 0, j = 1"),
        new double[] {rowStep.x(), rowStep.y()});
  }
}
