package org.skerry.engine.fit.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skerry.engine.fit.numerics.ErrorEllipsoid.Z;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.skerry.engine.fit.numerics.IntervalSearch.Figure;
import org.skerry.engine.fit.numerics.IntervalSearch.Interval;

class IntervalSearchTest {
  static final Coordinate LINEAR =
      new Coordinate(false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final class Formula implements IntervalSearch.Source {
    final Set<List<Double>> asked = new HashSet<>();
    private final ErrorEllipsoid errors;
    private final ToDoubleFunction<List<Double>> function;

    Formula(ErrorEllipsoid errors, ToDoubleFunction<List<Double>> function) {
      this.errors = errors;
      this.function = function;
    }

    @Override
    public Optional<List<Figure>> at(List<List<Double>> offsets) {
      asked.addAll(offsets);
      return Optional.of(
          offsets.stream()
              .map(it -> new Figure(function.applyAsDouble(errors.at(it)), 0))
              .toList());
    }

    @Override
    public Optional<List<Figure>> sample(List<List<Double>> offsets) {
      return at(offsets);
    }

    @Override
    public boolean maySample() {
      return true;
    }
  }

  static Interval interval(ErrorEllipsoid errors, ToDoubleFunction<List<Double>> function) {
    return new IntervalSearch(errors).of(new Formula(errors, function)).orElseThrow();
  }

  private static ErrorEllipsoid standard(int count) {
    List<double[]> axes = new ArrayList<>();
    while (axes.size() < count) {
      double[] axis = new double[count];
      axis[axes.size()] = 1;
      axes.add(axis);
    }
    return new ErrorEllipsoid(
        Collections.nCopies(count, LINEAR),
        Collections.nCopies(count, 0.0),
        axes,
        List.of(),
        false);
  }

  @Test
  void anExponentialOfASumTakesNinePointsAndIsExact() {
    var formula = new Formula(standard(3), x -> -Math.exp(x.get(0) - 2 * x.get(1) + 2 * x.get(2)));
    Interval found = new IntervalSearch(standard(3)).of(formula).orElseThrow();

    assertThat(found.low()).isCloseTo(-Math.exp(3 * Z), withinPercentage(1e-8));
    assertThat(found.high()).isCloseTo(-Math.exp(-3 * Z), withinPercentage(1e-8));
    assertThat(formula.asked).hasSize(9);
  }

  @Test
  void aFitGetsTheRangeOverItsEllipsoid() {
    ErrorEllipsoid given = standard(2);
    var errors =
        new ErrorEllipsoid(given.coordinates(), given.centre(), given.axes(), List.of(), true);
    var formula = new Formula(errors, x -> Math.exp(x.get(0)) + Math.exp(x.get(1) / 2));
    Interval found = new IntervalSearch(errors).of(formula).orElseThrow();

    DoubleSummaryStatistics range =
        DoubleStream.iterate(0, it -> it < 2 * Math.PI, it -> it + 1e-3)
            .map(it -> Math.exp(Z * Math.cos(it)) + Math.exp(Z * Math.sin(it) / 2))
            .summaryStatistics();
    assertThat(found.low()).isCloseTo(range.getMin(), withinPercentage(2));
    assertThat(found.high()).isCloseTo(range.getMax(), withinPercentage(2));
    assertThat(formula.asked).hasSizeBetween(30, 45);
  }

  private static Arguments example(
      String name, int count, ToDoubleFunction<List<Double>> function) {
    return Arguments.of(name, count, function);
  }

  static Stream<Arguments> farFromLinear() {
    return Stream.of(
        example("two paths", 2, x -> Math.exp(4 * x.get(0)) + Math.exp(4 * x.get(1))),
        example("eight steps", 8, x -> 1 / x.stream().mapToDouble(it -> Math.exp(it)).sum()),
        example("unknown sign", 2, x -> (1 + x.get(0)) * Math.exp(2 * x.get(1))),
        example("saturation", 2, x -> 1 + Math.exp(x.get(0) + x.get(1))),
        example("reversal", 2, x -> Math.exp(x.get(0)) - 2 * Math.exp(x.get(1))),
        example("near a peak", 1, x -> Math.cos(0.3 * x.get(0) + 0.4)));
  }

  /** Each tail should hold 2.5%, which 512 samples place to about 0.7%. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("farFromLinear")
  void eachTailHoldsItsShare(String name, int count, ToDoubleFunction<List<Double>> function) {
    Interval found = interval(standard(count), function);
    var random = new SplittableRandom(1);
    double[] draws =
        Stream.generate(() -> Stream.generate(random::nextGaussian).limit(count).toList())
            .limit(20_000)
            .mapToDouble(function)
            .toArray();

    assertThat(Arrays.stream(draws).filter(it -> it < found.low()).count()).isBetween(220L, 780L);
    assertThat(Arrays.stream(draws).filter(it -> it > found.high()).count()).isBetween(220L, 780L);
  }
}
