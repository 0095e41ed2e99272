package org.skerry.engine.run;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.skerry.engine.analysis.Analysis;
import org.skerry.engine.analysis.Ending;
import org.skerry.engine.catalog.Catalog;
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
  private final Instant started = Instant.now();
  private final Plan plan;
  private final Catalog catalog;
  private final TableBuilder builder;
  private final TaskCounts counts;

  /** Make it as the run begins, since it notes the time. */
  RunAssembly(Plan plan, Catalog catalog, TaskCounts counts) {
    this.plan = plan;
    this.catalog = catalog;
    this.builder = new TableBuilder(plan);
    this.counts = counts;
  }

  /** Takes the pass over the plan, and a way to run the further jobs that the analysis needs. */
  Run assemble(Pass pass, Function<Plan, Pass> runFurther) {
    var records = new LinkedHashMap<String, TaskRecord>();
    var analysis = new Analysis(plan, builder.headings());
    Function<Job, Ending> ends = collect(plan, pass, records);
    Table table = analysis.derive(builder.table(ends), ends);
    var lineage = new Lineage(records.values());
    Reviews.apply(catalog.reviews(), table, lineage, pass.shelf());
    Appendices appendices =
        analysis.conclude(
            table,
            jobs -> {
              Plan further = plan.of(jobs);
              return collect(further, runFurther.apply(further), records);
            });
    List<TaskRecord> tasks = new Lineage(records.values()).inOrder();
    var about =
        new Run.About(
            plan.workflow().name(),
            started,
            Instant.now(),
            Analysis.faults(appendices).isEmpty() ? status(table) : Run.FAILED,
            counts.counts(catalog::isInternal),
            Environment.describe(),
            Environment.libraries(),
            warnings(table, tasks, analysis, appendices));
    return new Run(
        about,
        plan.workflow().source(builder.resolved()),
        table,
        tasks,
        appendices,
        ReportInput.excerpts(catalog.reports(), table, lineage, pass.shelf()));
  }

  /** Adds the records behind a plan's jobs, and tells how each job ended. */
  private static Function<Job, Ending> collect(
      Plan plan, Pass pass, Map<String, TaskRecord> records) {
    for (Job job : plan.jobs()) {
      JobEnd end = pass.endOf(job);
      end.support().forEach(it -> records.putIfAbsent(it.id(), it));
      end.record().ifPresent(it -> records.putIfAbsent(it.id(), it));
    }
    return job -> new Ending(pass.endOf(job).record(), pass.endOf(job).reason());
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
      Table table, List<TaskRecord> tasks, Analysis analysis, Appendices appendices) {
    var warnings = new LinkedHashSet<>(plan.warnings());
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
