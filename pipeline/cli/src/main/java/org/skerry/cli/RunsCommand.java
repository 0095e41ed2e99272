package org.skerry.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.skerry.provenance.DamagedFileException;
import org.skerry.provenance.Json;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import picocli.CommandLine.Command;

@Command(name = "runs", description = "List the runs in the store, oldest first.")
final class RunsCommand extends Subcommand {
  @Override
  int execute() throws IOException {
    var runs = new ArrayList<Run.Summary>();
    int status = DONE;
    for (Path file : store().runFiles()) {
      try {
        runs.add(Run.summarize(file));
      } catch (DamagedFileException e) {
        note("error: " + e.getMessage());
        status = FAULT;
      }
    }
    if (wantsJson()) {
      printJson(Json.object("runs", runs.stream().map(RunsCommand::toJson).toList()));
    } else if (runs.isEmpty()) {
      print("no runs in " + store().root());
    } else {
      var rows = new ArrayList<List<String>>();
      rows.add(List.of("RUN", "FINISHED (UTC)", "NAME", "STATUS", "ROWS", "TASKS"));
      runs.forEach(run -> rows.add(cells(run)));
      Text.aligned("", rows).forEach(this::print);
    }
    return status;
  }

  static Map<String, Object> toJson(Run.Summary run) {
    Map<String, Object> json = Json.object("run", run.id());
    json.putAll(run.about().toJson());
    json.remove("counts");
    json.remove("libraries");
    json.putAll(run.about().counts());
    json.put("points", run.rows());
    return json;
  }

  private static List<String> cells(Run.Summary run) {
    Run.About about = run.about();
    return List.of(
        Sha256.brief(run.id()),
        RunsView.time(about.finished()),
        Text.clipped(about.name(), 40),
        about.status(),
        String.valueOf(run.rows()),
        RunsView.summary(about));
  }
}
