package org.skerry.cli.commands;

import static org.skerry.cli.commands.ExitStatus.DONE;
import static org.skerry.cli.commands.ExitStatus.FAULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.skerry.cli.options.Folders;
import org.skerry.cli.options.PluginDirOption;
import org.skerry.cli.options.ThreadsOption;
import org.skerry.cli.options.UsageException;
import org.skerry.cli.views.ComparisonView;
import org.skerry.cli.views.ProgressDisplay;
import org.skerry.cli.views.Text;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Slot;
import org.skerry.engine.catalog.Spelling;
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
import org.skerry.provenance.Store;
import org.skerry.provenance.TaskRecord;
import org.skerry.provenance.compare.Comparison;
import org.skerry.provenance.compare.Comparison.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Compute a run again without the cache, and compare each result.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class VerifyCommand extends Subcommand {
  @Parameters(paramLabel = "RUN", description = "The start of a run's ID, 'last', or a results.h5.")
  private String name;

  @Option(
      names = {"--solver", "--plugin"},
      order = 1,
      paramLabel = "[STAGE=]NAME",
      description = "Use this plugin for its stage, in every row.")
  private List<String> substitutes = new ArrayList<>();

  @Option(
      names = "--set",
      order = 2,
      paramLabel = "KEY=VALUE",
      description = "Change the workflow, as for run.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--tolerance",
      order = 3,
      paramLabel = "RELATIVE",
      description = "The error of a number that states none (default: 1e-6).")
  private double tolerance = Comparison.TOLERANCE;

  @Option(
      names = "--scratch",
      order = 4,
      paramLabel = "DIR",
      description = "Where the temporary store goes (default: the system's temporary folder).")
  private Path scratch = Path.of(System.getProperty("java.io.tmpdir"));

  @Mixin private ThreadsOption threads;
  @Mixin private PluginDirOption plugins;

  @Override
  int execute() throws IOException {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new UsageException("--tolerance must be at least 0 and below 1");
    }
    Path file = locateRun(name);
    Run recorded = Run.read(file);
    Catalog catalog = plugins.load();
    Workflow workflow = Workflow.of(recorded.source(), overrides, catalog);
    Run again = compute(Planner.plan(workflow, catalog, substitutes(recorded, catalog)), catalog);

    var comparison = new Comparison(recorded, again, tolerance);
    Set<String> contents =
        again.tasks().stream().map(TaskRecord::digest).collect(Collectors.toSet());
    long exact = recorded.tasks().stream().filter(it -> contents.contains(it.digest())).count();
    boolean confirmed =
        comparison.cells(Verdict.DIFFERENT).isEmpty()
            && comparison.rowsOnlyInFirst() == 0
            && (!comparison.cells().isEmpty() || (exact > 0 && exact == recorded.tasks().size()));
    warnOfImpurity(recorded, again);
    if (wantsJson()) {
      Map<String, Object> json = Json.object("run", Run.summarize(file).id(), "ok", confirmed);
      json.putAll(Json.object("tasks", recorded.tasks().size(), "identical_tasks", exact));
      json.putAll(ComparisonView.toJson(comparison));
      printJson(json);
    } else {
      ComparisonView.print(comparison, terminal());
      print(
          "%s; %s of %s gave the same bits"
              .formatted(
                  confirmed ? "confirmed" : "NOT confirmed",
                  exact,
                  Amounts.count(recorded.tasks().size(), "task")));
    }
    return confirmed ? DONE : FAULT;
  }

  private Run compute(Plan plan, Catalog catalog) throws IOException {
    Options options = Options.of(threads.count());
    if (!Files.isDirectory(scratch) || !Files.isWritable(scratch)) {
      throw new UsageException(
          "the temporary store cannot go into " + scratch + "; --scratch names a folder for it");
    }
    Path folder = Files.createTempDirectory(scratch, "skerry-verify-");
    var display = new ProgressDisplay(terminal(), false);
    try (var runner = new Runner(new Store(folder), display::warn)) {
      plan.warnings().forEach(display::warn);
      return Interruption.during(
          runner,
          display,
          () -> {
            try {
              return runner.run(plan, catalog, options, Optional.empty()).run();
            } finally {
              Folders.delete(folder);
            }
          });
    }
  }

  private Map<String, String> substitutes(Run run, Catalog catalog) {
    Set<String> used =
        run.tasks().stream()
            .flatMap(task -> task.recipe().code().keySet().stream())
            .map(plugin -> plugin.substring(0, plugin.indexOf('/')))
            .collect(Collectors.toSet());
    List<Slot> slots = new ArrayList<>(catalog.stages());
    slots.addAll(catalog.roles());
    slots.removeIf(it -> !used.contains(it.name()));
    Place place = Place.of("--solver");
    Map<String, String> chosen = new HashMap<>();
    for (String typed : substitutes) {
      String[] parts = typed.split("=", 2);
      List<Slot> among = slots;
      if (parts.length == 2) {
        among =
            List.of(
                catalog.slot(
                    Names.choose(
                        parts[0],
                        slots.stream().map(Slot::name).toList(),
                        "stage of this run",
                        place)));
      }
      List<String> names = among.stream().flatMap(it -> it.pluginNames().stream()).toList();
      String plugin =
          Names.choose(parts[parts.length - 1], names, "plugin for this run's stages", place);
      List<Slot> offering =
          among.stream().filter(it -> Spelling.find(plugin, it.pluginNames()).isPresent()).toList();
      if (offering.size() > 1) {
        throw place.error("several stages have a plugin " + plugin, "write STAGE=" + plugin);
      }
      chosen.put(offering.get(0).name(), plugin);
    }
    return chosen;
  }

  private void warnOfImpurity(Run recorded, Run again) {
    Map<String, String> digests = new HashMap<>();
    again.tasks().forEach(it -> digests.put(it.id(), it.digest()));
    List<TaskRecord> changed =
        recorded.tasks().stream()
            .filter(it -> !digests.getOrDefault(it.id(), it.digest()).equals(it.digest()))
            .toList();
    if (!changed.isEmpty()) {
      note(
          "warning: the same key gave other bits than were recorded, for " + Text.some(changed, 5));
    }
  }
}
