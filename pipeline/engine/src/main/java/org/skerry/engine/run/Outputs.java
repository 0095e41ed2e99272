package org.skerry.engine.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.skerry.api.Internal;
import org.skerry.api.Report;
import org.skerry.api.StreamedFile;
import org.skerry.api.StreamedText;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.run.output.OutputFolder;
import org.skerry.engine.run.results.ReportInput;
import org.skerry.engine.run.results.ReportPages;
import org.skerry.provenance.Run;
import org.skerry.provenance.Shelf;
import org.skerry.provenance.Store;
import org.skerry.provenance.Table;

/**
 * The files that a run leaves for its user.
 *
 * @param faults why some of them could not be made
 */
public record Outputs(List<Path> files, List<String> faults) {
  /** The reports of a larger run wait until its file is written, since both need much memory. */
  private static final int FEW_ROWS = 1000;

  /**
   * Writes the table, the run's file and the reports into a folder, in place of those of an earlier
   * run. Each appears whole.
   */
  public static Outputs write(
      Path folder,
      Path runFile,
      String id,
      Run run,
      Collection<Report> reports,
      Store store,
      Shelf shelf)
      throws IOException {
    return write(folder, runFile, id, run, reports, store, shelf, note -> {});
  }

  /** The same, with word to {@code notes} of each older file that has to stay. */
  @Internal
  public static Outputs write(
      Path folder,
      Path runFile,
      String id,
      Run run,
      Collection<Report> reports,
      Store store,
      Shelf shelf,
      Consumer<String> notes)
      throws IOException {
    var outputs = new Outputs(new ArrayList<>(), new ArrayList<>());
    var pages = new ReportPages(() -> ReportInput.of(id, run, store, shelf));
    if (run.table().rows().size() <= FEW_ROWS) {
      pages.drawAhead(reports);
    }
    OutputFolder.withdrawOverviewOf(folder);
    try (var out = new OutputFolder(folder, notes)) {
      out.clear(Optional.of(runFile));
      outputs.files.add(out.write("results.csv", run.table()::writeCsv));
      for (Map.Entry<String, Table> table : run.appendices().tables().entrySet()) {
        outputs.files.add(out.write(table.getKey() + ".csv", table.getValue()::writeCsv));
      }
      outputs.files.add(out.writeRun(runFile));
      for (Report report : reports) {
        outputs.addPages(out, report, () -> pages.of(report));
      }
    }
    return outputs;
  }

  /** Writes the pages about several runs into the folder that holds theirs. */
  public static Outputs overview(Path folder, List<Report.Chapter> runs, Collection<Report> reports)
      throws IOException {
    var outputs = new Outputs(new ArrayList<>(), new ArrayList<>());
    OutputFolder.withdrawOverviewOf(folder);
    try (var out = new OutputFolder(folder, note -> {})) {
      out.clear(Optional.empty());
      out.cover(
          runs.stream()
              .flatMap(run -> run.files().stream())
              .map(file -> file.split("/", 2)[0])
              .distinct()
              .toList());
      for (Report report : reports) {
        outputs.addPages(out, report, () -> StreamedText.ofEach(report.overview(runs)));
      }
    }
    return outputs;
  }

  private void addPages(
      OutputFolder out, Report report, Supplier<Map<String, ? extends StreamedFile>> render)
      throws IOException {
    try {
      for (Map.Entry<String, ? extends StreamedFile> page : render.get().entrySet()) {
        if (OutputFolder.isInside(page.getKey())) {
          files.add(out.writeBytes(Path.of(page.getKey()).normalize().toString(), page.getValue()));
        } else {
          faults.add("a report may not write " + page.getKey() + ", outside the output folder");
        }
      }
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      faults.add("the report of " + Catalog.originOf(report) + " failed: " + e);
    }
  }
}
