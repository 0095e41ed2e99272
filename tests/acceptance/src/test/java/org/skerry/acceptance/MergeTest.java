package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bringing the store of a cluster into that of a laptop. */
class MergeTest {
  private static final Path FIXTURES = Skerry.ROOT.resolve("provenance/src/test/fixtures");
  private static final String SWEEP =
      """
      parameters: {size: 2, temperature: {from: 500, to: 600, step: 10}, field: 0.05}
      stages: [transport]
      """;

  private Skerry cluster;
  private Skerry laptop;

  @BeforeEach
  void start(@TempDir Path folder) {
    cluster = new Skerry(folder.resolve("cluster"));
    laptop = new Skerry(folder.resolve("laptop"));
  }

  private Reply merge(Path other) {
    return laptop.json("merge", other.toString());
  }

  private List<String> runs() {
    return laptop.json("runs").ok().json().list("runs").stream().map(it -> it.text("run")).toList();
  }

  @Test
  void theLaptopGainsTheRunsAndComputesNothingAgain() throws IOException {
    Reply there = cluster.run(SWEEP).ok();
    Reply here = laptop.run(SWEEP, "--set", "parameters.temperature=500").ok();
    Path lost = cluster.store().resolve(taskFile(there.rows().get(3).text("transport.task")));
    byte[] whole = Files.readAllBytes(lost);
    Files.write(lost, Arrays.copyOf(whole, whole.length / 2));

    Reply cutShort = merge(cluster.store()).exits(1);
    Files.write(lost, whole);
    Reply.Fields again = merge(cluster.store()).ok().json();

    assertThat(cutShort.err()).contains("left out " + lost, "truncated");
    assertThat(cutShort.json().object("tasks").integer("added")).isEqualTo(29);
    assertThat(cutShort.json().object("tasks").integer("present")).isEqualTo(4);
    assertThat(again.object("tasks").integer("added")).isEqualTo(1);
    assertThat(again.object("runs").integer("added")).isZero();
    assertThat(runs()).containsExactly(there.run(), here.run());
    assertThat(laptop.store().resolve("format-version")).hasContent("2");
    laptop.json("gc").ok();
    laptop.json("audit").ok();
    Reply repeated = laptop.run(SWEEP).ok();
    assertThat(repeated.counts("computed")).isEmpty();
    assertThat(repeated.rows()).isEqualTo(there.rows());
  }

  private static String taskFile(String id) {
    return "tasks/" + id.substring(0, 2) + "/" + id + ".h5";
  }

  @Tag("thorough")
  @ParameterizedTest
  @CsvSource({"v1, v1, 1, 1", "v1, v2, 2, 2", "v2, v1, 2, 2"})
  void storesOfEitherFormatMergeInEitherOrder(
      String first, String second, int runs, String version) {
    merge(FIXTURES.resolve("store-" + first)).ok();
    merge(FIXTURES.resolve("store-" + second)).ok();

    assertThat(runs()).hasSize(runs).allSatisfy(id -> laptop.json("show", id).ok());
    assertThat(laptop.store().resolve("format-version")).hasContent(version);
    laptop.json("audit").ok();
  }

  @Test
  void refusesAFolderThatIsNoStore() {
    assertThat(merge(FIXTURES).exits(2).err()).contains("there is no store at");
    assertThat(laptop.store()).doesNotExist();
  }
}
