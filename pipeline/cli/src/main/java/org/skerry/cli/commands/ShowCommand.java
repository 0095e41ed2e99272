package org.skerry.cli.commands;

import static org.skerry.cli.commands.ExitStatus.DONE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.skerry.cli.options.RunOrTask;
import org.skerry.cli.views.FinishedView;
import org.skerry.cli.views.Focus;
import org.skerry.cli.views.RunsView;
import org.skerry.cli.views.Text;
import org.skerry.engine.run.Amounts;
import org.skerry.provenance.Content;
import org.skerry.provenance.Json;
import org.skerry.provenance.Origin;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.TaskRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "show", description = "Show the record of a run or of a task.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ShowCommand extends Subcommand {
  private static final int MOST_INPUTS = 20;

  @Mixin private RunOrTask subject;

  @Override
  int execute() throws IOException {
    RunOrTask.Found found = subject.find(store());
    if (found instanceof RunOrTask.OfRun it) {
      show(Run.summarize(it.file()), it.run());
    } else if (found instanceof RunOrTask.OfTask it) {
      show(it.task());
    }
    return DONE;
  }

  private void show(Run.Summary summary, Run run) {
    Run.About about = run.about();
    Run.Source source = run.source();
    if (wantsJson()) {
      Map<String, Object> json = RunsView.toJson(summary);
      json.put("libraries", about.libraries());
      json.put(
          "workflow",
          Json.object(
              "path",
              source.path(),
              "typed",
              source.typed(),
              "profile",
              source.profile(),
              "set",
              source.overrides()));
      json.put("rows", run.table().toJson());
      json.put("tasks", run.tasks().stream().map(TaskRecord::id).toList());
      printJson(json);
      return;
    }
    print("run " + summary.id());
    print(
        "%s: %s, finished %s UTC; %s"
            .formatted(
                about.name(),
                about.status(),
                RunsView.time(about.finished()),
                RunsView.summary(about)));
    section("environment", rows(about.environment(), List::of));
    section("workflow " + source.path(), source.typed().lines().map(List::of).toList());
    section("--profile", source.profile().lines().map(List::of).toList());
    section("--set", source.overrides().stream().map(List::of).toList());
    section("files", source.files().stream().map(it -> List.of(it.name(), it.sha256())).toList());
    section("warnings", about.warnings().stream().map(List::of).toList());
    section("results", FinishedView.results(run, Focus.NONE).stream().map(List::of).toList());
    section("not ok", FinishedView.reasons(run, "").stream().map(List::of).toList());
  }

  private void show(TaskRecord task) {
    if (wantsJson()) {
      printJson(task.toJson());
      return;
    }
    Origin origin = task.origin();
    Content content = task.content();
    print("task " + task.id());
    print(
        "%s by the plugin %s, started %s UTC, took %s"
            .formatted(
                task.stage(),
                task.recipe().plugin(),
                RunsView.time(origin.started()),
                Amounts.seconds(origin.seconds())));
    print("content digest " + task.digest());
    section(
        "parameters", rows(task.recipe().parameters(), (name, it) -> List.of(name, it.toString())));
    section("inputs", inputs(task));
    section("code", rows(task.recipe().code(), List::of));
    origin
        .reuse()
        .ifPresent(
            it ->
                section(
                    "reused from run " + Sha256.brief(it.run()) + ", and computed by the code",
                    rows(it.code(), List::of)));
    section(
        "values",
        rows(
            content.values(),
            (name, it) -> List.of(name, Text.clipped(Json.plain(it.value()), 60), it.unit())));
    section(
        "datasets",
        rows(
            content.datasets(),
            (name, it) ->
                List.of(
                    name,
                    it.type(),
                    Amounts.bytes((double) it.bytes()),
                    Sha256.brief(it.sha256()),
                    it.meaning())));
    section("diagnostics", rows(origin.diagnostics(), (name, it) -> List.of(name, Text.cell(it))));
    section("warnings", origin.warnings().stream().map(List::of).toList());
    section("environment", rows(origin.environment(), List::of));
    section("libraries", origin.libraries().stream().map(List::of).toList());
  }

  private static List<List<String>> inputs(TaskRecord task) {
    int more = task.sources().size() - MOST_INPUTS;
    return Stream.concat(
            task.sources().stream()
                .limit(MOST_INPUTS)
                .map(it -> List.of(it.stage(), Sha256.brief(it.task()))),
            more > 0 ? Stream.of(List.of("and " + more + " more")) : Stream.empty())
        .toList();
  }

  private static <T> List<List<String>> rows(
      Map<String, T> all, BiFunction<String, T, List<String>> cells) {
    var rows = new ArrayList<List<String>>();
    all.forEach((name, value) -> rows.add(cells.apply(name, value)));
    return rows;
  }
}
