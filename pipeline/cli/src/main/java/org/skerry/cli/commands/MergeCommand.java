package org.skerry.cli.commands;

import static org.skerry.cli.commands.ExitStatus.DONE;
import static org.skerry.cli.commands.ExitStatus.FAULT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.skerry.cli.options.Folders;
import org.skerry.cli.options.UsageException;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.Environment;
import org.skerry.provenance.Json;
import org.skerry.provenance.Store;
import org.skerry.provenance.merge.StoreMerge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Add the runs and tasks of another store to this one.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class MergeCommand extends Subcommand {
  @Parameters(paramLabel = "OTHER", description = "The folder of that store, which is only read.")
  private Path other;

  @Override
  int execute() throws IOException {
    var source = new Store(other);
    if (!source.exists()) {
      throw new UsageException(
          "there is no store at " + other + "; name the folder that holds 'tasks' and 'runs'");
    }
    Store target = store();
    Folders.checkWritable(target.root(), "the store");
    StoreMerge.Merged merged = StoreMerge.of(source, target, Environment.host());
    merged.damaged().forEach(it -> note("error: left out " + it));
    merged
        .conflicts()
        .forEach(
            it ->
                note(
                    "error: "
                        + it
                        + " has another result in "
                        + other
                        + "; this store keeps its own"));
    if (wantsJson()) {
      Map<String, Object> json =
          Json.object("runs", toJson(merged.runs()), "tasks", toJson(merged.tasks()));
      json.putAll(Json.object("damaged", merged.damaged(), "conflicts", merged.conflicts()));
      printJson(json);
    } else {
      print(
          "added %s and %s to %s; %s and %s were there already"
              .formatted(
                  Amounts.count(merged.runs().added(), "run"),
                  Amounts.count(merged.tasks().added(), "task"),
                  target.root(),
                  Amounts.count(merged.runs().present(), "run"),
                  Amounts.count(merged.tasks().present(), "task")));
    }
    return merged.damaged().isEmpty() && merged.conflicts().isEmpty() ? DONE : FAULT;
  }

  private static Map<String, Object> toJson(StoreMerge.Tally tally) {
    return Json.object("added", tally.added(), "present", tally.present());
  }
}
