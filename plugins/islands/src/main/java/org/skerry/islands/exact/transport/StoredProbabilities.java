package org.skerry.islands.exact.transport;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skerry.api.Artifact;
import org.skerry.api.Internal;
import org.skerry.api.Row;
import org.skerry.api.RowExport.StoredInputs;
import org.skerry.api.TaskFailure;
import org.skerry.islands.exact.Transport;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.PeriodicState;

/**
 * The probability of each shape at a finished row, from the inputs that {@link Averaging} chose.
 *
 * @param errors a bound for each
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
@Internal
public record StoredProbabilities(double[] ofShapes, double[] errors) {
  /** The stages that average over the drive at the row's own point. */
  private static final List<String> AVERAGING = List.of(Transport.STAGE.name(), "shapes");

  /**
   * Empty if none of the row's stages needed them.
   *
   * @throws TaskFailure if no one task holds them, or the store has lost it
   */
  public static Optional<StoredProbabilities> of(Row row, StoredInputs inputs, int shapes) {
    String steady = SteadyState.STAGE.name();
    if (row.task(steady).isPresent()) {
      SteadyState state =
          row.artifact(steady)
              .map(SteadyState.STAGE.reader())
              .orElseThrow(() -> new TaskFailure("its steady state is not in the store"));
      return Optional.of(
          summed(state.probability().high(), state.probabilityError(), state.worstError(), shapes));
    }
    for (String stage : AVERAGING) {
      Optional<PeriodicState> periodic =
          first(inputs.of(stage, FixedClock.STAGE.name()))
              .map(FixedClock.STAGE.reader())
              .or(
                  () ->
                      first(inputs.of(stage, SmoothDrive.STAGE.name()))
                          .map(it -> SmoothDrive.STAGE.reader().apply(it).averages()));
      if (periodic.isPresent()) {
        return periodic.map(
            it ->
                summed(it.probability(), it.probabilityError(), Double.POSITIVE_INFINITY, shapes));
      }
      if (row.task(stage).isPresent()) {
        throw new TaskFailure(
            "at an infinite period each field has a steady state of its own; give each a row with a constant drive, or take their average from the stage shapes");
      }
    }
    return Optional.empty();
  }

  private static Optional<Artifact> first(List<Artifact> inputs) {
    return inputs.stream().findFirst();
  }

  /** Adds up the phases of each shape, which lie side by side. */
  private static StoredProbabilities summed(
      double[] joint, double totalError, double worstError, int shapes) {
    int phases = joint.length / shapes;
    double[] ofShapes = new double[shapes];
    for (int state = 0; state < joint.length; state++) {
      ofShapes[state / phases] += joint[state];
    }
    return new StoredProbabilities(
        ofShapes,
        Arrays.stream(ofShapes)
            .map(it -> LongTimeAverages.errorOf(it, totalError, worstError))
            .toArray());
  }
}
