package org.skerry.engine.plan;

import java.util.List;
import java.util.Map;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.workflow.Case;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Workflow;

/** Plans points that a plan does not have, with that plan's choice of plugins. */
@Internal
public final class FurtherPoints {
  private final Workflow workflow;
  private final Map<Parameter<?>, String> substitutes;
  private final Planner planner;
  private int count;

  /** The points of one instance share their jobs. */
  public FurtherPoints(Plan plan) {
    workflow = plan.workflow();
    substitutes = plan.basis.substitutes();
    planner = new Planner(plan.basis.catalog());
  }

  public Catalog catalog() {
    return planner.catalog;
  }

  /** The plan of the whole workflow, with other cases in place of its own. */
  public Plan rows(List<Case> cases) {
    return Planner.plan(workflow, cases, planner.catalog, substitutes);
  }

  /** A point with the stages of a case, and with the references of the derived columns. */
  public Plan.Point row(Case of, Map<String, Node> typed) {
    Plan.Point point = point(of, typed);
    workflow.derived().forEach(derived -> Planner.addReference(point, derived));
    return point;
  }

  /** A point with the stages of a case. */
  public Plan.Point point(Case of, Map<String, Node> typed) {
    planner.checkRoom(of, ++count);
    return planner.point(of, planner.pool.compact(typed), workflow, substitutes);
  }

  /** The plan of some of these points. */
  public Plan plan(List<Plan.Point> points) {
    return planner.plan(workflow, points, List.of(), substitutes);
  }
}
