package org.skerry.islands.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.skerry.api.Artifact;
import org.skerry.api.IslandReader;
import org.skerry.api.Row;
import org.skerry.islands.Angle;
import org.skerry.islands.moves.AtomPath;
import org.skerry.islands.moves.IslandKind;
import org.skerry.islands.surface.Projection;
import org.skerry.islands.surface.Site;
import org.skerry.islands.surface.SiteSet;
import org.skerry.islands.surface.Surface;
import org.skerry.islands.surface.Surfaces;

/**
 * Reads the results of {@code cycles}, {@code passage} and {@code shapes}. They hold each shape as
 * a drawing whose columns and rows count along the basis vectors, so positions follow from the
 * surface.
 */
final class StoredIslands implements IslandReader {
  /** The numbers that the dataset {@code further_atoms} has for each atom. */
  private static final int PER_FURTHER_ATOM = 5;

  @Override
  public Optional<Deferred<List<CycleMove>>> cycle(Row row) {
    return deferred(row, "cycles", "cycle_length", this::moves);
  }

  @Override
  public Optional<Deferred<List<CycleMove>>> pathway(Row row) {
    return deferred(row, "passage", "pathway_length", this::moves);
  }

  @Override
  public Optional<Deferred<List<LikelyShape>>> shapes(Row row) {
    return deferred(row, "shapes", "likeliest_shape", this::ranking);
  }

  @Override
  public Optional<Deferred<List<GrowthRound>>> growth(Row row) {
    return deferred(row, "states", "truncation", StoredIslands::rounds)
        .filter(it -> !row.values().getOrDefault("truncation", 0.0).equals(0.0));
  }

  private static List<GrowthRound> rounds(Artifact states) {
    long[] counts = states.longs("round_states");
    return IntStream.range(0, counts.length)
        .mapToObj(
            round ->
                new GrowthRound(
                    counts[round],
                    estimate(states, "round_velocity", round),
                    estimate(states, "round_diffusion", round)))
        .toList();
  }

  private static Estimate estimate(Artifact states, String name, int round) {
    return new Estimate(states.doubles(name)[round], states.doubles(name + "_truncation")[round]);
  }

  /** A stage can end without a result to draw, and then leaves its column empty. */
  private static <T> Optional<Deferred<T>> deferred(
      Row row, String stage, String column, Function<Artifact, T> read) {
    return row.task(stage)
        .filter(task -> row.values().containsKey(column))
        .map(task -> new Deferred<>(task, () -> row.excerpt(stage).map(read)));
  }

  /** Each drawing starts at its own corner, which moves along the lattice with the island. */
  private List<CycleMove> moves(Artifact cycle) {
    Function<Site, Position> place = positions(cycle);
    boolean vacant = isVacant(cycle);
    List<List<Site>> shapes = drawings(cycle);
    var moves = new ArrayList<CycleMove>();
    Site corner = Site.ORIGIN;
    for (int k = 0; k < shapes.size(); k++) {
      List<AtomPath> paths = paths(cycle, k, corner);
      var sites = new ArrayList<>(shapes.get(k).stream().map(corner::plus).toList());
      paths.forEach(path -> sites.remove(vacant ? path.to() : path.from()));
      List<Jump> jumps =
          paths.stream().map(it -> new Jump(place.apply(it.from()), place.apply(it.to()))).toList();
      int phase = cycle.ints("phases")[k];
      moves.add(
          new CycleMove(
              island(sites, vacant, place), jumps, phase, ForceAngles.read(cycle, phase)));
      paths.forEach(path -> sites.add(vacant ? path.from() : path.to()));
      corner = SiteSet.corner(sites);
    }
    return moves;
  }

  /** Those of one move, whose drawing starts at a corner. A flip of the field has none. */
  private static List<AtomPath> paths(Artifact cycle, int move, Site corner) {
    var paths = new ArrayList<AtomPath>();
    Site first = corner.plus(new Site(cycle.ints("atom_x")[move], cycle.ints("atom_y")[move]));
    Site step = new Site(cycle.ints("dx")[move], cycle.ints("dy")[move]);
    if (!step.equals(Site.ORIGIN)) {
      paths.add(new AtomPath(first, first.plus(step)));
    }
    int[] further = cycle.has("further_atoms") ? cycle.ints("further_atoms") : new int[0];
    for (int k = 0; k < further.length; k += PER_FURTHER_ATOM) {
      if (further[k] == move) {
        Site from = corner.plus(new Site(further[k + 1], further[k + 2]));
        paths.add(new AtomPath(from, from.plus(new Site(further[k + 3], further[k + 4]))));
      }
    }
    return paths;
  }

  private static boolean isVacant(Artifact result) {
    return IslandKind.read(result) == IslandKind.VACANCY;
  }

  private List<LikelyShape> ranking(Artifact result) {
    Function<Site, Position> place = positions(result);
    double[] probabilities = result.doubles("probabilities");
    double[] errors =
        result.has("probabilities_error")
            ? result.doubles("probabilities_error")
            : Arrays.stream(probabilities).map(it -> Double.NaN).toArray();
    double[] stays = result.doubles("escape_times");
    var shapes = new ArrayList<LikelyShape>();
    for (List<Site> sites : drawings(result)) {
      int rank = shapes.size();
      shapes.add(
          new LikelyShape(
              island(sites, isVacant(result), place),
              probabilities[rank],
              errors[rank],
              stays[rank]));
    }
    return shapes;
  }

  private static Function<Site, Position> positions(Artifact result) {
    Surface surface = Surfaces.read(result);
    Projection x = surface.along(Angle.of(0));
    Projection y = surface.along(Angle.of(90));
    return site -> new Position(x.of(site).high() + 0.0, y.of(site).high() + 0.0);
  }

  private static Sites island(List<Site> sites, boolean vacant, Function<Site, Position> place) {
    return new Sites(sites.stream().map(place).toList(), vacant, place.apply(new Site(0, 1)));
  }

  /** Drawings of {@code #} and {@code .}, top row first, with a blank line between two. */
  private static List<List<Site>> drawings(Artifact result) {
    return Arrays.stream(result.text("shapes").split("\n\n", -1))
        .map(StoredIslands::sites)
        .toList();
  }

  private static List<Site> sites(String drawing) {
    List<String> rows = drawing.lines().toList();
    var sites = new ArrayList<Site>();
    for (int row = 0; row < rows.size(); row++) {
      for (int i = rows.get(row).indexOf('#'); i >= 0; i = rows.get(row).indexOf('#', i + 1)) {
        sites.add(new Site(i, rows.size() - 1 - row));
      }
    }
    return sites;
  }
}
