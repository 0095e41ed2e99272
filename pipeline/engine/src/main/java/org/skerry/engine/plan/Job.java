package org.skerry.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Cost;
import org.skerry.api.Internal;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.engine.catalog.Code;
import org.skerry.engine.workflow.Place;
import org.skerry.provenance.Json;
import org.skerry.provenance.Recipe;
import org.skerry.provenance.Reference;
import org.skerry.provenance.Sha256;

/**
 * A planned task. Its key is known only once its inputs have results. All points that agree on what
 * it reads share one job.
 */
public final class Job {
  /** A result below this size is not worth keeping account of. */
  private static final long BULKY = 1 << 20;

  /**
   * All that tells one job from another.
   *
   * @param code by {@code stage/plugin}, for itself, its components and its subtasks
   * @param plans the {@link #outline} of each example of a subtask
   */
  record Identity(
      String stage,
      String plugin,
      Map<String, Code> code,
      Map<String, Recipe.Setting> settings,
      List<Job> inputs,
      List<String> plans) {

    Identity compact(ValuePool pool) {
      return new Identity(
          stage,
          plugin,
          pool.shared(code),
          pool.compact(settings),
          List.copyOf(inputs),
          List.copyOf(plans));
    }
  }

  private final Identity identity;
  private final Stage<?> stage;
  private final @Nullable Task<?> task;
  private final Cost cost;
  private final Place place;
  private final JobSite site;
  private final Optional<String> absence;
  private final List<Job> bulkyAncestors;
  private @Nullable String outline;

  /** Unless it keeps its task, it has the plugin plan that again when it is needed. */
  Job(PlanningCall.Answer answer, Place place, JobSite site, boolean keepsTask) {
    this.site = site;
    this.identity = answer.identity().compact(site.planner().pool);
    this.stage = answer.stage();
    this.task = keepsTask ? answer.task() : null;
    this.cost = site.planner().pool.shared(answer.cost());
    this.place = place;
    Optional<String> reason =
        answer.task() instanceof Task.Absent<?> it ? Optional.of(it.reason()) : Optional.empty();
    Set<Job> bulky = new LinkedHashSet<>();
    for (Job input : identity.inputs) {
      reason = reason.or(input::absence);
      if (!input.cost.isSelfContained()) {
        bulky.addAll(input.bulkyAncestors);
      }
      if (input.cost.disk() >= BULKY) {
        bulky.add(input);
      }
    }
    this.absence = reason;
    this.bulkyAncestors = List.copyOf(bulky);
  }

  Identity identity() {
    return identity;
  }

  public Stage<?> stage() {
    return stage;
  }

  public String plugin() {
    return identity.plugin;
  }

  public Task<?> task() {
    return task == null ? site.task(identity) : task;
  }

  public Cost cost() {
    return cost;
  }

  /** The line to show if this job is refused. */
  public Place place() {
    return place;
  }

  public boolean hasSubtasks() {
    return !identity.plans.isEmpty();
  }

  public Transcript transcript() {
    return site.transcript(identity.stage);
  }

  public List<Job> inputs() {
    return identity.inputs;
  }

  /** Why it has no result, if that is known from the start. */
  public Optional<String> absence() {
    return absence;
  }

  /** The large results behind it, which it may reach through its inputs and their links. */
  public List<Job> bulkyAncestors() {
    return bulkyAncestors;
  }

  /** The heap that it needs when it runs alone. */
  public double footprint() {
    return cost.memory() + bulkyAncestors.stream().mapToDouble(it -> (double) it.cost.disk()).sum();
  }

  public List<String> libraries() {
    return identity.code.values().stream()
        .flatMap(code -> code.libraries().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Its recipe, given the results of its inputs. */
  public Recipe recipe(List<Reference> inputs) {
    var digests = new TreeMap<String, String>();
    identity.code.forEach((name, code) -> digests.put(name, code.digest()));
    return new Recipe(stage.name(), plugin(), digests, identity.settings, inputs, identity.plans);
  }

  /** Adds the jobs behind this one to a set, each after its inputs, and then this one. */
  public void addTo(Set<Job> jobs) {
    if (!jobs.contains(this)) {
      inputs().forEach(input -> input.addTo(jobs));
      jobs.add(this);
    }
  }

  /** The parameters of this job and of those behind it. */
  public Map<String, Recipe.Setting> allSettings() {
    var all = new TreeMap<String, Recipe.Setting>();
    lineage().forEach(job -> all.putAll(job.identity.settings));
    return all;
  }

  Map<String, Code> allCode() {
    var all = new TreeMap<String, Code>();
    lineage().forEach(job -> all.putAll(job.identity.code));
    return all;
  }

  /** A digest of the plugins and parameters of this job and of those behind it, without code. */
  @Internal
  public synchronized String outline() {
    if (outline == null) {
      var parts = new ArrayList<>(List.of(recipe(List.of()).keyWithoutCode()));
      inputs().forEach(input -> parts.add(input.outline()));
      outline = Sha256.of(Json.compact(parts));
    }
    return outline;
  }

  private Set<Job> lineage() {
    var jobs = new LinkedHashSet<Job>();
    addTo(jobs);
    return jobs;
  }

  @Override
  public String toString() {
    return stage.name();
  }
}
