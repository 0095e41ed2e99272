package org.skerry.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.skerry.engine.cluster.Consignment;
import org.skerry.engine.run.Worker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = WorkCommand.NAME,
    hidden = true,
    description = "Be one job on a cluster. Skerry starts this itself.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class WorkCommand extends Subcommand {
  static final String NAME = "internal-work";

  @Parameters(index = "0", paramLabel = "FOLDER")
  private Path folder;

  @Parameters(index = "1", paramLabel = "INDEX")
  private int index;

  @Mixin private Threads threads;
  @Mixin private PluginFolders plugins;

  @Override
  int execute() throws IOException {
    Worker.carryOut(
        new Consignment(folder),
        index,
        existingStore(),
        plugins.load(),
        threads.count(),
        this::note);
    return DONE;
  }
}
