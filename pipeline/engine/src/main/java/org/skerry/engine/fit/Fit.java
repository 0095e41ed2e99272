package org.skerry.engine.fit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.skerry.api.Range;
import org.skerry.engine.fit.Calibration.Uncertainty;
import org.skerry.engine.fit.numerics.BestFit;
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
    var model = new ModelOfData(observations.all, numbers, unknowns, points, computation);
    List<Datum> data =
        observations.all.stream().map(it -> new Datum(it.value(), it.stderr())).toList();
    var account = new FitAccount(request, observations.all);
    try {
      BestFit best = LeastSquares.fit(unknowns, data, model, request.mostEvaluations());
      account.describe(best, model.gradients(), model.tasksAt(best.errors().centre()));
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
    } catch (Computation.Unfinished unfinished) {
      return withoutRows(String.valueOf(unfinished.getMessage()), account);
    }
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

  /** A number that can only be positive, and may be large, is varied by its logarithm. */
  private Unknown unknown(Varied varied) {
    ModelNumber number = varied.number();
    Plan.Source point =
        observations.all.stream()
            .filter(it -> it.point().read().containsKey(number.key()))
            .findFirst()
            .orElse(observations.all.get(0))
            .source();
    Range range = NumberRanges.of(number, plan, point);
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
    if (((logarithmic || byFactor) && !(varied.start() > 0))
        || (byFactor && !(prior.orElseThrow().centre() > 0))) {
      throw number
          .place()
          .error(
              "a logarithmic scale or a factor needs " + number.name() + " to be above 0",
              "give it a positive value, or use 'scale: linear' and a stderr");
    }
    Coordinate natural = NumberRanges.coordinate(range, logarithmic);
    return new Unknown(
        number.name(),
        varied.start(),
        new Coordinate(
            logarithmic,
            Math.max(natural.least(), varied.min().orElse(natural.least())),
            Math.min(natural.most(), varied.max().orElse(natural.most()))),
        prior);
  }
}
