package org.skerry.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Internal;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.plan.Planner;
import org.skerry.engine.workflow.Names;
import org.skerry.engine.workflow.Place;
import org.skerry.engine.workflow.Workflow;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which workflows to run, and where their results go. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
@Internal
public final class WorkflowArguments {
  @Parameters(
      paramLabel = "WORKFLOW",
      arity = "1..*",
      description = "A YAML file, a folder of them, or - for standard input.")
  private List<Path> given;

  @Option(
      names = "--set",
      order = 0,
      paramLabel = "KEY=VALUE",
      description = "Change the workflow: a path and a YAML value, as in parameters.size=12.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--profile",
      order = 1,
      paramLabel = "NAME",
      description = "Apply the changes that the workflow lists under this name.")
  private String profile = "";

  @Option(
      names = "--out",
      order = 2,
      paramLabel = "DIR",
      description =
          "Where the results go (default: results/NAME; for several workflows, DIR/NAME).")
  private @Nullable Path out;

  /** Whether the arguments could name several workflows, which decides the shape of the output. */
  public boolean isPlural() {
    return given.size() > 1 || Files.isDirectory(given.get(0));
  }

  /** Whether it is one workflow that can be read twice, unlike a pipe. */
  public boolean isOneFile() {
    Path first = given.get(0);
    return given.size() == 1 && !first.toString().equals("-") && Files.isRegularFile(first);
  }

  /** Plans all workflows, so that a slip in the last is found before the first begins. */
  public List<Plan> plan(Catalog catalog) throws IOException {
    List<Workflow> workflows = files().stream().map(it -> read(it, catalog)).toList();
    List<String> offered = workflows.stream().flatMap(it -> it.profiles().stream()).toList();
    if (!profile.isEmpty() && !offered.isEmpty()) {
      Names.choose(profile, offered, "profile", Place.of("--profile"));
    }
    return workflows.stream().map(it -> Planner.plan(it, catalog)).toList();
  }

  /** A workflow on standard input is taken to lie in the current folder. */
  private Workflow read(Path file, Catalog catalog) {
    return file.toString().equals("-")
        ? Workflow.read(Path.of("workflow"), () -> System.in, profile, overrides, catalog)
        : Workflow.read(file, profile, overrides, catalog);
  }

  /** The folder that holds the output folders of several workflows. */
  public Path home() {
    return out == null ? Folders.RESULTS : out;
  }

  /** The folder for the results of each plan. */
  public List<Path> folders(List<Plan> plans) {
    var folders = new ArrayList<Path>();
    for (Plan plan : plans) {
      String name = plan.workflow().name();
      Path folder = Folders.output(isPlural() ? Folders.named(home(), name) : out, name);
      if (folders.contains(folder)) {
        throw new UsageException(
            "two workflows would write into " + folder + "; give each its own 'name:'");
      }
      folders.add(folder);
    }
    return folders;
  }

  private List<Path> files() throws IOException {
    var files = new ArrayList<Path>();
    for (Path path : given) {
      files.addAll(Files.isDirectory(path) ? filesIn(path) : List.of(path));
    }
    return files.stream().map(Path::normalize).distinct().toList();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> files =
          all.filter(it -> String.valueOf(it.getFileName()).matches("(?i)[^.].*\\.ya?ml"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new UsageException(folder + " holds no .yaml file");
      }
      return files;
    }
  }
}
