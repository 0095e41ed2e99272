package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Profiles, and several workflows in one command. */
class BatchTest {
  @TempDir Path folder;
  private Skerry skerry;
  private Path first;

  @BeforeEach
  void write() {
    skerry = new Skerry(folder);
    first =
        skerry.write(
            "a.yaml",
            """
            parameters: {size: [3, 4, 5]}
            stages: [states]
            profiles:
              quick:
                leaves_out: five atoms
                set: {parameters.size: [3, 4]}
            """);
    skerry.write("b.yml", "{parameters: {size: [4, 6]}, stages: [states]}");
  }

  @Test
  void aFolderSharesTheCacheAndEachWorkflowGetsItsOwnOutput() {
    List<Reply.Fields> runs = skerry.run(folder, "--profile", "quick").ok().json().list("runs");

    assertThat(runs)
        .map(it -> it.get("computed"))
        .containsExactly(Map.of("states", 2L), Map.of("states", 1L));
    assertThat(skerry.out().resolve("a/results.csv")).content().hasLineCount(3);
    assertThat(skerry.out().resolve("b/results.csv")).content().hasLineCount(3);
    assertThat(skerry.out().resolve("overview.html")).content().contains("leaves out: five atoms");
  }

  @Test
  void theVerdictsOfAllWorkflowsComeLastAndOnOnePage() {
    skerry.write(
        "c.yaml",
        """
        parameters: {size: 3}
        stages: [states]
        checks: [{name: six shapes, of: states, equals: 6}, {of: states, equals: 5}]
        """);

    Reply reply = skerry.text("run", folder.toString(), "--out", skerry.out().toString());

    assertThat(reply.exits(1).out()).containsPattern("b +ok\\s+c +failed +holds 1, differs 1");
    assertThat(skerry.out().resolve("overview.html"))
        .content()
        .contains("href=\"c/report.html\"", "six shapes", "0 of 1 comparisons hold");
    assertThat(skerry.out().resolve("c/report.html")).content().contains("\"../overview.html\"");
    assertThat(skerry.out().resolve("c/checks.csv")).content().endsWith(",states,1\n");
  }

  @Test
  void aProfileSaysWhatItLeavesOutAndIsRecorded() {
    assertThat(skerry.run(first, "--profile", "quick").ok().err())
        .contains("leaves out: five atoms");

    assertThat(skerry.json("verify", "last").ok().json().integer("rows_only_in_second")).isZero();
  }

  @Test
  void aSlipInAnyFileOrInTheProfileStopsAll() {
    assertThat(skerry.run(folder, "--profile", "quik").exits(2).err())
        .contains("did you mean 'quick'");
    skerry.write("c.yaml", "stages: [state]");
    assertThat(skerry.run(folder).exits(2).err()).contains("c.yaml:1");
    assertThat(skerry.store()).doesNotExist();
  }
}
