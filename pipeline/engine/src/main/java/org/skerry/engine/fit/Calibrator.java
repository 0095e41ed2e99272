package org.skerry.engine.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Internal;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;

/** Settles the values and the errors of a plan's parameters, by its fit or as they are given. */
@Internal
public final class Calibrator {
  private final Plan plan;
  private final Optional<Fit> fit;
  private final Optional<Calibration.Uncertainty> given;

  /**
   * Reads the data, and computes nothing yet.
   *
   * @throws org.skerry.engine.workflow.WorkflowException if they or the request are wrong
   */
  public Calibrator(Plan plan) {
    this.plan = plan;
    fit = plan.workflow().fit().map(request -> new Fit(plan, request));
    given = GivenErrors.of(plan);
  }

  /** The jobs of a fit's first evaluation. All later ones cost the same. */
  public List<Job> firstJobs() {
    return fit.map(Fit::firstJobs).orElse(List.of());
  }

  public Calibration run(Computation computation) {
    return fit.map(it -> it.run(computation))
        .orElseGet(() -> new Calibration(plan, Optional.empty(), Map.of(), List.of(), given));
  }
}
