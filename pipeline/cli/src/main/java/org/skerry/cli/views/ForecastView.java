package org.skerry.cli.views;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.skerry.api.Internal;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.Forecast;
import org.skerry.engine.run.Outcome;
import org.skerry.engine.run.Precedents;
import org.skerry.provenance.Json;
import org.skerry.provenance.Store;

/** What {@code run --dry-run} prints. */
@Internal
public final class ForecastView {
  private static final int MOST_CAUSES = 6;

  private final Plan plan;
  private final Forecast forecast;
  private final Map<Job, String> causes = new LinkedHashMap<>();
  private final List<String> warnings;

  public ForecastView(Plan plan, Forecast forecast, Store store, long memory) throws IOException {
    this.plan = plan;
    this.forecast = forecast;
    this.warnings = new ArrayList<>(plan.warnings());
    warnings.addAll(forecast.notes());
    forecast.misfit(memory).ifPresent(it -> warnings.add("the run would be refused here: " + it));
    if (!forecast.toCompute().isEmpty()) {
      var precedents = new Precedents(store, plan.workflow().name());
      for (Forecast.Entry entry : forecast.entries()) {
        if (entry.outcome() == Outcome.COMPUTED) {
          causes.put(entry.job(), entry.cause().orElseGet(() -> precedents.explain(entry.job())));
        }
      }
    }
  }

  public List<String> warnings() {
    return warnings;
  }

  public void print(Terminal terminal) {
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("STAGE", "STORED", "TO COMPUTE", "TIME", "DISK", "WHY"));
    forecast.entries().stream()
        .map(it -> it.job().toString())
        .distinct()
        .forEach(stage -> addRows(stage, rows));
    Text.aligned("", rows).forEach(terminal::print);
    terminal.print("");
    List<Job> all = List.copyOf(causes.keySet());
    String points = Amounts.count(plan.points().size(), "point");
    terminal.print(
        all.isEmpty()
            ? points + ", nothing to compute"
            : "%s, %s to compute: roughly %s on one core, %s of disk and %s of memory"
                .formatted(
                    points,
                    Amounts.count(all.size(), "task"),
                    Amounts.seconds(seconds(all)),
                    Amounts.bytes(disk(all)),
                    Amounts.bytes(memory(all))));
  }

  private void addRows(String stage, List<List<String>> rows) {
    Map<String, List<Job>> byCause = new LinkedHashMap<>();
    causes.forEach(
        (job, cause) -> {
          if (job.stage().name().equals(stage)) {
            boolean room = byCause.size() < MOST_CAUSES || byCause.containsKey(cause);
            byCause
                .computeIfAbsent(
                    room ? cause : "other causes; --json lists them", it -> new ArrayList<>())
                .add(job);
          }
        });
    long reused = counts(Outcome.REUSED).getOrDefault(stage, 0L);
    String stored =
        counts(Outcome.CACHED).getOrDefault(stage, 0L)
            + (reused > 0 ? " + " + reused + " reused" : "");
    if (byCause.isEmpty()) {
      rows.add(List.of(stage, stored, "0"));
    }
    boolean first = true;
    for (Map.Entry<String, List<Job>> group : byCause.entrySet()) {
      List<Job> jobs = group.getValue();
      rows.add(
          List.of(
              first ? stage : "",
              first ? stored : "",
              String.valueOf(jobs.size()),
              Amounts.seconds(seconds(jobs)),
              Amounts.bytes(disk(jobs)),
              group.getKey()));
      first = false;
    }
  }

  public Map<String, Object> toJson() {
    List<Job> all = List.copyOf(causes.keySet());
    Map<String, Object> json =
        Json.object(
            "name", plan.workflow().name(), "dry_run", true, "points", plan.points().size());
    for (Outcome outcome :
        List.of(Outcome.COMPUTED, Outcome.CACHED, Outcome.REUSED, Outcome.FAILED)) {
      json.put(outcome.label(), counts(outcome));
    }
    json.putAll(
        Json.object(
            "seconds", seconds(all), "disk", (long) disk(all), "memory", (long) memory(all)));
    json.put("warnings", warnings);
    json.put("tasks", all.stream().map(this::toJson).toList());
    return json;
  }

  private Map<String, Object> toJson(Job job) {
    var parameters = new TreeMap<String, Object>();
    job.allSettings().forEach((name, setting) -> parameters.put(name, setting.value()));
    Map<String, Object> json = Json.object("stage", job.stage().name(), "plugin", job.plugin());
    json.putAll(Json.object("parameters", parameters, "why", causes.getOrDefault(job, "")));
    return json;
  }

  private Map<String, Long> counts(Outcome outcome) {
    var counts = new TreeMap<String, Long>();
    forecast.entries().stream()
        .filter(it -> it.outcome() == outcome)
        .forEach(it -> counts.merge(it.job().stage().name(), 1L, Long::sum));
    return counts;
  }

  private static double seconds(List<Job> jobs) {
    return jobs.stream().mapToDouble(job -> job.cost().seconds()).sum();
  }

  private static double disk(List<Job> jobs) {
    return jobs.stream().mapToDouble(job -> (double) job.cost().disk()).sum();
  }

  private static double memory(List<Job> jobs) {
    return jobs.stream().mapToDouble(Job::footprint).max().orElse(0);
  }
}
