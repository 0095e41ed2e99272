package org.skerry.engine.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.skerry.engine.analysis.Ending;
import org.skerry.engine.fit.Computation;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.run.routes.JobEnd;
import org.skerry.engine.run.routes.Pass;
import org.skerry.provenance.TaskRecord;

/** Runs the jobs that belong to no row, and collects the records of all passes of a run. */
final class FurtherPasses implements Computation {
  private final BiFunction<Plan, Integer, Pass> passes;
  private final Map<String, TaskRecord> records = new LinkedHashMap<>();
  private final List<Plan> plans = new ArrayList<>();
  private int slots;

  /** Takes a way to run a plan with so many tasks side by side, and the most of those. */
  FurtherPasses(BiFunction<Plan, Integer, Pass> passes, int slots) {
    this.passes = passes;
    this.slots = slots;
  }

  /** A copy with the records so far, for an attempt that may be given up. */
  FurtherPasses fork() {
    var copy = new FurtherPasses(passes, slots);
    copy.records.putAll(records);
    return copy;
  }

  Collection<TaskRecord> records() {
    return records.values();
  }

  /** Every plan that was asked for. */
  List<Plan> plans() {
    return plans;
  }

  /** Like the rows, a plan gets another pass if a file is damaged or the heap runs out. */
  @Override
  public <T> T run(Plan plan, Function<JobResults, T> reader) {
    plans.add(plan);
    for (int count = 1; ; count++) {
      Pass pass = passes.apply(plan, slots);
      boolean mayRepeat = count < Runner.MOST_PASSES;
      if (pass.ranOutOfMemory() && slots > 1) {
        slots = 1;
      } else if (!pass.metDamage() || !mayRepeat) {
        Function<Job, Ending> ends = collect(plan, pass);
        Optional<String> unfinished =
            plan.jobs().stream()
                .map(it -> pass.endOf(it).reason())
                .filter(JobEnd.NOT_COMPUTED::equals)
                .findAny();
        try {
          return reader.apply(new JobResults(ends, pass.shelf()::of, unfinished));
        } catch (RuntimeException e) {
          if (!pass.metDamage() || !mayRepeat) {
            throw e;
          }
        }
      }
    }
  }

  /** Adds the records behind a plan's jobs, and tells how each job ended. */
  Function<Job, Ending> collect(Plan plan, Pass pass) {
    for (Job job : plan.jobs()) {
      JobEnd end = pass.endOf(job);
      end.support().forEach(it -> records.putIfAbsent(it.id(), it));
      end.record().ifPresent(it -> records.putIfAbsent(it.id(), it));
    }
    return job -> new Ending(pass.endOf(job).record(), pass.endOf(job).reason());
  }
}
