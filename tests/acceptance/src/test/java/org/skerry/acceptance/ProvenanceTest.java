package org.skerry.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.acceptance.Reply.Fields;

/** The commands with which an author and a referee look into a run. */
class ProvenanceTest {
  private static final String WORKFLOW =
      """
      name: published
      parameters: {size: [4, 6], temperature: 500, field: 0.05}
      stages: {transport: , steady-state: {plugin: gth}}
      """;

  @TempDir Path folder;
  private Skerry author;
  private Skerry referee;
  private Reply run;
  private String file;

  @BeforeEach
  void publish() throws IOException {
    author = new Skerry(folder.resolve("author"));
    referee = new Skerry(folder.resolve("referee"));
    run = author.run(WORKFLOW).ok();
    file = Files.copy(author.out().resolve("results.h5"), folder.resolve("paper.h5")).toString();
    Files.delete(folder.resolve("author/workflow.yaml"));
  }

  @Test
  void aNumberLeadsBackToItsParameters() {
    String task = run.rows().get(1).text("transport.task").substring(0, 10);

    assertThat(author.text("runs").ok().out()).contains(run.run().substring(0, 12), "published");
    assertThat(author.json("show", "last").ok().rows()).isEqualTo(run.rows());
    assertThat(author.text("show", task).ok().out()).contains("velocity", "steady-state", "jvm");
    assertThat(author.text("lineage", task).ok().out())
        .contains("[gth]", "temperature 500 K", "size 6")
        .doesNotContain("size 4")
        .isEqualTo(referee.text("lineage", task, "--in", file).ok().out());
    assertThat(referee.json("lineage", file).ok().json().list("tasks")).hasSize(8);
    assertThat(author.text("show", "fffff0").exits(2).err()).contains("no run or task");
  }

  @Test
  void anotherSolverBreaksTiesBetweenMirrorImagesTheSameWay() {
    author
        .run(
            """
            parameters: {size: [4, 7], temperature: 600, field: [0, 0.05], direction: [0, 45]}
            stages: [shapes, cycles, sensitivity]
            """)
        .ok();

    assertThat(author.text("verify", "last", "--solver", "krylov").ok().out())
        .contains("likeliest_shape", "controlling_move");
  }

  @Test
  void oneFileIsEnoughToAuditVerifyAndReport() {
    referee.text("audit", file).ok();
    Fields same = referee.json("verify", file).ok().json();
    Fields other = referee.json("verify", file, "--solver", "krylov").ok().json();
    referee.text("report", file, "--out", referee.out().toString()).ok();

    assertThat(same.list("results")).map(it -> it.text("verdict")).containsOnly("identical");
    assertThat(same.integer("identical_tasks")).isEqualTo(8);
    assertThat(other.integer("within_error")).isPositive();
    assertThat(other.integer("identical_tasks")).isLessThan(8);
    assertThat(referee.out().resolve("results.csv"))
        .hasSameBinaryContentAs(author.out().resolve("results.csv"));
    assertThat(referee.out().resolve("report.html")).exists();
    assertThat(referee.store()).doesNotExist();
  }

  @Test
  void verifyTellsADifferentResult() {
    Reply reply = referee.text("verify", file, "--set", "parameters.temperature=500.001");

    assertThat(reply.exits(1).out())
        .containsPattern("row 2 +size 6 +velocity")
        .contains("NOT confirmed");
  }

  @Test
  void anEditedResultsFileIsRefused() throws IOException {
    Path path = Path.of(file);
    String bytes = Files.readString(path, ISO_8859_1);
    Files.writeString(path, bytes.replace("temperature: 500", "temperature: 600"), ISO_8859_1);

    assertThat(referee.text("audit", file).exits(1).out()).contains(file, "/workflow/typed");
    assertThat(referee.text("verify", file).exits(1).err()).contains("is damaged");
  }

  @Test
  void diffNamesWhatChanged() {
    author.run(WORKFLOW.replace("500", "600").replace("gth", "krylov")).ok();

    Reply diff = author.text("diff", run.run().substring(0, 8), "last").ok();

    assertThat(diff.out())
        .containsPattern("temperature +500 → 600")
        .containsPattern("steady-state.plugin +gth → krylov")
        .containsPattern("states +2 +0 +0")
        .containsPattern("velocity +0 +0 +2")
        .contains("code: the same", "environment: the same");
  }

  @Test
  void gcKeepsWhatTheKeptRunsNeed() {
    author.run(WORKFLOW.replace("500", "600")).ok();
    assertThat(author.json("gc").ok().json().integer("bytes")).isZero();

    Fields dry = author.json("gc", "--keep", file, "--dry-run").ok().json();
    Fields real = author.json("gc", "--keep", file).ok().json();

    assertThat(real.integer("tasks")).isEqualTo(6);
    assertThat(real.integer("bytes")).isPositive().isEqualTo(dry.integer("bytes"));
    assertThat(author.json("runs").json().list("runs"))
        .map(it -> it.text("run"))
        .isEqualTo(List.of(run.run()));
    author.text("audit").ok();
    assertThat(author.run(WORKFLOW).ok().counts("computed")).isEmpty();
  }
}
