package org.skerry.markov.dynamics.harmonic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.dynamics.derived.DerivedSolver;
import org.skerry.markov.dynamics.derived.DriftPotential;
import org.skerry.markov.dynamics.derived.Folding;
import org.skerry.markov.solve.network.Vectors;

/**
 * The factorisations that all meshes of one drive share: of σ − Q with the rates frozen in each of
 * some equal <em>slots</em> of the period, and of μ − Q with the mean rates, for one μ in each
 * octave of harmonics.
 */
@Internal
public final class DriveFactors {
  /** σ over the angular frequency. It lies among the harmonics that need the most digits. */
  static final double SHIFT = 4;

  /** The steady state of the mean rates only scales the unknowns. */
  private static final double ROUGH = 0.5;

  private final Folding folding;
  private final double frequency;
  private final int slots;
  private final Workbench bench;
  private final double[] meanRates;
  private final double[] meanState;
  private final List<ShiftedFactors> frozen = new ArrayList<>();
  private final List<ShiftedFactors> mean = new ArrayList<>();

  /** Takes the chain at each part of the period, from 0 to 1, and an even number of slots. */
  public DriveFactors(
      DoubleFunction<Generator> chainAt,
      Folding folding,
      double period,
      int slots,
      Workbench bench) {
    this.folding = folding;
    this.slots = slots;
    this.bench = bench;
    frequency = 2 * Math.PI / period;
    List<Generator> chains =
        IntStream.range(0, slots).mapToObj(slot -> chainAt.apply((slot + 0.5) / slots)).toList();
    Generator still = DriftPotential.leftOut(chains.get(0));
    meanRates = new double[still.rates().length];
    chains.forEach(chain -> Vectors.axpy(1.0 / slots, chain.rates(), meanRates));
    var averaged =
        new Generator(
            still.graph(),
            meanRates,
            new double[meanRates.length],
            still.along(),
            still.across(),
            still.mirror(),
            0,
            still.restingRates());
    meanState =
        folding.lumping().toNodes(DerivedSolver.solve(averaged, ROUGH, bench).probability().high());
    double[] weights = meanState;
    for (Generator chain : chains.subList(0, folding.isHalved() ? slots / 2 : slots)) {
      var factors = new ShiftedFactors(folding, chain.rates(), SHIFT * frequency, weights, bench);
      frozen.add(factors);
      weights = factors.weights();
    }
  }

  Folding folding() {
    return folding;
  }

  /** The angular frequency ω. */
  double frequency() {
    return frequency;
  }

  /** Those of the slot that holds one of some equal steps of the period. */
  ShiftedFactors frozenAt(int node, int nodes) {
    return frozen.get(node * slots / nodes);
  }

  /** μ / ω for a harmonic k: within a factor of two of k²ω/σ, and the same for 2q − 1 and 2q. */
  static double meanShift(int harmonic) {
    int last = 1 << octave(harmonic);
    return harmonic == 0 ? 0 : last * (last == 2 ? 1 : last / 2 + 1) / SHIFT;
  }

  private static int octave(int harmonic) {
    return harmonic == 0
        ? 0
        : Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, harmonic - 1));
  }

  /** Those of the mean rates for a harmonic. They are made when first asked for. */
  ShiftedFactors meanFor(int harmonic) {
    while (mean.size() <= octave(harmonic)) {
      double shift = frequency * meanShift(mean.isEmpty() ? 0 : 1 << mean.size());
      mean.add(new ShiftedFactors(folding, meanRates, shift, meanState, bench));
    }
    return mean.get(octave(harmonic));
  }
}
