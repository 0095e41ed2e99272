package org.skerry.engine.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.engine.analysis.Ending;
import org.skerry.engine.fit.Calibration.Uncertainty;
import org.skerry.engine.fit.Computation.JobResults;
import org.skerry.engine.fit.ShiftedRow.Request;
import org.skerry.engine.plan.FurtherPoints;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.WorkflowException;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;

/** Fills the interval columns. In each round, all rows have their shifted points computed. */
@Internal
public final class Intervals {
  private final RowMaker maker;
  private final FurtherPoints points;
  private final List<ShiftedRow> rows;
  private Optional<String> unfinished = Optional.empty();

  /** Gives the cells of a point whose jobs have ended, with the derived ones. */
  @Internal
  public interface RowMaker
      extends BiFunction<Plan.Point, Function<Job, Ending>, Map<String, Object>> {}

  /** Prepares for the table of a plan, which has these headings. */
  public Intervals(Plan plan, Uncertainty uncertainty, List<Heading> headings, RowMaker maker) {
    this.maker = maker;
    points = new FurtherPoints(plan);
    List<Column> columns = headings.stream().map(Heading::column).toList();
    List<ShiftedRow.Subject> subjects =
        columns.stream()
            .filter(it -> it.kind() == Column.Kind.INTERVAL_LOW)
            .map(it -> ShiftedRow.Subject.among(columns, it.subject()))
            .toList();
    rows =
        IntStream.range(0, plan.points().size())
            .mapToObj(
                row ->
                    new ShiftedRow(
                        plan.sources().get(row),
                        plan.points().get(row),
                        uncertainty.numbers(),
                        uncertainty.errors().apply(row),
                        subjects))
            .toList();
  }

  /** Computes until every interval is known, or known to be out of reach. */
  public void compute(Computation computation) {
    for (List<Request> round = requests(); !round.isEmpty(); round = requests()) {
      Map<Request, Plan.Point> planned = new LinkedHashMap<>();
      for (Request it : round) {
        try {
          planned.put(it, points.row(it.of(), it.typed()));
        } catch (WorkflowException refused) {
          it.answer().accept(Map.of(Table.STATUS, refused.fault()));
        }
      }
      JobResults results = computation.run(points.plan(List.copyOf(planned.values())), it -> it);
      unfinished = unfinished.or(results::unfinished);
      planned.forEach(
          (request, point) -> request.answer().accept(maker.apply(point, results.ends())));
    }
  }

  /** Whether a point was left out, since only stored results may be used. */
  public boolean isUnfinished() {
    return unfinished.isPresent();
  }

  /** Enters the intervals in the plan's table, and returns what is doubtful about them. */
  public List<String> fill(Table table, Function<BitSet, String> rowNames) {
    Map<String, BitSet> doubts = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      table.rows().get(row).putAll(rows.get(row).cells());
      if (unfinished.filter(rows.get(row)::lacksFor).isPresent()) {
        table.rows().get(row).replace(Table.STATUS, Table.OK, unfinished.orElseThrow());
        continue;
      }
      for (String doubt : rows.get(row).doubts()) {
        doubts.computeIfAbsent(doubt, it -> new BitSet()).set(row);
      }
    }
    List<String> warnings = new ArrayList<>();
    doubts.forEach((doubt, where) -> warnings.add("in " + rowNames.apply(where) + ": " + doubt));
    return warnings;
  }

  private List<Request> requests() {
    return rows.stream().flatMap(it -> it.advance().stream()).toList();
  }
}
