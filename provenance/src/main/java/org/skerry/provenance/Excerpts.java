package org.skerry.provenance;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.skerry.api.Artifact;
import org.skerry.api.Internal;
import org.skerry.provenance.hdf.DatasetValue;

/**
 * The datasets of tasks that a run keeps in its own file, so that its report needs no store.
 *
 * @param byTask by the task's ID, and then by the dataset's name
 */
@Internal
public record Excerpts(Map<String, Map<String, DatasetValue>> byTask) {
  public static final Excerpts NONE = new Excerpts(Map.of());

  /** An empty one, which {@link #collecting} fills. */
  public Excerpts() {
    this(new TreeMap<>());
  }

  /** The result of a task from the store. Each dataset that is read from it is kept here. */
  public Artifact collecting(TaskRecord task, Shelf shelf) {
    return new StoredArtifact(
        task,
        shelf,
        name ->
            byTask
                .computeIfAbsent(task.id(), id -> new TreeMap<>())
                .computeIfAbsent(name, shelf.of(task)::array));
  }

  /** The result of a task, if some of it is kept. Its other datasets come from the store. */
  public Optional<Artifact> of(TaskRecord task, Shelf shelf) {
    return Optional.ofNullable(byTask.get(task.id()))
        .map(kept -> new StoredArtifact(task, shelf, keptOrStored(kept, shelf.of(task))));
  }

  private static Function<String, DatasetValue> keptOrStored(
      Map<String, DatasetValue> kept, StoredArtifact stored) {
    return name -> Optional.ofNullable(kept.get(name)).orElseGet(() -> stored.array(name));
  }
}
