package org.skerry.cli;

import org.skerry.engine.workflow.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "schema", description = "Print a JSON Schema of workflows, for an editor.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SchemaCommand extends Subcommand {
  @Mixin private PluginFolders plugins;

  @Override
  int execute() {
    printJson(Schema.of(plugins.load()));
    return DONE;
  }
}
