package org.skerry.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skerry.api.Artifact;
import org.skerry.api.Row;
import org.skerry.api.RowExport;
import org.skerry.api.TaskFailure;
import org.skerry.cli.options.RunOrTask;
import org.skerry.cli.options.UsageException;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.results.ReportInput;
import org.skerry.provenance.Draft;
import org.skerry.provenance.Lineage;
import org.skerry.provenance.Run;
import org.skerry.provenance.Shelf;
import org.skerry.provenance.Store;
import org.skerry.provenance.Table;
import org.skerry.provenance.TaskRecord;
import org.skerry.provenance.WholeFile;
import org.skerry.provenance.export.RowFile;

/** The one row of a run that {@code export} was asked for. */
final class ChosenRow {
  private final RunOrTask.OfRun found;
  private final int number;
  private final Lineage lineage;

  /** Rows count from 1. The only row of a run need not be named. */
  ChosenRow(RunOrTask.OfRun found, Optional<Integer> number) {
    int rows = found.run().table().rows().size();
    this.found = found;
    this.number = number.orElse(rows == 1 ? 1 : 0);
    this.lineage = new Lineage(found.run().tasks());
    if (this.number < 1 || this.number > rows) {
      throw new UsageException(
          "the run has %s; choose one with --row, from 1".formatted(Amounts.count(rows, "row")));
    }
  }

  Optional<TaskRecord> task(String stage) {
    return Table.task(found.run().table().rows().get(number - 1), stage).flatMap(lineage::task);
  }

  void write(RowExport export, Store store, Path target) throws IOException {
    String run = Run.summarize(found.file()).id();
    var shelf = new Shelf(store);
    Row row = ReportInput.of(run, found.run(), store, shelf).rows().get(number - 1);
    var draft = new Draft();
    try {
      export.write(row, (stage, inputStage) -> inputs(stage, inputStage, shelf), draft);
    } catch (TaskFailure e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
    WholeFile.write(target, file -> RowFile.write(file, draft, run, number));
  }

  UsageException refusal(String reason) {
    Object status = found.run().table().rows().get(number - 1).get(Table.STATUS);
    return new UsageException(
        "cannot export this row: "
            + reason
            + (Table.OK.equals(status) ? "" : ". Its status is: " + status));
  }

  private List<Artifact> inputs(String stage, String inputStage, Shelf shelf) {
    return task(stage).stream()
        .flatMap(it -> lineage.inputsOf(it).stream())
        .filter(it -> it.stage().equals(inputStage))
        .<Artifact>map(shelf::of)
        .toList();
  }
}
