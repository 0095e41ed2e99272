package org.skerry.engine.fit.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.engine.fit.numerics.BestFit.FittedValue;
import org.skerry.engine.fit.numerics.FittedModel.Prediction;
import org.skerry.engine.fit.numerics.IntervalSearch.Interval;
import org.skerry.engine.fit.numerics.LeastSquares.Datum;

/** Fits of the rate ν·exp(−βE). */
class LeastSquaresTest {
  private static final List<Double> BETAS = List.of(15.0, 18.0, 21.0, 24.0, 27.0, 30.0);
  private static final List<Double> TRUTH = List.of(0.5, 1e12);
  private static final Coordinate ENERGY = new Coordinate(false, 0, Double.POSITIVE_INFINITY);
  private static final Coordinate FREQUENCY = new Coordinate(true, 0, Double.POSITIVE_INFINITY);

  private static double rate(List<Double> values, double beta) {
    return values.get(1) * Math.exp(-beta * values.get(0));
  }

  private static List<Prediction> model(List<Double> betas, List<Double> values) {
    return betas.stream()
        .map(
            beta -> {
              double rate = rate(values, beta);
              return new Prediction(rate, 0, new double[] {-beta * rate, rate});
            })
        .toList();
  }

  private static List<Datum> data(List<Double> betas, DoubleSupplier noise) {
    return betas.stream()
        .map(beta -> rate(TRUTH, beta))
        .map(it -> new Datum(it * (1 + 0.1 * noise.getAsDouble()), 0.1 * it))
        .toList();
  }

  private static List<Unknown> unknowns(Coordinate scale, double energy, double frequency) {
    return List.of(
        new Unknown("E", energy, scale, Optional.empty()),
        new Unknown("nu", frequency, FREQUENCY, Optional.empty()));
  }

  private static BestFit fit(List<Unknown> unknowns, List<Double> betas, DoubleSupplier noise) {
    return LeastSquares.fit(unknowns, data(betas, noise), it -> model(betas, it), 100);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1e12", "0.05, 1e15", "2, 1e6", "0, 1e13"})
  void aStartManyDecadesOffEndsAtTheLineOfARegression(double energy, double frequency) {
    BestFit fit = fit(unknowns(ENERGY, energy, frequency), BETAS, () -> 0);

    double spread = BETAS.stream().mapToDouble(it -> (it - 22.5) * (it - 22.5)).sum();
    FittedValue found = fit.parameters().get(0);
    assertThat(fit.converged()).isTrue();
    assertThat(fit.evaluations()).isLessThan(15);
    assertThat(found.value()).isCloseTo(0.5, within(1e-6));
    assertThat(found.stderr()).isCloseTo(0.1 / Math.sqrt(spread), withinPercentage(0.01));
    assertThat(fit.correlations().get(0)[1])
        .isCloseTo(22.5 / Math.sqrt(22.5 * 22.5 + spread / 6), within(1e-5));
  }

  @Test
  void intervalsCoverTheTruthInNineteenOfTwentyDataSets() {
    var random = new SplittableRandom(1);
    List<BestFit> fits =
        Stream.generate(() -> fit(unknowns(ENERGY, 0.3, 1e13), BETAS, random::nextGaussian))
            .limit(200)
            .toList();

    assertThat(fits).allMatch(BestFit::converged).noneMatch(BestFit::curved);
    for (int k : List.of(0, 1)) {
      assertThat(fits)
          .map(it -> it.parameters().get(k))
          .filteredOn(it -> it.low() <= TRUTH.get(k) && TRUTH.get(k) <= it.high())
          .hasSizeBetween(182, 198);
    }
    // So cold that the error of the barrier is above kT.
    double truth = rate(TRUTH, 200);
    assertThat(fits)
        .<Interval>map(it -> IntervalSearchTest.interval(it.errors(), values -> rate(values, 200)))
        .filteredOn(it -> it.low() <= truth && truth <= it.high())
        .hasSizeBetween(182, 198);
  }

  @Test
  void withOneAtItsBoundTheOtherIsStillTheBest() {
    BestFit fit = fit(unknowns(new Coordinate(false, 0, 0.49), 0.3, 1e13), BETAS, () -> 0);

    double[] ratios = BETAS.stream().mapToDouble(it -> Math.exp(0.01 * it)).toArray();
    double best = Arrays.stream(ratios).sum() / Arrays.stream(ratios).map(it -> it * it).sum();
    assertThat(fit.converged()).isTrue();
    assertThat(fit.parameters().get(0).value()).isEqualTo(0.49);
    assertThat(fit.parameters().get(1).value()).isCloseTo(1e12 * best, withinPercentage(0.01));
  }

  @Test
  void oneTemperatureFixesOnlyTheRateThere() {
    BestFit fit = fit(unknowns(ENERGY, 0.3, 1e13), List.of(20.0, 20.0), () -> 0);

    assertThat(fit.parameters()).allMatch(it -> Double.isInfinite(it.stderr()));
    assertThat(fit.degreesOfFreedom()).isEqualTo(1);
    assertThat(fit.combinations()).hasSize(1);
    assertThat(fit.combinations().get(0).formula()).isEqualTo("ln(nu) − 20 E");
    assertThat(fit.combinations().get(0).value()).isCloseTo(Math.log(1e12) - 10, within(1e-4));
    assertThat(IntervalSearchTest.interval(fit.errors(), it -> rate(it, 20)).high()).isFinite();
    assertThat(IntervalSearchTest.interval(fit.errors(), it -> rate(it, 30)).high()).isInfinite();
  }

  @Test
  void aStepToWhereTheModelFailsIsTakenBack() {
    int[] calls = {0};
    BestFit fit =
        LeastSquares.fit(
            unknowns(ENERGY, 0.3, 1e13),
            data(BETAS, () -> 0),
            values -> {
              if (++calls[0] == 2) {
                throw new FittedModel.Failure("too cold");
              }
              return model(BETAS, values);
            },
            100);

    assertThat(fit.parameters().get(0).value()).isCloseTo(0.5, within(1e-6));
  }
}
