package org.skerry.engine.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.WrittenValue;
import org.skerry.engine.fit.Observations.Observation;
import org.skerry.engine.fit.numerics.BestFit;
import org.skerry.engine.fit.numerics.BestFit.Combination;
import org.skerry.engine.fit.numerics.BestFit.FittedValue;
import org.skerry.engine.fit.numerics.Coordinate;
import org.skerry.provenance.Json;

/** Judges a fit, and says in words what is wrong with it. */
final class FitDoubts {
  /** A right model is called poor once in a hundred fits. */
  private static final double LEAST_P_VALUE = 0.01;

  /** With no freedom left, a fit that can reach its data leaves next to nothing. */
  private static final double MOST_WITHOUT_FREEDOM = 6.63;

  /** In standard errors of a measurement. */
  private static final double MOST_NOISE = 0.1;

  final List<String> sentences = new ArrayList<>();
  final String verdict;

  private final BestFit fit;
  private final List<Observation> observations;

  FitDoubts(BestFit fit, List<Observation> observations) {
    this.fit = fit;
    this.observations = observations;
    if (!fit.converged()) {
      sentences.add(
          "the fit did not converge in %s evaluations, and stopped at χ² = %s; try other starting values, or raise max_evaluations"
              .formatted(fit.evaluations(), brief(fit.chiSquared())));
      verdict = "not converged";
      return;
    }
    boolean poor = notePoor();
    boolean degenerate = noteDegenerate();
    verdict = poor ? "poor" : degenerate ? "degenerate" : "good";
    noteBounds();
    if (fit.curved()) {
      sentences.add(
          "χ² of the fit is far from a parabola within the 95% intervals, so these and the errors are only a guide; add data or a prior");
    }
    if (fit.worstNoise() > MOST_NOISE) {
      sentences.add(
          "the model's own error reaches %s of a measurement's, and the errors of the fit leave it out; lower the tolerance of its stages"
              .formatted(brief(fit.worstNoise())));
    }
  }

  /** (measured − model) / stderr. */
  static double residual(Observation of, double model) {
    return (of.value() - model) / of.stderr();
  }

  private double residual(int index) {
    return residual(observations.get(index), fit.predictions().get(index).value());
  }

  private boolean notePoor() {
    boolean poor =
        fit.pValue().isPresent()
            ? fit.pValue().getAsDouble() < LEAST_P_VALUE
            : fit.chiSquared() > MOST_WITHOUT_FREEDOM;
    if (poor) {
      int worst =
          IntStream.range(0, observations.size())
              .boxed()
              .max(Comparator.comparingDouble(k -> Math.abs(residual(k))))
              .orElseThrow();
      sentences.add(
          ("the fit is poor: χ² is %s for %s degrees of freedom, and %s is off by %s standard errors."
                  + " The model or the data's errors are wrong, or this is a local minimum, so the"
                  + " errors of the fit are too small")
              .formatted(
                  brief(fit.chiSquared()),
                  fit.degreesOfFreedom(),
                  observations.get(worst).place(),
                  brief(Math.abs(residual(worst)))));
    }
    return poor;
  }

  private boolean noteDegenerate() {
    int before = sentences.size();
    List<String> named = new ArrayList<>();
    for (Combination it : fit.combinations()) {
      if (it.alone()) {
        named.addAll(it.terms());
        boolean open =
            fit.parameters().stream()
                .anyMatch(
                    one ->
                        Double.isInfinite(one.stderr())
                            && it.terms().contains(one.unknown().name()));
        sentences.add(
            "the data %s tell %s apart, and fix only %s = %s; measure under other conditions, or give a prior"
                .formatted(
                    open ? "cannot" : "can hardly",
                    String.join(" and ", it.terms()),
                    it.formula(),
                    WrittenValue.of(it.value(), it.stderr()).brief()));
      }
    }
    for (FittedValue it : fit.parameters()) {
      if (Double.isInfinite(it.stderr()) && !named.contains(it.unknown().name())) {
        sentences.add(
            "the data do not fix %s, so its fitted value means nothing; measure something that depends on it, or give a prior"
                .formatted(it.unknown().name()));
      }
    }
    return sentences.size() > before;
  }

  private void noteBounds() {
    for (FittedValue it : fit.parameters()) {
      Coordinate scale = it.unknown().coordinate();
      if (it.value() == scale.least() || it.value() == scale.most()) {
        sentences.add(
            "the fit ends at the bound %s = %s, where its interval need not hold 95%%"
                .formatted(it.unknown().name(), Json.plain(it.value())));
      }
    }
  }

  private static String brief(double number) {
    return Json.plain(
        Double.isFinite(number)
            ? new BigDecimal(number, new MathContext(3)).doubleValue()
            : number);
  }
}
