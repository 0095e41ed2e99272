package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.provenance.Store;

/** What is computed again, and what is not. */
class CacheTest {
  private static final String WORKFLOW =
      """
      parameters: {size: 5, temperature: 500, field: [0.00001, 0.06]}
      stages: [transport, cycles]
      """;

  @TempDir Path folder;
  private Skerry skerry;
  private Reply first;

  @BeforeEach
  void runOnce() {
    skerry = new Skerry(folder.resolve("here"));
    first = skerry.run(WORKFLOW, "--threads", "1").ok();
  }

  @Test
  void spellingAndAMovedStoreKeepTheKeys() throws IOException {
    var moved = new Skerry(Files.move(folder.resolve("here"), folder.resolve("there")));

    Reply again =
        moved.run(
            """
            # The same, in other words.
            stages: {cycles: , transport: , steady-state: {plugin: auto, tolerance: 1e-8}}
            parameters:
              field: [1e-5, {from: 60 meV, to: 0.07, step: 0.02}]
              barrier: 0.258
              temperature: 500 K
              size: 5
            """);

    assertThat(again.ok().counts("computed")).isEmpty();
    assertThat(again.counts("cached")).isEqualTo(first.counts("computed"));
  }

  @Test
  void anotherThreadCountGivesTheSameKeysAndBits() {
    Reply other = new Skerry(folder.resolve("other")).run(WORKFLOW, "--threads", "5").ok();

    assertThat(other.rows()).isEqualTo(first.rows());
  }

  @Test
  void aNewTemperatureDoesNotEnumerateAndADryRunSaysWhy() {
    Reply dry = skerry.run(WORKFLOW, "--dry-run", "--set", "parameters.temperature=600").ok();
    Reply real = skerry.run(WORKFLOW, "--set", "parameters.temperature=600").ok();

    assertThat(real.counts("cached")).isEqualTo(Map.of("states", 1L));
    assertThat(dry.counts("computed")).isEqualTo(real.counts("computed"));
    assertThat(dry.json().list("tasks"))
        .map(it -> it.text("why"))
        .containsOnly("temperature 500 → 600 K");
  }

  @Test
  void theCycleCriterionRerunsOnlyTheCycles() {
    assertThat(computed("--set", "stages.cycles.criterion=mean-per-edge"))
        .containsOnlyKeys("cycles");
  }

  @Test
  void rerunForcesOneStageAsADryRunForesees() {
    assertThat(computed("--rerun", "generator", "--dry-run"))
        .isEqualTo(computed("--rerun", "generator"))
        .isEqualTo(Map.of("generator", 2L));
  }

  @Test
  void cachedOnlyReportsWhatIsFinished() {
    Reply reply = skerry.run(WORKFLOW, "--cached-only", "--set", "parameters.size=[5, 6]").ok();

    assertThat(reply.rows())
        .map(it -> it.has("velocity"))
        .isEqualTo(List.of(true, true, false, false));
    assertThat(reply.counts("computed")).isEmpty();
    assertThat(skerry.out().resolve("report.html")).exists();
  }

  @Test
  void aDamagedFileIsFoundSetAsideAndComputedAgain() throws IOException {
    Path file = new Store(skerry.store()).fileOf(first.rows().get(1).text("steady-state.task"));
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 8));

    assertThat(skerry.text("audit").exits(1).out())
        .contains(file + ": it is truncated", "transport", "cycles", first.run().substring(0, 12));
    Reply again = skerry.run(WORKFLOW).ok();

    assertThat(again.err()).contains("is damaged", "set aside");
    assertThat(again.counts("computed")).isEqualTo(Map.of("steady-state", 1L));
    assertThat(again.rows()).isEqualTo(first.rows());
    skerry.text("audit").ok();
  }

  private Map<String, Long> computed(String... options) {
    return skerry.run(WORKFLOW, options).ok().counts("computed");
  }
}
