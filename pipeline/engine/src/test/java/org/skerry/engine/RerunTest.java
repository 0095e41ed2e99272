package org.skerry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.engine.run.Options;
import org.skerry.engine.run.Runner;
import org.skerry.provenance.Run;
import org.skerry.provenance.TaskRecord;

/** A run that expects no work goes without the routes. */
class RerunTest {
  private static final class WorkIsLeft extends RuntimeException {}

  private Sandbox box;

  @BeforeEach
  void open(@TempDir Path folder) {
    box = new Sandbox(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{parameters: {length: 8, scale: [1, 2, 3]}, stages: root}",
        "{parameters: {terms: 3}, stages: series}"
      })
  void itRecordsWhatTheRoutesWould(String workflow) throws IOException {
    box.run(workflow);
    Run routed = box.run(workflow);

    Run direct = rerun(workflow);

    assertThat(direct.table()).isEqualTo(routed.table());
    assertThat(direct.about().counts()).isEqualTo(routed.about().counts());
    assertThat(direct.tasks())
        .map(TaskRecord::id)
        .isEqualTo(routed.tasks().stream().map(TaskRecord::id).toList());
  }

  @Test
  void itGivesUpBeforeComputingAnything() throws IOException {
    box.run("{parameters: {length: 8, scale: 1}, stages: root}");
    box.toys.ran.clear();

    assertThatThrownBy(() -> rerun("{parameters: {length: 8, scale: [1, 2]}, stages: root}"))
        .isInstanceOf(WorkIsLeft.class);
    assertThat(box.toys.ran).isEmpty();
  }

  private Run rerun(String workflow) throws IOException {
    try (Runner runner = box.runner()) {
      runner.expectNoWork(
          () -> {
            throw new WorkIsLeft();
          });
      return runner.run(box.plan(workflow), box.catalog, Options.of(2), Optional.empty()).run();
    }
  }
}
