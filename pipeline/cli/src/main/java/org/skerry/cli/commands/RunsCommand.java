package org.skerry.cli.commands;

import static org.skerry.cli.commands.ExitStatus.DONE;
import static org.skerry.cli.commands.ExitStatus.FAULT;

import java.util.ArrayList;
import java.util.List;
import org.skerry.cli.options.PluginDirOption;
import org.skerry.cli.search.FoundRun;
import org.skerry.cli.search.RunSearch;
import org.skerry.cli.views.SearchView;
import org.skerry.provenance.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "runs",
    description = "List the runs in the store, oldest first, or find rows in them.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RunsCommand extends Subcommand {
  @Option(
      names = "--where",
      order = 0,
      paramLabel = "CONDITION",
      description =
          "Show the rows that meet this, as in temperature=500, 'size>=8' or 'status!=ok'. Of several, all must hold.")
  private List<String> conditions = new ArrayList<>();

  @Mixin private PluginDirOption plugins;

  @Override
  int execute() {
    var search = new RunSearch(conditions, plugins::load);
    List<FoundRun> runs = search.in(store());
    search.faults().forEach(it -> note("error: " + it));
    if (wantsJson()) {
      printJson(Json.object("runs", runs.stream().map(SearchView::toJson).toList()));
    } else if (runs.isEmpty()) {
      print(
          (conditions.isEmpty() ? "no runs in " : "no such row in the runs of ") + store().root());
    } else if (conditions.isEmpty()) {
      SearchView.list(runs).forEach(this::print);
    } else {
      SearchView.matches(runs, search::isAbout).forEach(this::print);
    }
    return search.faults().isEmpty() ? DONE : FAULT;
  }
}
