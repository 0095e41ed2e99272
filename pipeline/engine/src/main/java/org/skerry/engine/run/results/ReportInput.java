package org.skerry.engine.run.results;

import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Report;
import org.skerry.api.Results;
import org.skerry.api.Row;
import org.skerry.engine.workflow.LongValues;
import org.skerry.provenance.Excerpts;
import org.skerry.provenance.Lineage;
import org.skerry.provenance.Run;
import org.skerry.provenance.Shelf;
import org.skerry.provenance.Store;
import org.skerry.provenance.Table;
import org.skerry.provenance.TaskRecord;

/** Turns the record of a run into the {@link Results} that a report sees. */
@Internal
public final class ReportInput {
  private ReportInput() {}

  public static Results of(String id, Run run, Store store, Shelf shelf) {
    var lineage = new Lineage(run.tasks());
    Function<String, Optional<Artifact>> artifacts =
        task ->
            lineage
                .task(task)
                .filter(it -> it.content().datasets().isEmpty() || Files.exists(store.fileOf(task)))
                .map(shelf::of);
    Function<String, Optional<Artifact>> excerpts =
        task ->
            lineage
                .task(task)
                .flatMap(it -> run.excerpts().of(it, shelf))
                .or(() -> artifacts.apply(task));
    return new Results(
        run.about().name(),
        id,
        run.source().typed(),
        columns(run.table(), Table.Part.POINT),
        columns(run.table(), Table.Part.RESULT),
        rows(run.table(), artifacts, excerpts),
        run.tasks().stream().map(task -> step(task, lineage)).toList(),
        run.about().warnings(),
        run.appendices().tables().entrySet().stream()
            .map(it -> appendix(it.getKey(), it.getValue()))
            .toList(),
        run.appendices().plots(),
        run.appendices().formats());
  }

  /** The datasets that the reports will draw of a table. */
  public static Excerpts excerpts(
      Collection<Report> reports, Table table, Lineage lineage, Shelf shelf) {
    var excerpts = new Excerpts();
    List<Row> rows =
        rows(
            table,
            task -> Optional.empty(),
            task -> lineage.task(task).map(it -> excerpts.collecting(it, shelf)));
    for (Report report : reports) {
      try {
        report.readExcerpts(rows);
      } catch (RuntimeException e) {
        // The run must be recorded all the same. The report meets this fault again as it draws.
      }
    }
    return excerpts;
  }

  private static List<Row> rows(
      Table table,
      Function<String, Optional<Artifact>> artifacts,
      Function<String, Optional<Artifact>> excerpts) {
    var sources = new TableRow.Sources(table.headings(), artifacts, excerpts);
    return table.rows().stream().<Row>map(row -> new TableRow(row, sources)).toList();
  }

  private static Results.Appendix appendix(String name, Table table) {
    return new Results.Appendix(
        name, columns(table, Table.Part.POINT), columns(table, Table.Part.RESULT), table.rows());
  }

  private static List<Column> columns(Table table, Table.Part part) {
    return table.headings(part).stream().map(Table.Heading::column).toList();
  }

  /** A task's parameters on one line. Its record has the long ones in full. */
  static String summary(TaskRecord task) {
    return task.recipe().parameters().entrySet().stream()
        .map(it -> it.getKey() + " " + LongValues.abridged(it.getValue().toString()))
        .collect(Collectors.joining(", "));
  }

  private static Results.Step step(TaskRecord task, Lineage lineage) {
    return new Results.Step(
        task.id(),
        task.stage(),
        task.recipe().plugin(),
        summary(task),
        lineage.inputsOf(task).stream().map(TaskRecord::id).toList());
  }
}
