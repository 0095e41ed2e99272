package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.provenance.Journal;
import org.skerry.provenance.Run;
import org.skerry.provenance.Store;

/** A colleague who gets only {@code results.h5} can draw the author's report from it. */
class ReportWithoutStoreTest {
  @TempDir Path folder;
  private Skerry author;
  private Skerry colleague;

  @BeforeEach
  void meet() {
    author = new Skerry(folder.resolve("author"));
    colleague = new Skerry(folder.resolve("colleague"));
  }

  @Test
  void shapesCyclesAndPathwaysAreDrawnAgain() throws IOException {
    author
        .run(
            """
            parameters: {size: 3, temperature: 500, field: 0.05, field_angle: 30}
            stages: {transport: , shapes: , cycles: , passage: {start: "###", goal: "#/#/#"}}
            """)
        .ok();

    assertThat(redrawn())
        .contains("Dominating cycles", "Pathways to the goal", "Likeliest shapes")
        .contains("force at 30°", "data-stage=\"states\"><button>states<");
  }

  @Test
  @Tag("thorough")
  void soAreAChoiceOfManyPointsAndTheGrowthOfAdaptiveStates() throws IOException {
    author
        .run(
            """
            parameters: {size: 2, temperature: 500, field: {from: 0.01, to: 0.1, count: 30}}
            stages: [cycles, shapes]
            cases:
              - {name: ratchet, drive: ratchet, share: 0.25, period: 0}
              - {name: grown, size: 9, field: 0.05, stages: {states: {plugin: adaptive, tolerance: 0.1}}}
            """)
        .ok();

    assertThat(redrawn())
        .contains("24 of 31 points are shown", "convergence.svg", "force at 0° and 180° by turns");
  }

  @Test
  @Tag("thorough")
  void soAreAFitAndMeasuredPointsWhoseFilesAreGone() throws IOException {
    String head = "temperature,diffusion,diffusion_stderr\n";
    Path fitted = author.write("fitted.csv", head + "500,6e-6,6e-7\n600,4e-5,4e-6\n");
    Path other = author.write("other.csv", head + "550,1.234e-5,2e-6\n");
    author
        .run(
            """
            parameters: {size: 2, temperature: [500, 600], field: 0}
            stages: [transport]
            fit: {data: fitted.csv, vary: {barrier: 0.258}}
            plots: [{x: temperature, y: diffusion}, {x: temperature, y: diffusion, data: other.csv}]
            """)
        .ok();
    Files.delete(fitted);
    Files.delete(other);

    assertThat(redrawn())
        .contains("χ² =", "Residuals", "class=\"band\"", "measured: D = 6.00e-6", "D = 1.23e-5");
  }

  @Test
  @Tag("thorough")
  void anOlderFileSaysWhatItLacks() throws IOException {
    author.run("{parameters: {size: 2, temperature: 500, field: 0.05}, stages: [cycles]}").ok();
    Run run = Run.read(author.out().resolve("results.h5"));
    Path file;
    try (var journal = new Journal(new Store(folder.resolve("older")), "host")) {
      file = journal.commit(new Run(run.about(), run.source(), run.table(), run.tasks()));
    }

    colleague.json("report", file.toString(), "--out", colleague.out().toString()).ok();

    assertThat(colleague.out().resolve("report.html"))
        .content()
        .contains("Dominating cycles", "Neither this run's file nor the store holds 1 of");
  }

  /** The colleague's page, once it and its pictures have proved to be the author's. */
  private String redrawn() throws IOException {
    String file =
        Files.copy(author.out().resolve("results.h5"), folder.resolve("paper.h5")).toString();
    colleague.json("audit", file).ok();
    colleague.json("report", file, "--out", colleague.out().toString()).ok();

    assertThat(colleague.store()).doesNotExist();
    try (Stream<Path> files = Files.list(author.out())) {
      assertThat(files.filter(it -> it.toString().matches(".*\\.(html|svg)")))
          .allSatisfy(
              it ->
                  assertThat(colleague.out().resolve(it.getFileName())).hasSameBinaryContentAs(it));
    }
    return Files.readString(colleague.out().resolve("report.html"));
  }
}
