package org.skerry.engine.fit.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.skerry.engine.fit.numerics.FittedModel.Prediction;
import org.skerry.engine.fit.numerics.LeastSquares.Datum;

/** How far the model is from the data and the priors, in their standard errors. */
final class Residuals {
  /** A value of so many standard errors has a sign, and hence a logarithm. */
  private static final double SIGNIFICANT = 2;

  /** One residual, and its gradient by the places of the unknowns. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Term(double value, double[] gradient) {}

  /** The limit on the evaluations is reached. */
  static final class Exhausted extends RuntimeException {}

  final List<Unknown> unknowns;
  private final List<Datum> data;
  private final FittedModel model;
  private final Map<List<Double>, List<Prediction>> known = new HashMap<>();
  private int evaluations;
  private int limit = Integer.MAX_VALUE;

  Residuals(List<Unknown> unknowns, List<Datum> data, FittedModel model) {
    this.unknowns = unknowns;
    this.data = data;
    this.model = model;
  }

  static double sumOfSquares(List<Term> terms) {
    return terms.stream().mapToDouble(it -> it.value * it.value).sum();
  }

  int evaluations() {
    return evaluations;
  }

  void limitEvaluations(int most) {
    limit = most;
  }

  double[] starts() {
    return unknowns.stream().mapToDouble(it -> it.coordinate().place(it.start())).toArray();
  }

  List<Double> values(double[] places) {
    return IntStream.range(0, places.length)
        .mapToObj(k -> unknowns.get(k).coordinate().value(places[k]))
        .toList();
  }

  List<Prediction> predictions(double[] places) {
    List<Double> values = values(places);
    List<Prediction> predictions = known.get(values);
    if (predictions == null) {
      if (evaluations >= limit) {
        throw new Exhausted();
      }
      evaluations++;
      predictions = model.at(values);
      known.put(values, predictions);
    }
    return predictions;
  }

  /** The terms of χ². */
  List<Term> exact(double[] places) {
    return exact(places, predictions(places));
  }

  /** At a place that the search does not go on from. */
  double chiSquared(double[] places) {
    evaluations++;
    return sumOfSquares(exact(places, model.withoutGradients(values(places))));
  }

  private List<Term> exact(double[] places, List<Prediction> predictions) {
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < data.size(); k++) {
      Prediction it = predictions.get(k);
      double stderr = data.get(k).stderr();
      terms.add(term((it.value() - data.get(k).value()) / stderr, 1 / stderr, it));
    }
    addPriors(places, terms);
    return terms;
  }

  /**
   * Terms that agree with the exact ones near the data, but grow only as a logarithm, so that they
   * are nearly linear in a barrier. A weak pull to the start fixes what the data leave open.
   */
  List<Term> approaching(double[] places) {
    double[] starts = starts();
    List<Prediction> first = predictions(starts);
    List<Prediction> predictions = predictions(places);
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < data.size(); k++) {
      Prediction it = predictions.get(k);
      Datum datum = data.get(k);
      double size = datum.value() / datum.stderr();
      if (Math.abs(size) > SIGNIFICANT && first.get(k).value() / datum.value() > 0) {
        double logarithm = StrictMath.log(it.value() / datum.value());
        terms.add(term(size * logarithm, size / it.value(), it));
      } else {
        double weight = StrictMath.hypot(1, size);
        double miss = FastMath.asinh(it.value() / datum.stderr()) - FastMath.asinh(size);
        terms.add(term(weight * miss, weight / StrictMath.hypot(datum.stderr(), it.value()), it));
      }
    }
    addPriors(places, terms);
    for (int k = 0; k < places.length; k++) {
      double scale = unknowns.get(k).scale(starts[k]);
      double shift = places[k] - starts[k];
      terms.add(ofOne(k, FastMath.asinh(shift / scale), 1 / StrictMath.hypot(scale, shift)));
    }
    return terms;
  }

  /** The sum of the squares of the model's own errors, below which χ² cannot be resolved. */
  double noise(double[] places) {
    List<Prediction> predictions = predictions(places);
    return IntStream.range(0, data.size())
        .mapToDouble(k -> predictions.get(k).error() / data.get(k).stderr())
        .map(it -> it * it)
        .sum();
  }

  private void addPriors(double[] places, List<Term> terms) {
    List<Double> values = values(places);
    for (int k = 0; k < places.length; k++) {
      Unknown.Prior prior = unknowns.get(k).prior().orElse(null);
      if (prior != null) {
        double value = values.get(k);
        double miss =
            prior.logarithmic() ? StrictMath.log(value / prior.centre()) : value - prior.centre();
        double slope =
            unknowns.get(k).coordinate().stretch(value) / (prior.logarithmic() ? value : 1);
        terms.add(ofOne(k, miss / prior.width(), slope / prior.width()));
      }
    }
  }

  private static Term term(double value, double slope, Prediction of) {
    return new Term(value, Arrays.stream(of.gradient()).map(it -> it * slope).toArray());
  }

  private Term ofOne(int unknown, double value, double slope) {
    double[] gradient = new double[unknowns.size()];
    gradient[unknown] = slope;
    return new Term(value, gradient);
  }
}
