package org.skerry.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.plan.Planner;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.Options;
import org.skerry.engine.run.Runner;
import org.skerry.engine.workflow.Names;
import org.skerry.engine.workflow.Place;
import org.skerry.engine.workflow.Workflow;
import org.skerry.provenance.Json;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.Store;
import org.skerry.provenance.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Compute what the store lacks of a workflow, and write its table and report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RunCommand extends Subcommand {
  private static final int MOST_FAULTS_SHOWN = 10;

  enum Executor {
    LOCAL
  }

  @Parameters(paramLabel = "WORKFLOW", description = "A YAML file.")
  private Path file;

  @Option(
      names = "--set",
      order = 1,
      paramLabel = "KEY=VALUE",
      description = "Change the workflow: a path and a YAML value, as in parameters.size=12.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--out",
      order = 2,
      paramLabel = "DIR",
      description = "Where results.csv, results.h5 and report.html go (default: results/NAME).")
  private @Nullable Path out;

  @Option(
      names = "--rerun",
      order = 3,
      paramLabel = "STAGE",
      description = "Compute this stage even where it is stored.")
  private List<String> rerun = new ArrayList<>();

  @Option(
      names = "--dry-run",
      order = 4,
      description = "Say what would be computed, why, and at what cost.")
  private boolean dryRun;

  @Option(
      names = "--cached-only",
      order = 5,
      description = "Compute nothing, and write the table and report of what is finished.")
  private boolean cachedOnly;

  @Option(
      names = "--reuse-from",
      order = 6,
      paramLabel = "RUN",
      description = "Take over this run's results where only the code differs, and record that.")
  private @Nullable String reuseFrom;

  @Option(
      names = "--executor",
      order = 7,
      paramLabel = "NAME",
      description = "Where tasks run: local, the default.")
  @SuppressWarnings("UnusedVariable") // there is only one
  private Executor executor = Executor.LOCAL;

  @Mixin private Threads threads;
  @Mixin private PluginFolders plugins;

  @Override
  int execute() throws IOException {
    if (cachedOnly && (dryRun || !rerun.isEmpty() || reuseFrom != null)) {
      throw new UsageException(
          "--cached-only computes nothing, so it excludes --dry-run, --rerun and --reuse-from");
    }
    Store store = store();
    Runner.Finished finished;
    try (var display = new ProgressDisplay(this);
        var runner = new Runner(store, display::warn)) {
      if (!dryRun) {
        runner.warmUp();
      }
      Catalog catalog = plugins.load();
      Plan plan = Planner.plan(Workflow.read(file, overrides, catalog), catalog);
      Options options = options(store, plan, catalog);
      if (dryRun) {
        new ForecastView(plan, runner.forecast(plan, options), store, options.memory()).show(this);
        return DONE;
      }
      Path folder = Folders.output(out, plan.workflow().name());
      Folders.checkWritable(store.root(), "the store");
      plan.warnings().forEach(display::warn);
      display.follow(runner.progress());
      finished =
          Interruption.during(
              () -> runner.run(plan, catalog, options, Optional.of(folder)), runner::cancel);
      finished.run().about().warnings().stream()
          .filter(it -> !plan.warnings().contains(it))
          .forEach(display::warn);
    }
    show(finished);
    return finished.succeeded() ? DONE : FAULT;
  }

  private Options options(Store store, Plan plan, Catalog catalog) {
    List<String> planned = plan.stages().stream().filter(it -> !catalog.isInternal(it)).toList();
    Set<String> stages = new HashSet<>();
    for (String stage : rerun) {
      stages.add(Names.choose(stage, planned, "stage of this workflow", Place.of("--rerun")));
    }
    Optional<Path> reused = Optional.ofNullable(reuseFrom).map(store::locateRun);
    return new Options(threads.count(), Options.heap(), stages, cachedOnly, reused);
  }

  private void show(Runner.Finished finished) {
    Run run = finished.run();
    var faults = new TreeMap<String, Integer>();
    for (Map<String, Object> row : run.table().rows()) {
      faults.merge(String.valueOf(row.get(Table.STATUS)), 1, Integer::sum);
    }
    faults.remove(Table.OK);
    if (wantsJson()) {
      Map<String, Object> document = Json.object("run", finished.id());
      document.putAll(run.about().counts());
      document.put("warnings", run.about().warnings());
      document.put("files", finished.outputs().files().stream().map(Path::toString).toList());
      document.put("rows", run.table().toJson());
      printJson(document);
    } else {
      TableView.lines(run.table()).forEach(this::print);
      print("");
      print("run " + Sha256.brief(finished.id()) + ": " + RunsView.summary(run.about()));
      RunsView.files(finished.outputs().files()).forEach(it -> print("  " + it));
    }
    String kind = run.about().status().equals(Run.FAILED) ? "error: " : "";
    faults.entrySet().stream()
        .limit(MOST_FAULTS_SHOWN)
        .forEach(it -> note(kind + Amounts.count(it.getValue(), "row") + ": " + it.getKey()));
    if (faults.size() > MOST_FAULTS_SHOWN) {
      note("the column 'status' has the other " + (faults.size() - MOST_FAULTS_SHOWN) + " reasons");
    }
    finished.outputs().faults().forEach(it -> note("error: " + it));
  }
}
