package org.skerry.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.run.cache.Cache;
import org.skerry.engine.workflow.WorkflowException;
import org.skerry.provenance.Recipe;
import org.skerry.provenance.Reference;

/**
 * What a run would find in the store, and what it would have to do.
 *
 * @param notes on work that cannot be foreseen
 */
public record Forecast(List<Entry> entries, List<String> notes) {
  public Forecast(List<Entry> entries) {
    this(entries, List.of());
  }

  /**
   * What would become of one job.
   *
   * @param cause why the stored result will not do, if there is one
   */
  public record Entry(Job job, Outcome outcome, Optional<String> cause) {}

  /** For several plans, each of which may have a job of its own for one task. */
  static Forecast of(List<Plan> plans, List<String> notes, Cache cache) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    Set<Job> jobs = new LinkedHashSet<>();
    plans.forEach(plan -> jobs.addAll(plan.jobs()));
    of(List.copyOf(jobs), cache).entries.forEach(it -> entries.putIfAbsent(it.job.outline(), it));
    return new Forecast(List.copyOf(entries.values()), notes);
  }

  static Forecast of(List<Job> jobs, Cache cache) {
    Map<Job, Reference> results = new HashMap<>();
    var entries = new ArrayList<Entry>();
    for (Job job : jobs) {
      Optional<Recipe> recipe =
          results.keySet().containsAll(job.inputs())
              ? Optional.of(job.recipe(job.inputs().stream().map(results::get).toList()))
              : Optional.empty();
      Optional<Cache.Hit> stored = recipe.flatMap(cache::find);
      Optional<Cache.Hit> hit = stored.or(() -> recipe.flatMap(cache::findReusable));
      hit.map(Cache.Hit::record)
          .or(() -> recipe.flatMap(cache::findForced))
          .ifPresent(it -> results.put(job, it.reference()));
      Optional<String> cause =
          cache.isForced(job.stage().name())
              ? Optional.of("--rerun asks for it")
              : recipe.filter(it -> cache.wasDamaged(it.key())).map(it -> "its file is damaged");
      Outcome outcome =
          stored.isPresent() ? Outcome.CACHED : hit.isPresent() ? Outcome.REUSED : Outcome.COMPUTED;
      entries.add(new Entry(job, outcome, cause));
    }
    return new Forecast(entries);
  }

  /** Why the run would be refused, if it would. */
  public Optional<String> misfit(long memory) {
    try {
      MemoryCheck.check(toCompute(), memory);
      return Optional.empty();
    } catch (WorkflowException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  public List<Job> toCompute() {
    return entries.stream().filter(it -> it.outcome == Outcome.COMPUTED).map(Entry::job).toList();
  }
}
