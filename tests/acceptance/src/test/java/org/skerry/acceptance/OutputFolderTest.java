package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.cli.Main;

/** An output folder shows one run, and what cannot be written is said. */
class OutputFolderTest {
  private static final String MANIFEST = ".skerry-files";
  private static final String PLAIN = "{name: a, parameters: {size: 3}, stages: [states]}";
  private static final String RICH =
      """
      name: a
      parameters: {size: 3, temperature: 500, field: [0.05, 0.1]}
      stages: {transport: , shapes: , trajectory: {frames: 2, hops: 2}}
      summaries: {best: {maximum: velocity, over: field}}
      checks: [{of: velocity, sign: positive}]
      """;

  @TempDir Path folder;
  private Skerry skerry;
  private Path out;

  @BeforeEach
  void open() {
    skerry = new Skerry(folder);
    out = skerry.out();
  }

  /** Version 0.1 kept no manifest, and its report held each saved picture as it was. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSecondRunLeavesOnlyItselfAndTheUsersFiles(boolean listed) throws IOException {
    skerry.run(RICH).ok();
    assertThat(names(out))
        .contains("checks.csv", "summary-best.csv", "trajectory-2.xyz", "shapes-2.svg");
    Files.copy(out.resolve("velocity-vs-field.svg"), out.resolve("figure-vs-mine.svg"));
    Files.writeString(out.resolve("summary-best.csv"), "my own notes");
    if (!listed) {
      Files.delete(out.resolve(MANIFEST));
      for (String name : names(out)) {
        if (name.endsWith(".svg")) {
          byte[] picture = Files.readAllBytes(out.resolve(name));
          Files.write(out.resolve("report.html"), picture, StandardOpenOption.APPEND);
        }
      }
    }

    assertThat(skerry.run(PLAIN).ok().err()).contains("summary-best.csv: not from this run");
    assertThat(names(out))
        .containsExactlyInAnyOrder(
            "results.csv", "results.h5", "report.html", "figure-vs-mine.svg", "summary-best.csv");
  }

  @Test
  @Tag("thorough")
  void aReportReplacesTheRunInItsFolderAndMayBeReadFromThere() throws IOException {
    String plain = skerry.run(PLAIN).ok().run();
    List<String> few = names(out);
    skerry.run(RICH).ok();
    List<String> many = names(out);

    skerry.text("report", out.toString(), "--out", out.toString()).ok();
    assertThat(names(out)).isEqualTo(many);
    skerry.text("report", plain, "--out", out.toString()).ok();
    assertThat(names(out)).isEqualTo(few);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOverviewGoesWhenOneOfItsRunsIsReplaced(boolean listed) throws IOException {
    Path workflow = skerry.write("a.yaml", PLAIN);
    skerry.run(folder).ok();
    if (!listed) {
      Files.delete(out.resolve(MANIFEST));
    }

    skerry.text("run", workflow.toString(), "--out", out.resolve("other").toString()).ok();
    assertThat(names(out)).containsExactly("a", "other", "overview.html");
    skerry.text("run", workflow.toString(), "--out", out.resolve("a").toString()).ok();
    assertThat(names(out)).containsExactly("a", "other");
  }

  @Test
  void aFailureHalfwayLeavesNothingOfTheOldRun() throws IOException {
    skerry.run(RICH).ok();
    Files.delete(out.resolve("results.h5"));
    Files.createDirectory(out.resolve("results.h5"));

    assertThat(skerry.run(PLAIN).exits(1).err()).contains(out.resolve("results.h5").toString());
    assertThat(names(out)).containsExactly("results.csv", "results.h5");
    assertThat(out.resolve("results.csv")).content().doesNotContain("velocity");
  }

  @Test
  void theFolderMayLieAboveTheWorkingOne() {
    Path relative = Path.of("").toAbsolutePath().relativize(out);
    assumeTrue(relative.startsWith(".."));

    skerry.text("run", skerry.write("a.yaml", PLAIN).toString(), "--out", relative.toString()).ok();
    assertThat(out.resolve("report.html")).exists();
  }

  /** A file in place of the store's folder for new files stops even the superuser. */
  @ParameterizedTest
  @ValueSource(strings = {"work", "runs"})
  @Tag("thorough")
  void finishedResultsCanBeHadFromAStoreThatCannotBeWritten(String blocked) throws IOException {
    List<Reply.Fields> rows = skerry.run(PLAIN).ok().rows();
    Files.move(skerry.store().resolve(blocked), folder.resolve(blocked));
    Files.createFile(skerry.store().resolve(blocked));

    Reply reply = skerry.run(PLAIN, "--cached-only").ok();
    assertThat(reply.rows()).isEqualTo(rows);
    assertThat(reply.err()).contains("the store cannot be written", skerry.store().toString());
    skerry.text("audit", out.resolve("results.h5").toString()).ok();
    skerry.run(PLAIN).exits(1);
  }

  @Test
  void aFailedWriteToStandardOutputIsAnError() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    var err = new StringWriter();

    assertThat(Main.execute(List.of("--version"), closed, err)).isEqualTo(1);
    assertThat(err.toString()).contains("cannot write to standard output");
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(it -> it.getFileName().toString())
          .filter(it -> !it.equals(MANIFEST))
          .sorted()
          .toList();
    }
  }
}
