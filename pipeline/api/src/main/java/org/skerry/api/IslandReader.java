package org.skerry.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Turns the stored results of a row into islands that a report can draw. The plugin that wrote a
 * result knows its layout and its lattice, so that a report need know neither.
 */
@Internal
public interface IslandReader {

  /** The moves of the row's dominating cycle, in order, with the lattice at rest. */
  Optional<Deferred<List<CycleMove>>> cycle(Row row);

  /** Likewise those of the main pathway of its passage. */
  default Optional<Deferred<List<CycleMove>>> pathway(Row row) {
    return Optional.empty();
  }

  /** The row's likeliest shapes, in order. */
  Optional<Deferred<List<LikelyShape>>> shapes(Row row);

  /** The rounds in which the row's set of shapes was grown, if it leaves any shape out. */
  default Optional<Deferred<List<GrowthRound>>> growth(Row row) {
    return Optional.empty();
  }

  /**
   * A result that is not yet read, since a report draws only some of a large run's.
   *
   * @param task its ID; rows that share it have the same picture
   * @param read gives nothing if the task's file is no longer in the store
   */
  @Internal
  record Deferred<T>(String task, Supplier<Optional<T>> read) {}

  /** A true position on the surface, in lattice constants, with y pointing up. */
  @Internal
  record Position(double x, double y) {}

  /**
   * The sites of an island.
   *
   * @param vacant whether they are empty sites in a full layer, and not atoms
   * @param rowStep leads from a site to one in the next row; within a row, the step is (1, 0). The
   *     origin is a site.
   */
  @Internal
  record Sites(List<Position> positions, boolean vacant, Position rowStep) {}

  /** The path of one atom in a move. At a vacancy island, it leads into a site of the island. */
  @Internal
  record Jump(Position from, Position to) {}

  /**
   * One move of a cycle or a pathway.
   *
   * @param resting the sites of the island that take no part
   * @param jumps one in a hop, several in a concerted move or a glide, none as the field flips
   * @param phase of the drive before the move, from 0
   * @param forces the angles of the force then, in degrees from the x axis. There are several if
   *     they alternate infinitely fast, and none if no force acts or the result does not say.
   */
  @Internal
  record CycleMove(Sites resting, List<Jump> jumps, int phase, List<Double> forces) {}

  /** What a set of so many shapes gives. */
  @Internal
  record GrowthRound(long states, Estimate velocity, Estimate diffusion) {}

  /** A value, and its relative error from the shapes that are left out, which may be infinite. */
  @Internal
  record Estimate(double value, double relativeError) {}

  /**
   * A shape in the steady state.
   *
   * @param error a bound on that of the probability; NaN in a result of the first release
   * @param meanStay in inverse attempt frequencies
   */
  @Internal
  record LikelyShape(Sites sites, double probability, double error, double meanStay) {}
}
