package org.skerry.engine.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Derivatives;
import org.skerry.api.Derivatives.Slopes;
import org.skerry.engine.analysis.Ending;
import org.skerry.engine.fit.Computation.JobResults;
import org.skerry.engine.fit.Observations.Observation;
import org.skerry.engine.fit.numerics.FittedModel;
import org.skerry.engine.fit.numerics.Unknown;
import org.skerry.engine.plan.FurtherPoints;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.ModelNumber;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.WorkflowException;
import org.skerry.provenance.Content;
import org.skerry.provenance.TaskRecord;

/**
 * Computes the measured results by ordinary jobs. A gradient comes from the {@link Derivatives} of
 * a point where it has accurate ones, and otherwise from the same jobs at two neighbouring values.
 */
final class ModelOfData implements FittedModel {
  /** The relative error that a value is taken to have at least, when its step is chosen. */
  private static final double LEAST_ERROR = 1e-10;

  /** Two tasks give the same result if they agree to this, besides their errors. */
  private static final double AGREEMENT = 1e-6;

  private final List<Observation> observations;
  private final List<ModelNumber> numbers;
  private final List<Unknown> unknowns;
  private final FurtherPoints points;
  private final Computation computation;
  private final Map<List<Double>, List<String>> tasks = new HashMap<>();
  private boolean usedAdjoint;
  private boolean usedDifferences;

  /** A gradient's entry that waits for the values at two neighbouring places. */
  private record Difference(int observation, int unknown, Bracket ends, Job low, Job high) {}

  /** An evaluation may not be computed now. The message is the status of the rows that wait. */
  static final class Unfinished extends RuntimeException {
    Unfinished(String status) {
      super(status);
    }
  }

  ModelOfData(
      List<Observation> observations,
      List<ModelNumber> numbers,
      List<Unknown> unknowns,
      FurtherPoints points,
      Computation computation) {
    this.observations = observations;
    this.numbers = numbers;
    this.unknowns = unknowns;
    this.points = points;
    this.computation = computation;
  }

  /** The jobs that give the values, and their derivatives where a point has any. */
  static List<Job> jobs(
      List<Observation> observations, List<ModelNumber> numbers, List<Double> values) {
    return observations.stream()
        .flatMap(
            it ->
                Stream.concat(
                    Stream.of(job(it, it.stage(), numbers, values)),
                    derivatives(it, numbers, values).stream()))
        .toList();
  }

  /** How the gradients were found. */
  String gradients() {
    return !usedDifferences ? "adjoint" : usedAdjoint ? "mixed" : "differences";
  }

  /** The task behind each prediction at some values. */
  List<String> tasksAt(List<Double> values) {
    return tasks.getOrDefault(values, List.of());
  }

  @Override
  public List<Prediction> at(List<Double> values) {
    return attempt(
        values,
        () -> {
          List<Prediction> predictions =
              run(jobs(observations, numbers, values), it -> predict(values, it));
          addDifferences(values, predictions);
          return predictions;
        });
  }

  @Override
  public List<Prediction> withoutGradients(List<Double> values) {
    return attempt(
        values,
        () -> {
          List<Job> jobs =
              observations.stream().map(it -> job(it, it.stage(), numbers, values)).toList();
          JobResults results = run(jobs, it -> it);
          return IntStream.range(0, jobs.size())
              .mapToDouble(
                  k ->
                      value(observations.get(k), record(observations.get(k), jobs.get(k), results)))
              .mapToObj(value -> new Prediction(value, 0, new double[unknowns.size()]))
              .toList();
        });
  }

  /** Values that a plugin refuses are no fault of the workflow, since the fit chose them. */
  private static List<Prediction> attempt(List<Double> values, Supplier<List<Prediction>> work) {
    if (!values.stream().allMatch(Double::isFinite)) {
      throw new Failure("a parameter is not finite");
    }
    try {
      return work.get();
    } catch (WorkflowException refused) {
      throw new Failure(refused.fault());
    }
  }

  /** An entry of a gradient is NaN where the derivatives do not give it. */
  private List<Prediction> predict(List<Double> values, JobResults results) {
    List<Prediction> predictions = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    for (Observation it : observations) {
      TaskRecord task = record(it, job(it, it.stage(), numbers, values), results);
      double value = value(it, task);
      double error = number(task, it.column().errorBound().name()).orElse(0);
      // The derivatives are those of the built-in plugin, and another may define the column anew.
      Optional<Slopes> slopes =
          derivatives(it, numbers, values)
              .flatMap(job -> results.ends().apply(job).record())
              .map(results.artifacts().andThen(Derivatives.STAGE.reader()))
              .map(all -> all.byColumn().get(it.column().name()))
              .filter(own -> Math.abs(own.value() - value) <= error + AGREEMENT * Math.abs(value));
      double[] gradient =
          IntStream.range(0, unknowns.size())
              .mapToDouble(k -> slopes.map(own -> slope(it, own, k, values)).orElse(Double.NaN))
              .toArray();
      predictions.add(new Prediction(value, error, gradient));
      ids.add(task.id());
    }
    tasks.put(values, ids);
    return predictions;
  }

  private double slope(Observation of, Slopes slopes, int unknown, List<Double> values) {
    if (!of.point().read().containsKey(numbers.get(unknown).key())) {
      return 0;
    }
    OptionalDouble slope =
        ChainRule.slope(
            slopes,
            numbers.get(unknown),
            Bracket.of(unknowns, unknown, values, ChainRule.STEP),
            there -> job(of, Derivatives.Coefficients.STAGE.name(), numbers, there));
    usedAdjoint |= slope.isPresent();
    return slope.orElse(Double.NaN);
  }

  private void addDifferences(List<Double> values, List<Prediction> predictions) {
    List<Difference> open = new ArrayList<>();
    for (int row = 0; row < observations.size(); row++) {
      Observation it = observations.get(row);
      Prediction prediction = predictions.get(row);
      double error = prediction.error() / Math.max(Math.abs(prediction.value()), it.stderr());
      // Decades, so that the step does not follow the last digits of the error.
      double step =
          StrictMath.pow(
              10, Math.ceil(StrictMath.log10(Math.max(LEAST_ERROR, Math.min(1e-3, error)))) / 3);
      for (int k = 0; k < unknowns.size(); k++) {
        if (Double.isNaN(prediction.gradient()[k])) {
          var ends = Bracket.of(unknowns, k, values, step);
          Job low = job(it, it.stage(), numbers, ends.low());
          open.add(new Difference(row, k, ends, low, job(it, it.stage(), numbers, ends.high())));
        }
      }
    }
    if (open.isEmpty()) {
      return;
    }
    usedDifferences = true;
    List<Job> jobs = open.stream().flatMap(it -> Stream.of(it.low, it.high)).toList();
    JobResults results = run(jobs, it -> it);
    for (Difference it : open) {
      Observation of = observations.get(it.observation);
      double rise =
          value(of, record(of, it.high, results)) - value(of, record(of, it.low, results));
      predictions.get(it.observation).gradient()[it.unknown] = rise / it.ends.distance();
    }
  }

  private <T> T run(List<Job> jobs, Function<JobResults, T> reader) {
    Plan plan = points.plan(List.of(observations.get(0).point())).of(jobs);
    return computation.run(
        plan,
        results -> {
          if (results.unfinished().isPresent()) {
            throw new Unfinished(results.unfinished().get());
          }
          return reader.apply(results);
        });
  }

  private static Job job(
      Observation of, String stage, List<ModelNumber> numbers, List<Double> values) {
    Map<String, Node> typed = new HashMap<>(of.source().typed());
    for (int k = 0; k < numbers.size(); k++) {
      numbers.get(k).setIn(typed, values.get(k));
    }
    return of.point().neighbours().job(stage, typed);
  }

  private static Optional<Job> derivatives(
      Observation of, List<ModelNumber> numbers, List<Double> values) {
    return of.hasDerivatives()
        ? Optional.of(job(of, Derivatives.STAGE.name(), numbers, values))
        : Optional.empty();
  }

  private static TaskRecord record(Observation of, Job job, JobResults results) {
    Ending ending = results.ends().apply(job);
    return ending.record().orElseThrow(() -> new Failure(of.place() + ": " + ending.reason()));
  }

  private static double value(Observation of, TaskRecord task) {
    String name = of.column().name();
    String hint =
        name.contains("_per_")
            ? "; laboratory units need the parameters lattice_constant and attempt_frequency"
            : "";
    return number(task, name).stream()
        .filter(Double::isFinite)
        .findFirst()
        .orElseThrow(() -> new Failure(of.place() + ": the model gives no " + name + hint));
  }

  private static OptionalDouble number(TaskRecord task, String column) {
    Content.Value cell = task.content().values().get(column);
    return cell != null && cell.value() instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }
}
