package org.skerry.engine.run;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.skerry.engine.plan.Job;
import org.skerry.engine.run.routes.JobEnd;
import org.skerry.engine.run.routes.JobListener;
import org.skerry.provenance.TaskRecord;

/** Keeps the progress and the counts of a run up to date. */
record RunMonitor(Progress progress, TaskCounts counts) implements JobListener {
  @Override
  public void begin(List<Job> planned) {
    progress.begin(planned);
  }

  @Override
  public Runnable started(Job job, DoubleSupplier fractionDone) {
    return progress.started(job, fractionDone);
  }

  @Override
  public void ended(Job job, JobEnd end, boolean isSubtask) {
    Outcome outcome =
        switch (end.kind()) {
          case COMPUTED -> Outcome.COMPUTED;
          case REUSED -> Outcome.REUSED;
          case CACHED -> Outcome.CACHED;
          case FAILED -> Outcome.FAILED;
          case SKIPPED -> Outcome.SKIPPED;
        };
    counts.count(job, end, outcome);
    if (!isSubtask) {
      progress.ended(job, outcome);
    }
  }

  @Override
  public void computedElsewhere(TaskRecord subtask) {
    counts.count(subtask, Outcome.COMPUTED);
  }
}
