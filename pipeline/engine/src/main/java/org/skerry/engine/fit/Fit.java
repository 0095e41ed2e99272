package org.skerry.engine.fit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.skerry.api.Range;
import org.skerry.engine.fit.Calibration.Uncertainty;
import org.skerry.engine.fit.numerics.BestFit;
import org.skerry.engine.fit.numerics.BestFit.FittedValue;
import org.skerry.engine.fit.numerics.Coordinate;
import org.skerry.engine.fit.numerics.FittedModel;
import org.skerry.engine.fit.numerics.LeastSquares;
import org.skerry.engine.fit.numerics.LeastSquares.Datum;
import org.skerry.engine.fit.numerics.Unknown;
import org.skerry.engine.plan.FurtherPoints;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.Case;
import org.skerry.engine.workflow.FitRequest;
import org.skerry.engine.workflow.FitRequest.Varied;
import org.skerry.engine.workflow.ModelNumber;
import org.skerry.engine.workflow.WorkflowException;

/** A workflow's fit, from its data to the plan of the rows at the fitted values. */
final class Fit {
  /** Below this relative error, a number and its logarithm are as good as each other. */
  private static final double ROUGH = 0.03;

  private record Attempt(BestFit best, ModelOfData model) {}

  private final Plan plan;
  private final FitRequest request;
  private final FurtherPoints points;
  private final Observations observations;
  private final List<ModelNumber> numbers;
  private final List<Unknown> unknowns;

  Fit(Plan plan, FitRequest request) {
    this.plan = plan;
    this.request = request;
    points = new FurtherPoints(plan);
    observations = new Observations(plan.workflow(), request, points);
    numbers = request.vary().stream().map(Varied::number).toList();
    unknowns = request.vary().stream().map(this::unknown).toList();
  }

  List<Job> firstJobs() {
    var jobs = new LinkedHashSet<Job>();
    ModelOfData.jobs(observations.all, numbers, unknowns.stream().map(Unknown::start).toList())
        .forEach(job -> job.addTo(jobs));
    return List.copyOf(jobs);
  }

  Calibration run(Computation computation) {
    List<String> units =
        request.vary().stream()
            .map(
                it ->
                    NumberRanges.unitOf(it.number(), it.start(), plan, pointThatReads(it.number())))
            .toList();
    var account = new FitAccount(request, units, observations.all);
    try {
      Attempt first = attempt(unknowns, computation);
      Attempt chosen =
          withOtherScales(first.best)
              .map(it -> attempt(it, computation))
              .filter(it -> it.best.converged() && !it.best.curved())
              .filter(it -> it.best.degreesOfFreedom() == first.best.degreesOfFreedom())
              .orElse(first);
      BestFit best = chosen.best;
      account.describe(best, chosen.model);
      if (!best.converged()) {
        return withoutRows("fit: it did not converge", account);
      }
      return new Calibration(
          points.rows(casesAt(best.errors().centre())),
          Optional.empty(),
          account.tables(),
          warnings(account),
          Optional.of(new Uncertainty(numbers, row -> best.errors())));
    } catch (FittedModel.Failure failure) {
      account.fail("at the starting values, " + failure.getMessage());
      return withoutRows("fit: " + failure.getMessage(), account);
    } catch (WorkflowException refused) {
      return withoutRows("at the fitted values, " + refused.fault(), account);
    } catch (ModelOfData.Unfinished unfinished) {
      return withoutRows(String.valueOf(unfinished.getMessage()), account);
    }
  }

  private Attempt attempt(List<Unknown> varied, Computation computation) {
    var model = new ModelOfData(observations.all, numbers, varied, points, computation);
    List<Datum> data =
        observations.all.stream().map(it -> new Datum(it.value(), it.stderr())).toList();
    return new Attempt(LeastSquares.fit(varied, data, model, request.mostEvaluations()), model);
  }

  /**
   * A factor that is known only roughly, such as a charge beside a barrier, bends χ² unless it is
   * varied by its logarithm. Empty if χ² is a parabola, or there is no such number to try.
   */
  private Optional<List<Unknown>> withOtherScales(BestFit fit) {
    FittedValue roughest = null;
    double most = ROUGH;
    for (int k = 0; k < unknowns.size(); k++) {
      FittedValue it = fit.parameters().get(k);
      double relative = it.stderr() / Math.abs(it.value());
      if (request.vary().get(k).logarithmic().isEmpty()
          && !it.unknown().coordinate().logarithmic()
          && relative > most
          && relative < 1) {
        roughest = it;
        most = relative;
      }
    }
    if (!fit.curved() || roughest == null) {
      return Optional.empty();
    }
    List<Unknown> others = new ArrayList<>();
    for (FittedValue it : fit.parameters()) {
      Unknown own = it.unknown();
      others.add(
          it.equals(roughest)
              ? own.logarithmicFrom(it.value())
              : new Unknown(own.name(), it.value(), own.coordinate(), own.prior()));
    }
    return Optional.of(others);
  }

  private Calibration withoutRows(String status, FitAccount account) {
    return new Calibration(
        plan, Optional.of(status), account.tables(), warnings(account), Optional.empty());
  }

  private List<String> warnings(FitAccount account) {
    List<String> warnings = new ArrayList<>(observations.warnings);
    warnings.addAll(account.doubts());
    return warnings;
  }

  private List<Case> casesAt(List<Double> values) {
    List<Case> cases = new ArrayList<>(plan.workflow().cases());
    for (int k = 0; k < numbers.size(); k++) {
      int index = k;
      cases.replaceAll(it -> it.with(numbers.get(index), values.get(index)));
    }
    return cases;
  }

  private Plan.Source pointThatReads(ModelNumber number) {
    return observations.all.stream()
        .filter(it -> it.point().read().containsKey(number.key()))
        .findFirst()
        .orElse(observations.all.get(0))
        .source();
  }

  /** A number that can only be positive, and may be large, is varied by its logarithm. */
  private Unknown unknown(Varied varied) {
    ModelNumber number = varied.number();
    Range range = NumberRanges.of(number, plan, pointThatReads(number));
    Optional<Unknown.Prior> prior =
        varied
            .prior()
            .map(
                it ->
                    new Unknown.Prior(
                        it.value().orElse(varied.start()), it.width(), it.logarithmic()));
    boolean byFactor = prior.filter(Unknown.Prior::logarithmic).isPresent();
    boolean positive = range.low() >= 0 && !range.contains(0) && range.high() > 1;
    boolean logarithmic = varied.logarithmic().orElse(positive || byFactor);
    double centre = byFactor ? prior.orElseThrow().centre() : varied.start();
    if ((logarithmic || byFactor) && !(varied.start() * centre > 0)) {
      throw number
          .place()
          .error(
              "a logarithmic scale or a factor needs " + number.name() + " to keep one sign",
              "start it away from 0, or use 'scale: linear' and a stderr");
    }
    Coordinate natural = NumberRanges.coordinate(range);
    var bounded =
        new Coordinate(
            false,
            Math.max(natural.least(), varied.min().orElse(natural.least())),
            Math.min(natural.most(), varied.max().orElse(natural.most())));
    var linear = new Unknown(number.name(), varied.start(), bounded, prior);
    return logarithmic ? linear.logarithmicFrom(varied.start()) : linear;
  }
}
