package org.skerry.engine.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.provenance.Table.Heading;

/** One entry under {@code derived}. */
sealed interface DerivedColumn permits RelativeColumn, FormulaColumn {

  /** That of the value, and those that go with it. */
  List<Heading> headings();

  void fill(Map<String, Object> row, Plan.Point point, Function<Job, Ending> ends);
}
