package org.skerry.engine.fit;

import java.util.Optional;
import java.util.function.Function;
import org.skerry.api.Artifact;
import org.skerry.api.Internal;
import org.skerry.engine.analysis.Ending;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.provenance.TaskRecord;

/** Runs the jobs of a fit or of intervals, and makes their tasks part of the run. */
@Internal
public interface Computation {
  /** Runs a plan, and returns what {@code reader} makes of its results. */
  <T> T run(Plan plan, Function<JobResults, T> reader);

  /**
   * How the jobs of a plan ended.
   *
   * @param unfinished if only stored results may be used and some are missing, the reason that
   *     those jobs give
   */
  @Internal
  record JobResults(
      Function<Job, Ending> ends,
      Function<TaskRecord, Artifact> artifacts,
      Optional<String> unfinished) {}
}
