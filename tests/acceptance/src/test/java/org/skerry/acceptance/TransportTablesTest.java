package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.acceptance.Reply.Fields;

/** The command line against the tables of an independent implementation. */
class TransportTablesTest {
  /** The tables are printed to ten digits and trusted to eight. */
  private static final double TRUSTED = 1e-8;

  @TempDir Path folder;

  @Test
  void countsAreExact() {
    ReferenceTable table = ReferenceTable.read("counts.csv");

    List<Fields> rows = table.run(new Skerry(folder), "stages: [states]", "states");

    for (int k = 0; k < rows.size(); k++) {
      assertThat(List.of(rows.get(k).integer("states"), rows.get(k).integer("moves")))
          .isEqualTo(
              List.of(table.lines().get(k)).subList(2, 4).stream().map(Long::valueOf).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "transport.csv, auto",
    "transport.csv, krylov",
    "transport.csv, multilevel",
    "transport-large.csv, auto",
    "transport-cold.csv, auto"
  })
  void transportIsRightWithinItsBounds(String file, String solver) {
    ReferenceTable table = ReferenceTable.read(file);

    List<Fields> rows =
        table.run(
            new Skerry(folder),
            "stages: {steady-state: {plugin: " + solver + "}, transport: }",
            "velocity");

    for (int k = 0; k < rows.size(); k++) {
      for (String name : List.of("velocity", "diffusion", "perimeter", "width", "thickness")) {
        String cell = table.lines().get(k)[table.names().indexOf(name)];
        if (!cell.isEmpty()) {
          double expected = Double.parseDouble(cell);
          double bound = rows.get(k).number(name + "_error");
          assertThat(rows.get(k).number(name))
              .as("%s in line %d", name, k + 2)
              .isCloseTo(expected, within(bound + TRUSTED * Math.abs(expected)))
              .isCloseTo(expected, within(1e-7 * Math.abs(expected)));
        }
      }
    }
  }

  @Test
  void theBitsDoNotDependOnTheThreadsOrOnTheOtherPoints() {
    String workflow = "parameters: {size: 10, temperature: 400, field: %s}\nstages: [transport]";

    Reply alone = new Skerry(folder.resolve("a")).run(workflow.formatted(0.05), "--threads", "1");
    Reply swept =
        new Skerry(folder.resolve("b")).run(workflow.formatted("[0.04, 0.05]"), "--threads", "5");

    assertThat(swept.ok().rows().get(1)).isEqualTo(alone.ok().rows().get(0));
  }
}
