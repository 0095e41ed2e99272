package org.skerry.engine.fit.numerics;

import static org.skerry.engine.fit.numerics.ErrorEllipsoid.Z;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.engine.fit.numerics.BestFit.FittedValue;
import org.skerry.engine.fit.numerics.FittedModel.Prediction;
import org.skerry.engine.fit.numerics.Residuals.Term;

/** Finds the least χ², and the errors that the data's own imply. See docs/methods.md, "Fits". */
@Internal
public final class LeastSquares {
  /** Gains of χ². One of g means that the minimum is √g standard errors away. */
  private static final double NEAR = 0.1;

  private static final double AIM = 1e-8;
  private static final double ACCEPTED = 1e-3;

  /** In the error that a value has if all others are known. */
  private static final double LAST_DIGIT = 1e-4;

  /** The rise of χ² at the end of an axis, over that of a parabola. */
  private static final double FLAT = 0.25;

  private static final double CURVED = 2;

  /** A bound that cuts an axis shorter than this leaves too little of it to judge. */
  private static final double SHORTEST = 0.3;

  /** A measured value. */
  @Internal
  public record Datum(double value, double stderr) {}

  private final List<Unknown> unknowns;
  private final List<Datum> data;
  private final Residuals residuals;
  private final List<Integer> all;
  private List<Integer> free;
  private double[] places;
  private boolean curved;

  private LeastSquares(List<Unknown> unknowns, List<Datum> data, FittedModel model) {
    this.unknowns = unknowns;
    this.data = data;
    this.residuals = new Residuals(unknowns, data, model);
    this.all = IntStream.range(0, unknowns.size()).boxed().toList();
    this.free = all;
    this.places = residuals.starts();
  }

  /**
   * Fits a model.
   *
   * @param mostEvaluations of the search; the test of the errors takes two more for each unknown
   * @throws FittedModel.Failure if the model has no result at the start
   */
  public static BestFit fit(
      List<Unknown> unknowns, List<Datum> data, FittedModel model, int mostEvaluations) {
    var fit = new LeastSquares(unknowns, data, model);
    boolean converged = fit.search(mostEvaluations);
    while (converged && fit.holdFlatDirection()) {
      fit.free = fit.degeneracy().fixable();
    }
    return fit.result(converged);
  }

  static double[] scales(List<Unknown> unknowns, double[] places) {
    return IntStream.range(0, places.length)
        .mapToDouble(k -> unknowns.get(k).scale(places[k]))
        .toArray();
  }

  private boolean search(int mostEvaluations) {
    residuals.limitEvaluations(mostEvaluations);
    var descent = new Descent(unknowns, residuals::approaching, all, places);
    try {
      descent.run(it -> it.expectedGain() < NEAR * Math.max(1, misfit(it)));
      do {
        places = descent.best();
        free = degeneracy().fixable();
        descent = new Descent(unknowns, residuals::exact, free, places);
        descent.run(it -> isWithin(AIM, it) || !degeneracy(it.best()).fixable().equals(free));
      } while (!degeneracy(descent.best()).fixable().equals(free));
    } catch (Residuals.Exhausted tooMany) {
      places = descent.best();
      descent = new Descent(unknowns, residuals::exact, free, places);
    }
    residuals.limitEvaluations(Integer.MAX_VALUE);
    places = descent.best();
    boolean converged = isWithin(ACCEPTED, descent);
    if (converged) {
      places = rounded();
    }
    return converged;
  }

  private double misfit(Descent descent) {
    return Residuals.sumOfSquares(residuals.approaching(descent.best())) / data.size();
  }

  /** A fit that misses its data by far is not worth refining as much. */
  private boolean isWithin(double gain, Descent descent) {
    double misfit = Residuals.sumOfSquares(residuals.exact(descent.best())) / data.size();
    return descent.expectedGain() <= gain * Math.max(1, misfit) + residuals.noise(descent.best());
  }

  private Degeneracy degeneracy() {
    return degeneracy(places);
  }

  private Degeneracy degeneracy(double[] at) {
    return new Degeneracy(unknowns, residuals.exact(at), at, free);
  }

  /** Without the digits that mean nothing, so that another solver ends at the very same values. */
  private double[] rounded() {
    Covariance covariance = degeneracy().covariance;
    double[] scales = scales(unknowns, places);
    double[] rounded = places.clone();
    for (int k : all) {
      Coordinate scale = unknowns.get(k).coordinate();
      double value = scale.value(places[k]);
      double error = Math.min(covariance.stderrAlone(k), scales[k] / 100) * scale.stretch(value);
      int decimals = (int) Math.ceil(-StrictMath.log10(LAST_DIGIT * error));
      if (value != scale.least() && value != scale.most()) {
        BigDecimal brief = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
        rounded[k] = scale.place(brief.doubleValue());
      }
    }
    return rounded;
  }

  /** Computes χ² at the ends of the 95% ellipsoid, and holds an unknown if it hardly rises. */
  private boolean holdFlatDirection() {
    Degeneracy here = degeneracy();
    curved = false;
    for (double[] axis : here.covariance.axes()) {
      for (double end : new double[] {-Z, Z}) {
        double rise = relativeRise(axis, end).orElse(1.0);
        if (rise < FLAT) {
          free = here.withoutLeaderOf(axis);
          return true;
        }
        curved |= rise > CURVED || rise < 1 / CURVED;
      }
    }
    return false;
  }

  /** At a bound χ² has a slope, which is taken off. Empty if there is no room for the test. */
  private Optional<Double> relativeRise(double[] axis, double end) {
    double share = 1;
    for (int k : free) {
      Coordinate scale = unknowns.get(k).coordinate();
      double room = (end * axis[k] < 0 ? scale.lowest() : scale.highest()) - places[k];
      share = axis[k] == 0 ? share : Math.min(share, room / (end * axis[k]));
    }
    if (share < SHORTEST) {
      return Optional.empty();
    }
    double distance = share * end;
    double[] there = all.stream().mapToDouble(k -> places[k] + distance * axis[k]).toArray();
    double expected = 0;
    for (Term term : residuals.exact(places)) {
      double slope = all.stream().mapToDouble(k -> term.gradient()[k] * axis[k]).sum();
      expected += term.value() * (term.value() + 2 * distance * slope);
    }
    try {
      double found = residuals.chiSquared(there);
      return Optional.of((found - expected) / (distance * distance));
    } catch (FittedModel.Failure none) {
      return Optional.of(Double.POSITIVE_INFINITY);
    }
  }

  private BestFit result(boolean converged) {
    List<Term> terms = residuals.exact(places);
    Degeneracy degeneracy = degeneracy();
    List<Prediction> predictions = residuals.predictions(places);
    return new BestFit(
        converged,
        residuals.evaluations(),
        Residuals.sumOfSquares(terms),
        terms.size() - free.size(),
        all.stream().map(k -> fitted(k, degeneracy)).toList(),
        correlations(new Covariance(terms, all, scales(unknowns, places))),
        degeneracy.combinations(),
        predictions,
        IntStream.range(0, data.size())
            .mapToDouble(k -> predictions.get(k).error() / data.get(k).stderr())
            .max()
            .orElseThrow(),
        curved,
        new ErrorEllipsoid(
            unknowns.stream().map(Unknown::coordinate).toList(),
            residuals.values(places),
            degeneracy.covariance.axes(),
            degeneracy.openDirections(),
            true));
  }

  private FittedValue fitted(int unknown, Degeneracy degeneracy) {
    Coordinate scale = unknowns.get(unknown).coordinate();
    double value = scale.value(places[unknown]);
    double stderr =
        degeneracy.isOpen(unknown)
            ? Double.POSITIVE_INFINITY
            : degeneracy.covariance.stderr(unknown);
    return new FittedValue(
        unknowns.get(unknown),
        value,
        stderr * scale.stretch(value),
        scale.value(places[unknown] - Z * stderr),
        scale.value(places[unknown] + Z * stderr));
  }

  private List<double[]> correlations(Covariance covariance) {
    List<double[]> rows = new ArrayList<>();
    for (int one : all) {
      rows.add(
          all.stream()
              .mapToDouble(
                  k ->
                      k == one
                          ? 1
                          : covariance.between(one, k)
                              / (covariance.stderr(one) * covariance.stderr(k)))
              .map(it -> Math.max(-1, Math.min(1, it)))
              .toArray());
    }
    return rows;
  }
}
