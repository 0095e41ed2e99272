package org.skerry.engine.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.skerry.engine.plan.Job;

/** How far a run has come, for any thread to look at. Jobs weigh as much as their expected time. */
public final class Progress {

  /**
   * The state at one moment.
   *
   * @param fraction of the work that was not found in the store
   * @param running the stages at work
   */
  public record Snapshot(
      int ended, int total, double fraction, OptionalDouble secondsLeft, List<String> running) {}

  private final Map<Job, DoubleSupplier> running = new LinkedHashMap<>();
  private Set<Job> planned = Set.of();
  private int ended;
  private double work;
  private double workDone;
  private long start;

  public synchronized Snapshot snapshot() {
    double done = workDone;
    for (var job : running.entrySet()) {
      done +=
          planned.contains(job.getKey()) ? weight(job.getKey()) * job.getValue().getAsDouble() : 0;
    }
    double fraction = ended == planned.size() ? 1 : Math.min(1, done / work);
    double elapsed = (System.nanoTime() - start) / 1e9;
    return new Snapshot(
        ended,
        planned.size(),
        fraction,
        fraction > 0.002 && elapsed > 0.5
            ? OptionalDouble.of(elapsed * (1 - fraction) / fraction)
            : OptionalDouble.empty(),
        running.keySet().stream()
            .filter(job -> !job.stage().internal())
            .map(job -> job.stage().name())
            .distinct()
            .toList());
  }

  synchronized void begin(List<Job> jobs) {
    planned = Set.copyOf(jobs);
    ended = 0;
    work = jobs.stream().mapToDouble(Progress::weight).sum();
    workDone = 0;
    start = System.nanoTime();
  }

  /** Notes a running job, and returns what ends it. */
  synchronized Runnable started(Job job, DoubleSupplier fraction) {
    running.put(job, fraction);
    return () -> stopped(job);
  }

  private synchronized void stopped(Job job) {
    running.remove(job);
    workDone += planned.contains(job) ? weight(job) : 0;
  }

  synchronized void ended(Job job, Outcome outcome) {
    ended++;
    if (outcome == Outcome.CACHED || outcome == Outcome.SKIPPED) {
      work -= weight(job);
    }
  }

  private static double weight(Job job) {
    return Math.max(1e-3, Math.min(1e9, job.cost().seconds()));
  }
}
