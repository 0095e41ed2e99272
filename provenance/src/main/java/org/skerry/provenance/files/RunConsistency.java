package org.skerry.provenance.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skerry.provenance.Content;
import org.skerry.provenance.Lineage;
import org.skerry.provenance.Recipe;
import org.skerry.provenance.Reference;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.Table;
import org.skerry.provenance.TaskRecord;
import org.skerry.provenance.hdf.DatasetValue;

/**
 * Whether a run agrees with itself: its links hold, and its table and excerpts show what its tasks
 * wrote.
 */
final class RunConsistency {
  private RunConsistency() {}

  /** The first contradiction, if there is one. */
  static Optional<String> fault(Run run) {
    var lineage = new Lineage(run.tasks());
    for (TaskRecord task : run.tasks()) {
      for (Reference source : task.sources()) {
        if (lineage.resolve(source).isEmpty()) {
          return Optional.of(task + " read a result of " + source.stage() + " that has no record");
        }
      }
    }
    List<Table.Heading> stages = run.table().headings(Table.Part.TASK);
    int number = 0;
    for (Map<String, Object> row : run.table().rows()) {
      number++;
      for (Table.Heading stage : stages) {
        if (row.get(stage.name()) instanceof String id) {
          TaskRecord task = lineage.task(id).orElse(null);
          if (task == null) {
            return Optional.of("row " + number + " names a task that has no record");
          }
          for (Table.Heading heading : run.table().headings()) {
            if (!agrees(heading, row.get(heading.name()), task)) {
              return Optional.of(
                  "%s in row %s is not that of %s".formatted(heading.name(), number, task));
            }
          }
        }
      }
    }
    return run.excerpts().byTask().entrySet().stream()
        .filter(
            it -> lineage.task(it.getKey()).filter(task -> wrote(task, it.getValue())).isEmpty())
        .map(it -> "the excerpt of " + Sha256.brief(it.getKey()) + " is not what that task wrote")
        .findFirst();
  }

  private static boolean wrote(TaskRecord task, Map<String, DatasetValue> arrays) {
    return arrays.entrySet().stream()
        .allMatch(
            it -> {
              Content.Entry entry = task.content().datasets().get(it.getKey());
              return entry != null
                  && entry.matches(Content.Entry.of(it.getValue(), entry.unit(), entry.meaning()));
            });
  }

  private static boolean agrees(Table.Heading heading, @Nullable Object cell, TaskRecord task) {
    if (heading.part() == Table.Part.POINT) {
      Recipe.Setting setting = task.recipe().parameters().get(heading.name());
      return !(setting != null && setting.value() instanceof Number read)
          || !(cell instanceof Number shown)
          || read.doubleValue() == shown.doubleValue();
    }
    // A review fills columns that no task wrote, so those have nothing to be held against.
    Content.Value value = task.content().values().get(heading.name());
    return heading.part() != Table.Part.RESULT
        || !heading.stage().equals(task.stage())
        || !(value != null && value.value() instanceof Number written)
        || written.equals(cell);
  }
}
