package org.skerry.engine.plan;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Case;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Workflow;

/** The points of a workflow, and the jobs behind them. */
public final class Plan {

  /**
   * One row of the table to be.
   *
   * @param read every value of the workflow, or default, that its jobs read
   * @param jobs one for each stage that is listed or needed, each after its inputs
   * @param references by the name of a derived column, the job that it refers to
   */
  public record Point(
      String caseName,
      Map<String, Reading> read,
      List<Job> jobs,
      Map<String, Job> references,
      Neighbours neighbours) {
    /** The job that may fill a column. */
    public Optional<Job> writerOf(String column) {
      return jobs.stream()
          .filter(job -> job.absence().isEmpty())
          .filter(
              job ->
                  job.stage().columns().stream()
                      .anyMatch(it -> Spelling.key(it.name()).equals(Spelling.key(column))))
          .findFirst();
    }
  }

  /** A point as the workflow gives it. */
  @Internal
  public record Source(Case of, Map<String, Node> typed) {}

  /** What a plan is made from. A plugin in {@code substitutes} stands in for the one chosen. */
  record Basis(Workflow workflow, Catalog catalog, Map<Parameter<?>, String> substitutes) {}

  final Basis basis;
  private final List<Point> points;
  private final List<Source> sources;
  private final List<Job> jobs;
  private final List<String> stages;
  private final Map<String, Set<String>> internalStages;
  private final List<String> warnings;

  Plan(
      Basis basis,
      List<Point> points,
      List<Source> sources,
      List<String> stages,
      Map<String, Set<String>> internalStages,
      List<String> warnings) {
    this.basis = basis;
    this.sources = sources;
    this.points = points;
    this.stages = stages;
    this.internalStages = internalStages;
    this.warnings = warnings;
    var all = new LinkedHashSet<Job>();
    for (Point point : points) {
      point.jobs.stream().filter(job -> job.absence().isEmpty()).forEach(job -> job.addTo(all));
      point.references.values().forEach(job -> job.addTo(all));
    }
    this.jobs = List.copyOf(all);
  }

  /** A plan of further jobs for the same workflow. */
  public Plan of(List<Job> further) {
    var only = new Point("", Map.of(), further, Map.of(), points.get(0).neighbours);
    return new Plan(basis, List.of(only), List.of(), stages, internalStages, warnings);
  }

  public Workflow workflow() {
    return basis.workflow;
  }

  public List<Point> points() {
    return points;
  }

  /** That of each row. A plan of further jobs has none. */
  @Internal
  public List<Source> sources() {
    return sources;
  }

  /** The jobs to be done, point by point, each after its inputs. */
  public List<Job> jobs() {
    return jobs;
  }

  /** The stages of the jobs, and of the subtasks that they may ask for. */
  public List<String> stages() {
    return stages;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Some stages, and the internal stages that hold their intermediates. */
  public Set<String> withInternals(Collection<String> stages) {
    Set<String> all = new HashSet<>(stages);
    for (var open = new ArrayDeque<>(all); !open.isEmpty(); ) {
      for (String stage : internalStages.getOrDefault(open.remove(), Set.of())) {
        if (all.add(stage)) {
          open.add(stage);
        }
      }
    }
    return all;
  }
}
