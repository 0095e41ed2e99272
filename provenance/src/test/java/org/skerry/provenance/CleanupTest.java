package org.skerry.provenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CleanupTest {
  @TempDir Path folder;
  private Samples samples;
  private Store store;
  private TaskRecord shared;
  private TaskRecord old;
  private TaskRecord recent;
  private Path oldRun;

  @BeforeEach
  void fill() throws IOException {
    samples = new Samples(folder);
    store = samples.store;
    shared = samples.task("a", 1);
    old = samples.task("b", 2, shared);
    recent = samples.task("b", 3, shared);
    oldRun = samples.commit(samples.run(shared, old));
    samples.commit(samples.run(shared, recent));
  }

  @Test
  void whatOnlyADroppedRunNeedsGoes() throws IOException {
    long bytes = Files.size(oldRun) + Files.size(store.fileOf(old.id()));
    var expected = new Cleanup.Yield(List.of(Store.idOf(oldRun)), 1, 0, bytes, 0);

    assertThat(cleanup(false, oldRun).preview()).isEqualTo(expected);
    assertStored(shared, old, recent);
    assertThat(cleanup(false, oldRun).sweep()).isEqualTo(expected);
    assertStored(shared, recent);
  }

  @Test
  void aClaimThatComesInTheMiddleOfACleanupHolds() throws IOException {
    Cleanup cleanup = cleanup(true, oldRun);
    try (var journal = new Journal(store, Samples.HOST)) {
      journal.claim(old.id());

      assertThat(cleanup.sweep().tasks()).isZero();
    }
    assertStored(shared, old, recent);
  }

  @Test
  void aFileThatAKilledCleanupHadHiddenIsPutBackIfItIsNeeded() throws IOException {
    Path file = store.fileOf(old.id());
    Files.move(file, file.resolveSibling("." + file.getFileName()));

    cleanup(false).sweep();

    assertStored(shared, old, recent);
  }

  @Test
  void theWorkOfAnInterruptedRunGoesOnlyOnRequest() throws IOException {
    TaskRecord orphan = samples.task("c", 4, old);
    Path journal = Files.createDirectories(store.work().resolve("1.0.elsewhere"));
    Files.write(journal.resolve(Journal.CLAIMS), List.of(shared.id(), old.id(), orphan.id()));
    Files.writeString(journal.resolve("1.part"), "half");
    assertThat(cleanup(true).preview().bytes()).as("it may still be running").isZero();
    Files.setLastModifiedTime(journal, FileTime.fromMillis(0));

    Cleanup.Yield removed = cleanup(false, oldRun).sweep();
    assertThat(removed.spared()).isEqualTo(2);
    assertThat(removed.leftovers()).isEqualTo(1);
    assertStored(shared, old, recent, orphan);

    cleanup(true).sweep();
    assertStored(shared, recent);
    assertThat(journal).doesNotExist();
  }

  @Test
  void aDamagedRunStopsACleanupUnlessItIsDropped() throws IOException {
    Files.writeString(oldRun, "gone");

    assertThatThrownBy(() -> cleanup(false)).isInstanceOf(DamagedFileException.class);
    cleanup(false, oldRun).sweep();
    assertStored(shared, recent);
  }

  private Cleanup cleanup(boolean interruptedToo, Path... dropped) throws IOException {
    return new Cleanup(store, Set.of(dropped), interruptedToo, Samples.HOST);
  }

  private void assertStored(TaskRecord... tasks) {
    assertThat(store.taskFiles())
        .map(Store::idOf)
        .containsExactlyInAnyOrderElementsOf(List.of(tasks).stream().map(TaskRecord::id).toList());
    assertThat(Audit.of(store).findings()).isEmpty();
  }
}
