package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skerry.acceptance.Numbers.OBSERVABLES;
import static org.skerry.acceptance.Numbers.assertAlike;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.acceptance.Reply.Fields;

class BarrierTableTest {
  private static final String POINT =
      "parameters: {size: 5, temperature: 700, field: 0.05}\nstages: [transport]\n";
  private static final String FROM_FILE = POINT + "rates: {plugin: barrier-table, file: b.csv}";

  @TempDir Path folder;

  private static String defaultLaw() {
    StringBuilder csv = new StringBuilder("before,after,barrier\n");
    for (int entry = 0; entry < 16; entry++) {
      int millis = 258 + 260 * Math.max(0, entry / 4 - entry % 4);
      csv.append(entry / 4 + "," + entry % 4 + "," + millis / 1000.0 + "\n");
    }
    return csv.toString();
  }

  @Test
  void theDefaultLawAsATableGivesTheDefaultResults() {
    Skerry skerry = new Skerry(folder);
    skerry.write("b.csv", defaultLaw());
    String typed =
        """
        rates:
          plugin: barrier-table
          barriers:
            - [0.258, 0.258, 0.258, 0.258]
            - [0.518, 0.258, 0.258, 0.258]
            - [0.778, 0.518, 0.258, 0.258]
            - [1.038, 0.778, 0.518, 0.258]
        """;
    String models = "parameters.model=[reduced, full]";
    List<Fields> expected = skerry.run(POINT, "--set", models).ok().rows();
    for (String workflow : List.of(FROM_FILE, POINT + typed)) {
      Reply reply = skerry.run(workflow, "--set", models).ok();
      assertThat(reply.err()).doesNotContain("detailed balance");
      assertAlike(reply.rows().get(0), expected.get(0), 0, OBSERVABLES);
      assertAlike(reply.rows().get(1), expected.get(1), 0, OBSERVABLES);
    }
  }

  @Test
  void aChangedFileIsANewResultAndBothMethodsAgreeOnIt() {
    Skerry skerry = new Skerry(folder);
    skerry.write("b.csv", defaultLaw());
    double before = skerry.run(FROM_FILE).ok().rows().get(0).number("velocity");
    skerry.write("b.csv", defaultLaw().replace("1,0,0.518", "1,0,0.4"));
    Reply reply =
        skerry.run(
            FROM_FILE.replace(
                "[transport]",
                "{cross-validation: , monte-carlo: {seed: 1, until: {velocity: 0.05}}}"));
    assertThat(reply.ok().err())
        .contains("break detailed balance", "the corner jump between 1 and 2");
    assertThat(reply.rows().get(0).number("velocity")).isGreaterThan(1.5 * before);
    assertThat(reply.rows().get(0).get("agrees")).isEqualTo(true);
  }

  @Test
  void anEntryThatTheModelNeverUsesDrawsNoWarning() {
    Skerry skerry = new Skerry(folder);
    skerry.write("b.csv", defaultLaw().replace("0,1,0.258", "0,1,0.3"));
    assertThat(skerry.run(FROM_FILE).ok().err()).doesNotContain("detailed balance");
    assertThat(skerry.run(FROM_FILE, "--set", "parameters.model=full").ok().err())
        .contains("detailed balance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''        | has no barrier for (2, 1)
          2,1,0,518 | line 11: 4 cells
          2,1,NaN   | is no barrier
          2,1,-0.1  | is no barrier
          4,1,0.5   | must be 0, 1, 2 or 3
          2,0,0.5   | a second barrier for (2, 0)
          """)
  void aWrongFileIsRefused(String line, String cause) {
    Skerry skerry = new Skerry(folder);
    skerry.write("b.csv", defaultLaw().replace("2,1,0.518", line));
    assertThat(skerry.run(FROM_FILE).exits(2).err()).contains(cause);
  }
}
