package org.skerry.cli.commands;

import static org.skerry.cli.commands.ExitStatus.DONE;
import static org.skerry.cli.commands.ExitStatus.FAULT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Report.Chapter;
import org.skerry.cli.options.ExecutorOptions;
import org.skerry.cli.options.Folders;
import org.skerry.cli.options.PluginDirOption;
import org.skerry.cli.options.ThreadsOption;
import org.skerry.cli.options.UsageException;
import org.skerry.cli.options.WorkflowArguments;
import org.skerry.cli.views.FinishedView;
import org.skerry.cli.views.Focus;
import org.skerry.cli.views.ForecastView;
import org.skerry.cli.views.OverviewView;
import org.skerry.cli.views.ProgressDisplay;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.run.Options;
import org.skerry.engine.run.Outputs;
import org.skerry.engine.run.Runner;
import org.skerry.engine.workflow.Names;
import org.skerry.engine.workflow.Place;
import org.skerry.provenance.Json;
import org.skerry.provenance.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Compute what the store lacks of a workflow, and write its table and report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RunCommand extends Subcommand {
  @Mixin private WorkflowArguments workflows;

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
      names = "--json-progress",
      order = 96,
      description = "Report progress on standard error as lines of JSON, five times a second.")
  private boolean jsonProgress;

  @Mixin private ExecutorOptions executor;
  @Mixin private ThreadsOption threads;
  @Mixin private PluginDirOption plugins;

  /** With {@code --json}, the answer for each workflow. */
  private final List<Object> documents = new ArrayList<>();

  @Override
  int execute() throws IOException {
    if (cachedOnly && (dryRun || !rerun.isEmpty() || reuseFrom != null)) {
      throw new UsageException(
          "--cached-only computes nothing, so it excludes --dry-run, --rerun and --reuse-from");
    }
    Store store = store();
    boolean succeeded = true;
    var display = new ProgressDisplay(terminal(), jsonProgress);
    try (var runner = new Runner(store, display::warn)) {
      if (!dryRun) {
        RerunNote.prepare(runner);
      }
      Catalog catalog = plugins.load();
      List<Plan> plans = workflows.plan(catalog);
      Options options = options(store, plans, catalog);
      if (!cachedOnly) {
        executor.open(catalog, store, plugins).ifPresent(runner::use);
      }
      if (dryRun) {
        forecast(store, plans, runner, options, display);
      } else {
        List<Path> folders = prepare(store, plans, runner, options);
        succeeded = run(plans, folders, runner, catalog, options, display);
      }
    }
    if (wantsJson()) {
      printJson(workflows.isPlural() ? Json.object("runs", documents) : documents.get(0));
    }
    return succeeded ? DONE : FAULT;
  }

  private void forecast(
      Store store, List<Plan> plans, Runner runner, Options options, ProgressDisplay display)
      throws IOException {
    for (Plan plan : plans) {
      announce(plan);
      var view =
          new ForecastView(plan, runner.forecast(plan, options), store, runner.memory(options));
      view.warnings().forEach(display::warn);
      present(view::toJson, () -> view.print(terminal()));
    }
  }

  private boolean run(
      List<Plan> plans,
      List<Path> folders,
      Runner runner,
      Catalog catalog,
      Options options,
      ProgressDisplay display)
      throws IOException {
    var chapters = new ArrayList<Chapter>();
    if (workflows.isPlural()) {
      runner.expectOverview();
    }
    for (int i = 0; i < plans.size(); i++) {
      Plan plan = plans.get(i);
      Optional<Path> folder = Optional.of(folders.get(i));
      announce(plan);
      plan.warnings().forEach(display::warn);
      Runner.Finished finished =
          Interruption.during(runner, display, () -> runner.run(plan, catalog, options, folder));
      finished.run().about().warnings().stream()
          .filter(it -> !plan.warnings().contains(it))
          .forEach(display::warn);
      present(
          () -> FinishedView.toJson(finished),
          () -> FinishedView.print(finished, Focus.of(plan.workflow()), terminal()));
      FinishedView.noteFaults(finished, terminal());
      chapters.add(OverviewView.chapter(finished, workflows.home()));
      if (workflows.isOneFile() && rerun.isEmpty()) {
        RerunNote.leave(plan, finished);
      }
    }
    boolean succeeded = chapters.stream().allMatch(Chapter::succeeded);
    return workflows.isPlural() ? writeOverview(chapters, catalog) && succeeded : succeeded;
  }

  private boolean writeOverview(List<Chapter> chapters, Catalog catalog) throws IOException {
    Outputs outputs = Outputs.overview(workflows.home(), chapters, catalog.reports());
    if (!wantsJson()) {
      print("");
      OverviewView.lines(chapters).forEach(this::print);
      outputs.files().forEach(file -> print("  " + file));
    }
    outputs.faults().forEach(it -> note("error: " + it));
    return outputs.faults().isEmpty();
  }

  private void announce(Plan plan) {
    if (workflows.isPlural()) {
      note("== " + plan.workflow().name());
    }
  }

  /** Refuses what cannot be done before any of it begins, and returns the output folders. */
  private List<Path> prepare(Store store, List<Plan> plans, Runner runner, Options options)
      throws IOException {
    if (!cachedOnly || !store.exists()) {
      Folders.checkWritable(store.root(), "the store");
    }
    for (Plan plan : plans) {
      runner.checkFit(plan, options);
    }
    return workflows.folders(plans);
  }

  private void present(Supplier<Object> json, Runnable text) {
    if (wantsJson()) {
      documents.add(json.get());
    } else {
      text.run();
      terminal().flush();
    }
  }

  private Options options(Store store, List<Plan> plans, Catalog catalog) {
    List<String> planned =
        plans.stream()
            .flatMap(it -> it.stages().stream())
            .filter(it -> !catalog.isInternal(it))
            .toList();
    Set<String> stages = new HashSet<>();
    for (String stage : rerun) {
      stages.add(Names.choose(stage, planned, "stage of this workflow", Place.of("--rerun")));
    }
    Optional<Path> reused = Optional.ofNullable(reuseFrom).map(store::locateRun);
    return new Options(threads.count(), Options.heap(), stages, cachedOnly, reused);
  }
}
