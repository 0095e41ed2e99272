package org.skerry.islands.exact.transport;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skerry.api.Workbench;
import org.skerry.islands.exact.states.Orbit;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.rates.MoveRates;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Bounded;

/** The mean rate of the hops that are forbidden because they would break the island. */
final class BreakupRate {
  /** What summing the states in blocks can lose, relative to the sum. */
  private static final double ROUNDING = 1e-12;

  private final StateSpace space;
  private final MoveCatalogue moves;
  private final LongTimeAverages solved;

  /**
   * For each operation that maps the shapes onto themselves, and each phase, the rate of the image
   * of each class; NaN where the law gives none.
   */
  private final double[][][] rates;

  /** Over some shapes: the mean, the largest rate of one in any phase, and whether one has none. */
  private record BlockSum(double mean, double largest, boolean gap) {
    BlockSum plus(BlockSum other) {
      return new BlockSum(mean + other.mean, Math.max(largest, other.largest), gap || other.gap);
    }
  }

  private BreakupRate(
      StateSpace space, Kinetics kinetics, Waveform waveform, LongTimeAverages solved) {
    this.space = space;
    this.solved = solved;
    moves = kinetics.moves();
    List<double[]> phases = waveform.rates(kinetics).stream().map(MoveRates::rounded).toList();
    rates =
        space.symmetry(moves).operations().stream()
            .map(it -> IntStream.range(0, moves.classes()).map(c -> moves.image(c, it)).toArray())
            .map(
                images ->
                    phases.stream().map(phase -> pick(phase, images)).toArray(double[][]::new))
            .toArray(double[][][]::new);
  }

  private static double[] pick(double[] rates, int[] classes) {
    return Arrays.stream(classes).mapToDouble(c -> rates[c] == 0 ? Double.NaN : rates[c]).toArray();
  }

  /** Empty if the law gives one of those hops no barrier. */
  static Optional<Bounded> of(
      StateSpace space,
      Kinetics kinetics,
      Waveform waveform,
      LongTimeAverages solved,
      Workbench bench) {
    var rate = new BreakupRate(space, kinetics, waveform, solved);
    List<BreakupTable> tables = BreakupTable.of(space, rate.moves, bench);
    var sums = new BlockSum[tables.size()];
    bench.inParallel(sums.length, block -> sums[block] = rate.sum(tables.get(block)));
    BlockSum all = Arrays.stream(sums).reduce(BlockSum::plus).orElseThrow();
    double error = solved.probabilityError() * all.largest;
    if (Double.isFinite(solved.worstError())) {
      error = Math.min(error, solved.worstError() * all.mean);
    }
    return all.gap
        ? Optional.empty()
        : Optional.of(new Bounded(all.mean, error + ROUNDING * all.mean));
  }

  private BlockSum sum(BreakupTable table) {
    var orbit = new Orbit(space.graph(), space.symmetry(moves));
    double mean = 0;
    double largest = 0;
    for (int shape = 0; shape < table.states().length; shape++) {
      orbit.startsAt(table.states()[shape]);
      double ofImages = 0;
      for (int operation = 0; operation < rates.length; operation++) {
        int state = orbit.image(operation);
        double p = solved.probability()[state];
        for (int phase = 0; phase < rates[operation].length; phase++) {
          double total = total(table, shape, rates[operation][phase]);
          if (Double.isNaN(total)) {
            return new BlockSum(0, 0, true);
          }
          ofImages += p == 0 ? 0 : p * solved.phaseShares().of(state, phase) * total;
          largest = total > largest ? total : largest;
        }
      }
      mean += ofImages / orbit.repeats();
    }
    return new BlockSum(mean, largest, false);
  }

  /** The summed rate of a shape's hops; NaN if one has none. */
  private static double total(BreakupTable table, int shape, double[] ofClass) {
    double total = 0;
    for (int hop = table.starts()[shape]; hop < table.starts()[shape + 1]; hop++) {
      int found = table.classes()[hop];
      total += found == MoveCatalogue.NONE ? Double.NaN : ofClass[found];
    }
    return total;
  }
}
