package org.skerry.provenance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.provenance.merge.StoreMerge;

class StoreMergeTest {
  private Samples there;
  private Samples here;

  @BeforeEach
  void start(@TempDir Path folder) {
    there = new Samples(folder.resolve("there"));
    here = new Samples(folder.resolve("here"));
  }

  private StoreMerge.Merged merge() throws IOException {
    return StoreMerge.of(there.store, here.store, Samples.HOST);
  }

  @Test
  void aTaskWithTwoResultsKeepsItsOwnAndIsNamed() throws IOException {
    TaskRecord own = here.task("a", 3);
    var draft = new Draft();
    draft.put(Samples.SUM, 4.0);
    var other = new TaskRecord(own.recipe(), draft.content(), own.origin());
    try (var journal = new Journal(there.store, Samples.HOST)) {
      journal.commit(journal.write(other, draft), other);
    }

    assertThat(merge().conflicts()).containsExactly(own.toString());
    assertThat(here.store.find(own.id()).map(TaskRecord::digest)).contains(own.digest());
  }

  @Test
  void aSoundFileReplacesADamagedOneButNeverTheOtherWayRound() throws IOException {
    TaskRecord[] tasks = there.tasks(2);
    Path run = there.commit(there.run(tasks));
    Path ownRun = here.commit(here.run(here.tasks(2)));
    Files.writeString(here.store.fileOf(tasks[0].id()), "damaged");
    Files.writeString(there.store.fileOf(tasks[1].id()), "damaged");
    Files.writeString(ownRun, "damaged");

    StoreMerge.Merged merged = merge();

    assertThat(merged.damaged()).singleElement().asString().contains(tasks[1].id());
    assertThat(ownRun).hasSameBinaryContentAs(run);
    assertThat(tasks).allMatch(it -> here.store.find(it.id()).isPresent());
  }
}
