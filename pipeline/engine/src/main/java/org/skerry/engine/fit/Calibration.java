package org.skerry.engine.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.skerry.api.Internal;
import org.skerry.engine.fit.numerics.ErrorEllipsoid;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.ModelNumber;
import org.skerry.provenance.Table;

/**
 * What is known of a workflow's parameters before its rows are computed.
 *
 * @param rows their plan, at the fitted values if there are any
 * @param obstacle why they cannot be computed, if a fit has failed
 * @param tables the appendices that describe the fit
 * @param uncertainty empty if the parameters are taken as exact
 */
@Internal
public record Calibration(
    Plan rows,
    Optional<String> obstacle,
    Map<String, Table> tables,
    List<String> warnings,
    Optional<Uncertainty> uncertainty) {
  /** The numbers that are uncertain, and their errors at each row by its index. */
  @Internal
  public record Uncertainty(List<ModelNumber> numbers, IntFunction<ErrorEllipsoid> errors) {}
}
