package org.skerry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skerry.cli.commands.Commands;
import org.skerry.cli.commands.ExitStatus;
import org.skerry.cli.options.Folders;
import org.skerry.cli.options.PluginDirOption;
import org.skerry.engine.run.Environment;
import org.skerry.provenance.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code skerry} command. */
@Command(
    name = "skerry",
    mixinStandardHelpOptions = true,
    description = "Runs a workflow, and keeps a record of how each number was made.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:a stage failed, or a check found a fault",
      "2:the command or the workflow is wrong, and nothing ran"
    },
    footer = "%n'skerry COMMAND --help' describes a command.")
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Guice starts faster without these, and the plugins need neither.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    // What a plugin prints must not end up in the JSON.
    System.setOut(System.err);
    PluginDirOption.loadAhead(List.of(arguments));
    Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    Writer err = new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8);
    int status = execute(List.of(arguments), out, err);
    // An ordinary exit would wait for the JVM's compiler threads, and no hook has work left.
    Runtime.getRuntime().halt(status);
  }

  /** Runs a command in this JVM, and returns its exit status. */
  public static int execute(List<String> arguments, Writer out, Writer err) {
    var checked = new CheckedWriter(out);
    var errors = new PrintWriter(err);
    int status = dispatch(arguments, new PrintWriter(checked), errors);
    Optional<IOException> failure = checked.failure();
    if (failure.isEmpty()) {
      return status;
    }
    errors.println("error: cannot write to standard output: " + failure.get().getMessage());
    errors.flush();
    return Math.max(status, ExitStatus.FAULT);
  }

  private static int dispatch(List<String> arguments, PrintWriter out, PrintWriter err) {
    var line = new CommandLine(new Main());
    Commands.addTo(line, arguments);
    line.getCommandSpec()
        .version("skerry " + Environment.version() + ", commit " + Environment.commit());
    line.setOut(out)
        .setErr(err)
        .registerConverter(Path.class, Folders::parse)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, all) -> misused(e, arguments.contains("--json")));
    try {
      if (arguments.isEmpty()) {
        line.usage(line.getErr());
        return ExitStatus.WRONG;
      }
      return line.execute(arguments.toArray(String[]::new));
    } finally {
      line.getOut().flush();
      line.getErr().flush();
    }
  }

  private static int misused(ParameterException e, boolean json) {
    CommandLine line = e.getCommandLine();
    line.getErr().println("error: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, line.getErr());
    line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    if (json) {
      line.getOut().println(Json.compact(Json.object("error", String.valueOf(e.getMessage()))));
    }
    return ExitStatus.WRONG;
  }
}
