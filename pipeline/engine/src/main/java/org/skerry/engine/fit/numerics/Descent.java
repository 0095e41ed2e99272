package org.skerry.engine.fit.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.skerry.engine.fit.numerics.Residuals.Term;

/**
 * Lowers a sum of squares by Levenberg and Marquardt's method, within bounds. An unknown that
 * presses against a bound stays there, and the method starts afresh with the others.
 */
final class Descent {
  /** Stands for the residuals where the model has none, so that the step is taken back. */
  private static final double HOPELESS = 1e100;

  private final List<Unknown> unknowns;
  private final Function<double[], List<Term>> terms;
  private final List<Integer> varied;
  private double[] best;

  Descent(
      List<Unknown> unknowns,
      Function<double[], List<Term>> terms,
      List<Integer> varied,
      double[] start) {
    this.unknowns = unknowns;
    this.terms = terms;
    this.varied = varied;
    this.best = start;
  }

  /** The best places so far. */
  double[] best() {
    return best;
  }

  /** What a further step from there promises. */
  double expectedGain() {
    return new Covariance(terms.apply(best), movable(), LeastSquares.scales(unknowns, best))
        .expectedGain();
  }

  /** Goes on until it is told to stop, or finds no way down. */
  void run(Predicate<Descent> enough) {
    List<Integer> before = List.of();
    while (!enough.test(this) && !movable().isEmpty() && !movable().equals(before)) {
      List<Integer> free = movable();
      int count = terms.apply(best).size();
      try {
        var unused =
            new LevenbergMarquardtOptimizer()
                .optimize(
                    new LeastSquaresBuilder()
                        .start(free.stream().mapToDouble(k -> best[k]).toArray())
                        .target(new double[count])
                        .model(point -> evaluate(free, point, count))
                        .parameterValidator(point -> withinBounds(free, point))
                        .checker((step, old, now) -> enough.test(this) || !movable().equals(free))
                        .maxEvaluations(Integer.MAX_VALUE)
                        .maxIterations(Integer.MAX_VALUE)
                        .build());
      } catch (ConvergenceException stalled) {
        return; // The caller judges by the expected gain how near the minimum is.
      }
      before = free;
    }
  }

  private List<Integer> movable() {
    List<Term> here = terms.apply(best);
    return varied.stream()
        .filter(
            k -> {
              double slope = here.stream().mapToDouble(it -> it.value() * it.gradient()[k]).sum();
              Coordinate scale = unknowns.get(k).coordinate();
              return slope > 0 ? best[k] > scale.lowest() : best[k] < scale.highest();
            })
        .toList();
  }

  private RealVector withinBounds(List<Integer> free, RealVector point) {
    return new ArrayRealVector(
        IntStream.range(0, free.size())
            .mapToDouble(
                k -> {
                  Coordinate scale = unknowns.get(free.get(k)).coordinate();
                  return Math.max(scale.lowest(), Math.min(scale.highest(), point.getEntry(k)));
                })
            .toArray());
  }

  private Pair<RealVector, RealMatrix> evaluate(List<Integer> free, RealVector point, int count) {
    double[] places = best.clone();
    for (int k = 0; k < free.size(); k++) {
      places[free.get(k)] = point.getEntry(k);
    }
    RealVector values = new ArrayRealVector(count, HOPELESS);
    RealMatrix jacobian = new Array2DRowRealMatrix(count, free.size());
    List<Term> here = termsIfAny(places);
    for (int row = 0; row < here.size(); row++) {
      double[] gradient = here.get(row).gradient();
      values.setEntry(row, here.get(row).value());
      jacobian.setRow(row, free.stream().mapToDouble(k -> gradient[k]).toArray());
    }
    if (!here.isEmpty()
        && Residuals.sumOfSquares(here) < Residuals.sumOfSquares(terms.apply(best))) {
      best = places;
    }
    return new Pair<>(values, jacobian);
  }

  private List<Term> termsIfAny(double[] places) {
    try {
      List<Term> here = terms.apply(places);
      boolean finite =
          here.stream()
              .allMatch(
                  it ->
                      Math.abs(it.value()) < HOPELESS
                          && Arrays.stream(it.gradient()).allMatch(Double::isFinite));
      return finite ? here : List.of();
    } catch (FittedModel.Failure none) {
      return List.of();
    }
  }
}
