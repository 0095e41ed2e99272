package org.skerry.cli.commands;

import java.util.List;
import org.skerry.api.Internal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The list of all commands, in the order of the help. A new one is added here. */
@Internal
public final class Commands {
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          RunCommand.class,
          InitCommand.class,
          PluginsCommand.class,
          SchemaCommand.class,
          RunsCommand.class,
          ShowCommand.class,
          LineageCommand.class,
          DiffCommand.class,
          AuditCommand.class,
          VerifyCommand.class,
          ExportCommand.class,
          ReportCommand.class,
          MergeCommand.class,
          GcCommand.class,
          WorkCommand.class);

  private Commands() {}

  /** Adds the command that is named first, or else all: reading their annotations takes time. */
  public static void addTo(CommandLine line, List<String> arguments) {
    List<Class<? extends Subcommand>> named =
        ALL.stream().filter(it -> arguments.indexOf(nameOf(it)) == 0).toList();
    (named.isEmpty() ? ALL : named).forEach(line::addSubcommand);
  }

  private static String nameOf(Class<?> command) {
    return command.getAnnotation(Command.class).name();
  }
}
