package org.skerry.provenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.provenance.hdf.DatasetValue;

class ExcerptsTest {
  private static final String ITEMS = Samples.ITEMS.name();

  @TempDir Path folder;
  private Samples samples;
  private TaskRecord drawn;
  private TaskRecord other;

  @BeforeEach
  void fill() throws IOException {
    samples = new Samples(folder);
    drawn = samples.task("a", 3);
    other = samples.task("b", 4, drawn);
  }

  @Test
  void whatWasReadOutlivesTheTasksFile() throws IOException {
    var excerpts = new Excerpts();
    excerpts.collecting(drawn, new Shelf(samples.store)).doubles(ITEMS);
    excerpts.collecting(other, new Shelf(samples.store)).number("sum");
    Path file = commit(excerpts);
    Files.delete(samples.store.fileOf(drawn.id()));

    Excerpts kept = Run.read(file).excerpts();

    var shelf = new Shelf(samples.store);
    assertThat(kept.of(drawn, shelf).orElseThrow().doubles(ITEMS)).containsExactly(0, 1, 2);
    assertThat(kept.of(other, shelf)).isEmpty();
  }

  @Test
  void aRunWhoseExcerptIsNotWhatItsTaskWroteIsDamaged() throws IOException {
    var wrong = Map.of(ITEMS, DatasetValue.of(new double[] {0, 1, 3}));
    Path file = commit(new Excerpts(Map.of(drawn.id(), wrong)));

    assertThatThrownBy(() -> Run.read(file))
        .isInstanceOf(DamagedFileException.class)
        .hasMessageContaining("is not what that task wrote");
  }

  private Path commit(Excerpts excerpts) throws IOException {
    Run run = samples.run(drawn, other);
    return samples.commit(
        new Run(run.about(), run.source(), run.table(), run.tasks(), run.appendices(), excerpts));
  }
}
