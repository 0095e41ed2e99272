package org.skerry.engine.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.skerry.api.Changes;
import org.skerry.api.Parameter;
import org.skerry.api.SweepWarning;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.workflow.Case;
import org.skerry.engine.workflow.Derived;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Place;
import org.skerry.engine.workflow.Workflow;
import org.skerry.engine.workflow.WorkflowException;

/** Plans every point of a workflow. It stays at hand for the subtasks of running tasks. */
public final class Planner {
  /**
   * A task may hold any amount of memory, so later ones are planned again when their turn comes.
   */
  private static final int TASKS_KEPT = 1000;

  final Catalog catalog;
  final ValuePool pool = new ValuePool();

  private final Map<Job.Identity, Job> known = new HashMap<>();
  private final Map<String, Set<String>> internalStages = new HashMap<>();
  private final Map<String, Object> defaults = new HashMap<>();
  private final Set<String> stages = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Object, SweepWarning<?>> sweepWarnings = new LinkedHashMap<>();

  /** Whether all points are planned. A job that comes later is a subtask, and runs at once. */
  private boolean finished;

  Planner(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * Plans a workflow, without computing or storing anything.
   *
   * @throws WorkflowException if a plugin objects to a point
   */
  public static Plan plan(Workflow workflow, Catalog catalog) {
    return plan(workflow, catalog, Map.of());
  }

  /** Plans the same points, with some stages computed by other plugins: those given, by stage. */
  public static Plan plan(Workflow workflow, Catalog catalog, Map<String, String> plugins) {
    Map<Parameter<?>, String> substitutes = new HashMap<>();
    plugins.forEach((stage, plugin) -> substitutes.put(catalog.slot(stage).choice(), plugin));
    return plan(workflow, workflow.cases(), catalog, substitutes);
  }

  static Plan plan(
      Workflow workflow, List<Case> cases, Catalog catalog, Map<Parameter<?>, String> substitutes) {
    var planner = new Planner(catalog);
    workflow.warnings().forEach(planner::warn);
    var points = new ArrayList<Plan.Point>();
    var sources = new ArrayList<Plan.Source>();
    for (Case it : cases) {
      Set<Map<String, Reading>> seen = new HashSet<>();
      it.forEachPoint(
          typed -> {
            var source = new Plan.Source(it, planner.pool.compact(typed));
            Plan.Point point = planner.point(it, source.typed(), workflow, substitutes);
            workflow.derived().forEach(derived -> addReference(point, derived));
            if (seen.add(point.read())) {
              points.add(point);
              sources.add(source);
            }
            planner.checkRoom(it, points.size());
          });
    }
    Set<String> read = new HashSet<>();
    points.forEach(point -> point.read().forEach((key, value) -> read.add(key)));
    workflow.fit().ifPresent(fit -> fit.vary().forEach(it -> read.add(it.number().key())));
    workflow
        .given()
        .forEach(
            (key, place) -> {
              if (!read.contains(key) && !workflow.onlyFits()) {
                planner.warn(place + ": no point reads " + key + ", so it has no effect");
              }
            });
    synchronized (planner) {
      planner.finished = true;
      planner.sweepWarnings.values().forEach(it -> it.text().ifPresent(planner::warn));
      return planner.plan(workflow, points, sources, substitutes);
    }
  }

  synchronized Plan plan(
      Workflow workflow,
      List<Plan.Point> points,
      List<Plan.Source> sources,
      Map<Parameter<?>, String> substitutes) {
    return new Plan(
        new Plan.Basis(workflow, catalog, substitutes),
        points,
        sources,
        List.copyOf(stages),
        internalStages,
        List.copyOf(warnings));
  }

  /** Near the end of its heap a JVM crawls for minutes before it gives up. */
  synchronized void checkRoom(Case of, int points) {
    long heap = Runtime.getRuntime().maxMemory();
    if (HeapBudget.of(known.size(), points) > heap) {
      throw of.place()
          .error(
              "the sweeps pass the limit of about %s points that a heap of %s MB can keep track of"
                  .formatted(points, heap / 1_000_000),
              "split the workflow, or give it more memory (JAVA_OPTS=-Xmx... sets the heap)");
    }
  }

  Plan.Point point(
      Case of, Map<String, Node> typed, Workflow workflow, Map<Parameter<?>, String> substitutes) {
    var values = new GridPoint(typed, workflow.values(), substitutes, this::warn);
    var scope = new PointScope(this, values, of.place());
    var needed = new LinkedHashSet<Job>();
    for (String stage : of.stages().keySet()) {
      Job job = listed(scope, stage, of);
      if (job.absence().isPresent()) {
        warn(stage + " has no result at some points: " + job.absence().get());
        needed.add(job);
      } else {
        job.addTo(needed);
      }
    }
    checkDefaults(values.read(), typed, of);
    values.compact(pool);
    var own = new LinkedHashMap<String, Job>();
    for (Job job : needed) {
      if (scope.isOwn(job) && !job.stage().internal()) {
        own.put(job.stage().name(), job);
      }
    }
    Neighbours neighbours =
        (stage, changes) -> {
          Map<String, Node> changed = new HashMap<>(typed);
          changed.putAll(changes);
          changes.forEach(
              (key, node) -> {
                if (node.isNull()) {
                  changed.remove(key);
                }
              });
          var there = new GridPoint(changed, workflow.values(), substitutes, this::warn);
          Job job = listed(new PointScope(this, there, of.place()), stage, of);
          checkDefaults(there.read(), changed, of);
          there.compact(pool);
          return job;
        };
    return new Plan.Point(
        of.name(), values.read(), List.copyOf(own.values()), new LinkedHashMap<>(), neighbours);
  }

  /** A reference counts as a row, since it is compared with one. */
  private synchronized void checkDefaults(
      Map<String, Reading> read, Map<String, Node> typed, Case of) {
    read.forEach(
        (key, reading) -> {
          if (reading.parameter().hasOneDefaultPerRun() && !typed.containsKey(key)) {
            Object first = defaults.computeIfAbsent(key, it -> reading.value());
            if (!first.equals(reading.value())) {
              throw of.place()
                  .error(
                      "%s would default to %s in some rows and to %s in others"
                          .formatted(key, first, reading.value()),
                      "say which you mean, by '%s:' under 'parameters:' or in each case"
                          .formatted(key));
            }
          }
        });
  }

  static void addReference(Plan.Point point, Derived derived) {
    try {
      point
          .writerOf(derived.of().text("of"))
          .map(own -> point.neighbours().job(own.stage().name(), derived.changes()))
          .filter(job -> job.absence().isEmpty())
          .ifPresent(job -> point.references().put(derived.name(), job));
    } catch (WorkflowException e) {
      throw e.place().error("at the reference of " + derived.name() + ", " + e.fault(), e.cure());
    }
  }

  private static Job listed(PointScope scope, String stage, Case of) {
    try {
      return scope.job(stage, Changes.none());
    } catch (WorkflowException e) {
      throw of.name().isEmpty()
          ? e
          : e.place().error("in the case '" + of.name() + "', " + e.fault(), e.cure());
    }
  }

  synchronized List<String> stages() {
    return List.copyOf(stages);
  }

  /** The one job for all answers with this identity. */
  synchronized Job intern(PlanningCall.Answer answer, Place place, JobSite site) {
    stages.add(answer.identity().stage());
    Job job = known.get(answer.identity());
    if (job == null) {
      job = new Job(answer, place, site, known.size() < TASKS_KEPT || finished);
      known.put(job.identity(), job);
    }
    return job;
  }

  synchronized void noteUse(String stage, Job used) {
    if (used.stage().internal()) {
      internalStages.computeIfAbsent(stage, it -> new HashSet<>()).add(used.stage().name());
    }
  }

  synchronized void collect(SweepWarning<?> warning) {
    sweepWarnings.merge(warning.topic(), warning, (first, later) -> first.and(later));
  }

  synchronized void warn(String message) {
    warnings.add(message);
  }
}
