package org.skerry.cli.commands;

import static org.skerry.cli.commands.ExitStatus.DONE;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skerry.api.MatrixExport;
import org.skerry.api.RowExport;
import org.skerry.api.TaskFailure;
import org.skerry.cli.options.Folders;
import org.skerry.cli.options.PluginDirOption;
import org.skerry.cli.options.RunOrTask;
import org.skerry.cli.options.UsageException;
import org.skerry.cli.views.Text;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.workflow.Names;
import org.skerry.engine.workflow.Place;
import org.skerry.provenance.Json;
import org.skerry.provenance.MatrixFile;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.Shelf;
import org.skerry.provenance.Store;
import org.skerry.provenance.TaskRecord;
import org.skerry.provenance.WholeFile;
import org.skerry.provenance.export.Crate;
import org.skerry.provenance.export.Prov;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Write a run's provenance, a matrix or a row's shapes in a standard format.",
    footer = {
      "%nFormats:",
      "  prov           a run as W3C PROV-JSON (--out FILE.json, or standard output)",
      "  ro-crate       a run as a Provenance Run RO-Crate (--out FOLDER)",
      "  matrix-market  a generator as text (--out FILE.mtx)",
      "  csr            a generator as compressed sparse rows in HDF5 (--out FILE.h5)",
      "  moves          a generator as a list of moves with displacements (--out FILE.moves)",
      "  shapes         all shapes of a row, with their probabilities (--out FILE.h5)",
      "  likeliest-shapes, cycle, pathway",
      "                 what the stages shapes, cycles and passage found at a row (--out FILE.h5)",
      "For a matrix, give the ID of its task, a run that has only one, or a run and --row."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ExportCommand extends Subcommand {
  private static final String PROV = "prov";
  private static final String CRATE = "ro-crate";
  private static final String MARKET = "matrix-market";
  private static final String CSR = "csr";
  private static final String MOVES = "moves";
  private static final List<String> FORMATS = List.of(PROV, CRATE, MARKET, CSR, MOVES);
  private static final Map<String, String> BY_ENDING =
      Map.of("json", PROV, "mtx", MARKET, "h5", CSR, "moves", MOVES);

  @Mixin private RunOrTask subject;

  @Option(
      names = "--format",
      order = 1,
      paramLabel = "NAME",
      description = "See below (default: by the ending of --out).")
  private @Nullable String format;

  @Option(names = "--out", order = 2, paramLabel = "PATH", description = "Where it goes.")
  private @Nullable Path out;

  @Option(names = "--row", order = 3, paramLabel = "N", description = "A row of the run, from 1.")
  private @Nullable Integer row;

  @Mixin private PluginDirOption plugins;

  @Override
  int execute() throws IOException {
    Catalog catalog = plugins.load();
    var rowExports = new TreeMap<String, RowExport>();
    catalog.rowExports().forEach(it -> rowExports.put(it.format(), it));
    String chosen = format(Stream.concat(FORMATS.stream(), rowExports.keySet().stream()).toList());
    if (row != null && List.of(PROV, CRATE).contains(chosen)) {
      throw new UsageException(chosen + " describes a whole run, so it excludes --row");
    }
    RunOrTask.Found found = subject.find(store());
    Path target = out;
    if (target == null && chosen.equals(PROV)) {
      prov(found).lines().forEach(this::print);
      return DONE;
    }
    if (target == null) {
      throw new UsageException(chosen + " needs --out");
    }
    Folders.checkWritable(
        chosen.equals(CRATE) ? target : target.toAbsolutePath().resolveSibling(""), "the export");
    switch (chosen) {
      case PROV -> WholeFile.write(target, prov(found));
      case CRATE -> Crate.write(run(found).file(), target);
      case MARKET, CSR, MOVES -> matrix(found, catalog, chosen, target);
      default ->
          chosenRow(found).write(Objects.requireNonNull(rowExports.get(chosen)), store(), target);
    }
    if (wantsJson()) {
      printJson(Json.object("format", chosen, "file", target.toString()));
    } else {
      print(target.toString());
    }
    return DONE;
  }

  private String format(List<String> formats) {
    if (format != null) {
      return Names.choose(format, formats, "format", Place.of("--format"));
    }
    String guess =
        BY_ENDING.get(String.valueOf(out).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT));
    if (guess == null) {
      throw new UsageException("say which --format: " + String.join(", ", formats));
    }
    return guess;
  }

  private static String prov(RunOrTask.Found found) throws IOException {
    return Prov.of(Run.summarize(run(found).file()).id(), run(found).run());
  }

  private static RunOrTask.OfRun run(RunOrTask.Found found) {
    if (found instanceof RunOrTask.OfRun run) {
      return run;
    }
    throw new UsageException("this format describes a run, and the ID is a task's");
  }

  private ChosenRow chosenRow(RunOrTask.Found found) {
    return new ChosenRow(run(found), Optional.ofNullable(row));
  }

  /** The tasks that the arguments name, of which one must have a matrix. */
  private List<TaskRecord> candidates(RunOrTask.Found found, Set<String> stages) {
    if (row == null) {
      return found instanceof RunOrTask.OfRun it
          ? it.run().tasks()
          : List.of(((RunOrTask.OfTask) found).task());
    }
    ChosenRow chosen = chosenRow(found);
    List<TaskRecord> tasks = stages.stream().flatMap(it -> chosen.task(it).stream()).toList();
    if (tasks.isEmpty()) {
      throw chosen.refusal(
          "it has no generator: a simulation needs none, and no single one describes a fixed clock, a smooth drive or an infinite period");
    }
    return tasks;
  }

  private void matrix(RunOrTask.Found found, Catalog catalog, String chosen, Path target)
      throws IOException {
    var exports = new TreeMap<String, MatrixExport<?>>();
    catalog.exports().forEach(it -> exports.put(it.stage().name(), it));
    List<TaskRecord> given = candidates(found, exports.keySet());
    List<TaskRecord> tasks = given.stream().filter(it -> exports.containsKey(it.stage())).toList();
    if (tasks.isEmpty()) {
      throw new UsageException(
          "this holds no matrix; the stages that have one are " + exports.keySet());
    }
    if (tasks.size() > 1) {
      List<String> some = tasks.stream().map(it -> Sha256.brief(it.id())).toList();
      throw new UsageException(
          "the run has %s matrices; give --row, or the ID of one, from the column %s.task: %s"
              .formatted(tasks.size(), tasks.get(0).stage(), Text.some(some, 4)));
    }
    TaskRecord task = tasks.get(0);
    Store store = existingStore();
    try {
      write(Objects.requireNonNull(exports.get(task.stage())), task, store, chosen, target);
    } catch (TaskFailure e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static <A> void write(
      MatrixExport<A> export, TaskRecord task, Store store, String chosen, Path target)
      throws IOException {
    A result = export.stage().reader().apply(new Shelf(store).of(task));
    if (chosen.equals(MOVES)) {
      try (Stream<String> lines = export.moves(result)) {
        WholeFile.write(target, file -> writeLines(file, lines.iterator()));
      }
      return;
    }
    MatrixExport.Matrix matrix = export.matrix(result);
    WholeFile.write(
        target,
        file -> {
          if (chosen.equals(MARKET)) {
            MatrixFile.writeMarket(file, matrix, task);
          } else {
            MatrixFile.writeCsr(file, matrix, task);
          }
        });
  }

  private static void writeLines(Path file, Iterator<String> lines) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      while (lines.hasNext()) {
        out.append(lines.next()).append('\n');
      }
    }
  }
}
