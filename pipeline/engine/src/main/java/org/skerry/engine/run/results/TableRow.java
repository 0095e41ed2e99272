package org.skerry.engine.run.results;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.skerry.api.Artifact;
import org.skerry.api.Row;
import org.skerry.provenance.Table;

/** A row of a table, as reviews and reports see it. */
final class TableRow implements Row {
  /** What the rows of a table share. Each function takes the ID of a task. */
  record Sources(
      List<Table.Heading> headings,
      Function<String, Optional<Artifact>> artifacts,
      Function<String, Optional<Artifact>> excerpts) {}

  final Map<String, Object> cells;
  private final Sources sources;

  TableRow(Map<String, Object> cells, Sources sources) {
    this.cells = cells;
    this.sources = sources;
  }

  @Override
  public Map<String, Object> values() {
    return Collections.unmodifiableMap(cells);
  }

  @Override
  public Optional<String> task(String stage) {
    return Table.task(cells, stage);
  }

  @Override
  public Optional<Artifact> artifact(String stage) {
    return task(stage).flatMap(sources.artifacts());
  }

  @Override
  public Optional<Artifact> excerpt(String stage) {
    return task(stage).flatMap(sources.excerpts());
  }

  @Override
  public Optional<String> stageOf(String column) {
    return sources.headings().stream()
        .filter(it -> it.name().equals(column) && !it.stage().isEmpty())
        .map(Table.Heading::stage)
        .findFirst();
  }
}
