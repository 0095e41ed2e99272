package org.skerry.engine.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Place;
import org.skerry.provenance.TaskRecord;

/**
 * The largest of many noisy values is too large on average, since luck helped it win. So each
 * winner is estimated again, with every option named {@code seed} changed.
 */
final class IndependentRepeats {
  /** Far from any seed that a workflow would sweep. */
  private static final long FRESH = 1L << 40;

  /** A second estimate, and the IDs of the tasks that made it. */
  record Fresh(Optional<UncertainValue> figure, List<String> tasks) {}

  /** The jobs of a second estimate, and how it follows from their endings. */
  private record Repeat(
      List<Job> jobs, Function<Function<Job, Ending>, Optional<UncertainValue>> figure) {}

  private final ColumnWithError measure;
  private final Map<String, DerivedColumn> derived;
  private final IdentityHashMap<Map<String, Object>, Repeat> byRow = new IdentityHashMap<>();
  private final List<Job> jobs = new ArrayList<>();

  IndependentRepeats(ColumnWithError measure, Map<String, DerivedColumn> derived) {
    this.measure = measure;
    this.derived = derived;
  }

  void plan(Map<String, Object> row, Plan.Point point) {
    Repeat repeat = repeat(measure, row, point);
    byRow.put(row, repeat);
    jobs.addAll(repeat.jobs());
  }

  private Repeat repeat(ColumnWithError column, Map<String, Object> row, Plan.Point point) {
    if (!column.isStatistical()) {
      return new Repeat(List.of(), ends -> column.in(row));
    }
    DerivedColumn derivation = derived.get(column.name());
    if (derivation instanceof FormulaColumn formula) {
      Map<ColumnWithError, Repeat> parts = new LinkedHashMap<>();
      formula.sources().forEach(source -> parts.put(source, repeat(source, row, point)));
      return new Repeat(
          parts.values().stream().flatMap(it -> it.jobs().stream()).distinct().toList(),
          ends ->
              formula.evaluate(
                  point,
                  source ->
                      Optional.ofNullable(parts.get(source))
                          .flatMap(part -> part.figure().apply(ends))));
    }
    if (derivation instanceof RelativeColumn relative) {
      Job own = reseeded(relative.source, point, Map.of());
      Job reference = reseeded(relative.source, point, relative.derived.changes());
      return new Repeat(
          List.of(own, reference),
          ends -> relative.compare(ends.apply(own), ends.apply(reference)));
    }
    Job own = reseeded(column, point, Map.of());
    return new Repeat(List.of(own), ends -> ends.apply(own).figure(column));
  }

  private static Job reseeded(ColumnWithError column, Plan.Point point, Map<String, Node> others) {
    Map<String, Node> changes = new HashMap<>();
    point
        .read()
        .forEach(
            (key, reading) -> {
              if (key.endsWith(".seed") && reading.value() instanceof Long seed) {
                changes.put(
                    key, new Node.Scalar(Long.toString(seed + FRESH), false, Place.of(key)));
              }
            });
    changes.putAll(others);
    return point
        .neighbours()
        .job(point.writerOf(column.name()).orElseThrow().stage().name(), changes);
  }

  List<Job> jobs() {
    return jobs;
  }

  /** A row that needed a job shares its failure. */
  void blame(Function<Job, Ending> ends) {
    byRow.forEach((row, repeat) -> repeat.jobs().forEach(job -> ends.apply(job).blame(row)));
  }

  /** The fresh estimate of a row, if it needed one. */
  Optional<Fresh> of(Map<String, Object> row, Function<Job, Ending> ends) {
    return Optional.ofNullable(byRow.get(row))
        .map(
            repeat ->
                new Fresh(
                    repeat.figure().apply(ends),
                    repeat.jobs().stream()
                        .flatMap(job -> ends.apply(job).record().stream())
                        .map(TaskRecord::id)
                        .toList()));
  }
}
