package org.skerry.engine.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.skerry.engine.analysis.Analysis;
import org.skerry.engine.analysis.Ending;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.fit.Calibration;
import org.skerry.engine.fit.Computation;
import org.skerry.engine.fit.Computation.JobResults;
import org.skerry.engine.fit.Intervals;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.run.results.ReportInput;
import org.skerry.engine.run.results.Reviews;
import org.skerry.engine.run.results.TableBuilder;
import org.skerry.engine.run.results.TaskWarnings;
import org.skerry.engine.run.routes.JobEnd;
import org.skerry.engine.run.routes.Pass;
import org.skerry.provenance.Appendices;
import org.skerry.provenance.Lineage;
import org.skerry.provenance.Run;
import org.skerry.provenance.Table;
import org.skerry.provenance.TaskRecord;

/** Makes the record of a run from a finished pass: its table, analysis, tasks and warnings. */
final class RunAssembly {
  private final Instant started;
  private final Calibration calibration;
  private final Plan plan;
  private final Catalog catalog;
  private final TableBuilder builder;
  private final TaskCounts counts;

  RunAssembly(Instant started, Calibration calibration, Catalog catalog, TaskCounts counts) {
    this.started = started;
    this.calibration = calibration;
    this.plan = calibration.rows();
    this.catalog = catalog;
    this.builder = new TableBuilder(plan);
    this.counts = counts;
  }

  /** What has to be run for the rows: nothing, if a fit has left them without parameters. */
  Plan work() {
    return calibration.obstacle().isPresent() ? plan.of(List.of()) : plan;
  }

  /** Computes the intervals of a run, if it has any. */
  static Optional<Intervals> intervals(Calibration of, Computation computation) {
    if (of.uncertainty().isEmpty()) {
      return Optional.empty();
    }
    var builder = new TableBuilder(of.rows());
    var analysis = new Analysis(of.rows(), builder.headings());
    Intervals.RowMaker maker =
        (point, ends) -> {
          Map<String, Object> row = builder.row(point, ends);
          analysis.derive(row, point, ends);
          return row;
        };
    var intervals = new Intervals(of.rows(), of.uncertainty().get(), analysis.headings(), maker);
    intervals.compute(computation);
    return Optional.of(intervals);
  }

  /** Takes the pass over the {@link #work}, and a way to run the jobs that belong to no row. */
  Run assemble(Pass pass, FurtherPasses further) {
    var analysis = new Analysis(plan, builder.headings());
    Function<Job, Ending> ends =
        calibration
            .obstacle()
            .<Function<Job, Ending>>map(reason -> job -> new Ending(Optional.empty(), reason))
            .orElseGet(() -> further.collect(plan, pass));
    Table table = analysis.derive(builder.table(ends), ends);
    calibration
        .obstacle()
        .ifPresent(reason -> table.rows().forEach(row -> row.put(Table.STATUS, reason)));
    var lineage = new Lineage(further.records());
    Reviews.apply(catalog.reviews(), table, lineage, pass.shelf());
    List<String> doubts = new ArrayList<>(calibration.warnings());
    intervals(calibration, further)
        .ifPresent(it -> doubts.addAll(it.fill(table, TaskWarnings::ranges)));
    Appendices concluded =
        analysis.conclude(table, jobs -> further.run(plan.of(jobs), JobResults::ends));
    var tables = new LinkedHashMap<>(calibration.tables());
    tables.putAll(concluded.tables());
    var appendices = new Appendices(tables, concluded.plots(), concluded.formats());
    List<TaskRecord> tasks = new Lineage(further.records()).inOrder();
    var about =
        new Run.About(
            plan.workflow().name(),
            started,
            Instant.now(),
            Analysis.faults(appendices).isEmpty() ? status(table) : Run.FAILED,
            counts.counts(catalog::isInternal),
            Environment.describe(),
            Environment.libraries(),
            warnings(doubts, table, tasks, analysis, appendices));
    return new Run(
        about,
        plan.workflow().source(builder.resolved()),
        table,
        tasks,
        appendices,
        ReportInput.excerpts(catalog.reports(), table, lineage, pass.shelf()));
  }

  private static String status(Table table) {
    var statuses = new LinkedHashSet<Object>();
    for (Map<String, Object> row : table.rows()) {
      statuses.add(row.get(Table.STATUS));
    }
    statuses.remove(Table.OK);
    boolean partial = statuses.remove(JobEnd.NOT_COMPUTED);
    return !statuses.isEmpty() ? Run.FAILED : partial ? Run.PARTIAL : Table.OK;
  }

  private List<String> warnings(
      List<String> doubts,
      Table table,
      List<TaskRecord> tasks,
      Analysis analysis,
      Appendices appendices) {
    var warnings = new LinkedHashSet<>(plan.warnings());
    warnings.addAll(doubts);
    warnings.addAll(TaskWarnings.of(table, tasks));
    long reused = tasks.stream().filter(TaskRecord::isReused).count();
    if (reused > 0) {
      warnings.add(
          "--reuse-from took over "
              + Amounts.count(reused, "result")
              + " that other code computed");
    }
    warnings.addAll(Analysis.warnings(appendices));
    warnings.addAll(analysis.warningsOfPlots());
    return List.copyOf(warnings);
  }
}
