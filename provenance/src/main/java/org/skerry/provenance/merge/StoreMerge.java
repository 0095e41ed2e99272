package org.skerry.provenance.merge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skerry.api.Internal;
import org.skerry.provenance.DamagedFileException;
import org.skerry.provenance.Journal;
import org.skerry.provenance.Run;
import org.skerry.provenance.Store;
import org.skerry.provenance.TaskRecord;
import org.skerry.provenance.files.RunFileReader;
import org.skerry.provenance.files.SharedText;
import org.skerry.provenance.files.TaskFile;

/**
 * Copies the tasks and runs that a store lacks from another, which is only read. A file is checked
 * before it gets its name, and a run comes after all that it needs, so a merge may be cut short.
 */
@Internal
public final class StoreMerge {
  /** How many files of a kind were copied, and how many were there already. */
  @Internal
  public record Tally(int added, int present) {}

  /**
   * What a merge has done.
   *
   * @param damaged for each file that was left out, what is wrong with it
   * @param conflicts the tasks that have different results in the two stores, and were left alone
   */
  @Internal
  public record Merged(Tally runs, Tally tasks, List<String> damaged, List<String> conflicts) {}

  private interface FileStep {
    /** Tells whether the file was copied. */
    boolean add(Path file) throws IOException;
  }

  private final Store source;
  private final Store target;
  private final Journal journal;
  private final List<String> damaged = new ArrayList<>();
  private final List<String> conflicts = new ArrayList<>();

  private StoreMerge(Store source, Store target, Journal journal) {
    this.source = source;
    this.target = target;
    this.journal = journal;
  }

  public static Merged of(Store source, Store target, String host) throws IOException {
    try (var journal = new Journal(target, host)) {
      var merge = new StoreMerge(source, target, journal);
      // A run is written after its tasks, so those of the runs listed now are in the later list.
      List<Path> runFiles = source.runFiles();
      Tally tasks = merge.addAll(source.taskFiles(), merge::addTask);
      Tally runs = merge.addAll(runFiles, merge::addRun);
      journal.withdrawClaims();
      return new Merged(runs, tasks, merge.damaged, merge.conflicts);
    }
  }

  private Tally addAll(List<Path> files, FileStep step) throws IOException {
    int added = 0;
    int present = 0;
    for (Path file : files) {
      try {
        if (step.add(file)) {
          added++;
        } else {
          present++;
        }
      } catch (DamagedFileException e) {
        damaged.add(file + ": " + e.fault());
      }
    }
    return new Tally(added, present);
  }

  private boolean addTask(Path file) throws IOException {
    String id = Store.idOf(file);
    journal.claim(id);
    Optional<TaskRecord> own = soundTask(id);
    if (own.isEmpty()) {
      journal.copy(file, target.fileOf(id), copy -> Store.named(file, TaskFile.check(copy)));
    } else if (!own.get().digest().equals(Store.readTask(file).digest())) {
      conflicts.add(own.get().toString());
    }
    return own.isEmpty();
  }

  private Optional<TaskRecord> soundTask(String id) {
    try {
      return target.find(id);
    } catch (DamagedFileException e) {
      return Optional.empty(); // A sound copy takes its place.
    }
  }

  private boolean addRun(Path file) throws IOException {
    Path place = target.root().resolve(source.root().relativize(file));
    if (isSoundRun(place)) {
      return false;
    }
    checkRun(file);
    for (String id : RunFileReader.needs(file)) {
      Path piece = SharedText.fileOf(file.resolveSibling(""), id);
      Optional<byte[]> text = Files.exists(piece) ? SharedText.read(piece) : Optional.empty();
      if (text.isPresent()) {
        journal.keep(id, text.get());
      }
    }
    journal.copy(
        file,
        place,
        copy -> {
          if (Files.mismatch(copy, file) >= 0) {
            throw new DamagedFileException(file, "it changed while it was copied");
          }
        });
    return true;
  }

  private static boolean isSoundRun(Path file) throws IOException {
    try {
      checkRun(file);
      return true;
    } catch (NoSuchFileException | DamagedFileException e) {
      return false;
    }
  }

  private static void checkRun(Path file) throws IOException {
    if (!Store.isRun(file) || !Run.summarize(file).id().equals(Store.idOf(file))) {
      throw new DamagedFileException(file, "it does not hold the run that its name says");
    }
    Run.read(file);
  }
}
