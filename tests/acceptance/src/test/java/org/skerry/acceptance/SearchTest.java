package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.provenance.Store;

/** {@code skerry runs}, and its {@code --where}. */
@SuppressWarnings("NullAway.Init")
class SearchTest {
  private static Skerry skerry;

  @BeforeAll
  static void fill(@TempDir Path folder) {
    skerry = new Skerry(folder);
    skerry
        .run(
            """
            name: sweep
            parameters: {size: [1, 2], temperature: [500, 600 K], field: 60 meV}
            stages: [transport]
            """)
        .ok();
    skerry
        .run(
            """
            name: pulses
            parameters: {size: 1, temperature: 500, field: 0.02, barrier: 0.3, drive: pulsed, swing: 20,
              attempt_frequency: 10 THz, period: [3.16227766, 2 ns, .inf]}
            stages: [transport]
            """)
        .ok();
  }

  private static Reply search(String conditions) {
    var words = new ArrayList<>(List.of("runs"));
    for (String condition : conditions.split(" & ", -1)) {
      words.addAll(List.of("--where", condition));
    }
    return skerry.json(words.toArray(String[]::new));
  }

  @Test
  void listsTheParametersOfEachRun() {
    assertThat(skerry.text("runs").ok().out())
        .contains(
            "size 1, 2; temperature 500, 600 K; field 0.06 eV", "period 3.16228, 2e-9 s, inf");
    assertThat(skerry.json("runs").json().list("runs").get(0).object("parameters").get("size"))
        .hasToString("[1, 2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          temperature=500               | sweep [1, 3] pulses [1, 2, 3]
          Temperature = 5e2 K & size>1  | sweep [3]
          field>=60 meV & temperature!=500 | sweep [2, 4]
          barrier<0.3                   | sweep [1, 2, 3, 4]
          drive=pulsed & status=ok      | pulses [1, 2, 3]
          period=3.16228                | pulses [1]
          period<=2000 ps               | pulses [2]
          period=inf                    | pulses [3]
          states>1 & stages=transport   | sweep [3, 4]
          stages!=transport             |
          monte-carlo.seed=1            |
          """)
  void findsRowsByParametersDefaultsAndResults(String conditions, String expected) {
    String found =
        search(conditions).ok().json().list("runs").stream()
            .map(run -> run.text("name") + " " + run.get("row_numbers"))
            .collect(Collectors.joining(" "));

    assertThat(found).isEqualTo(expected == null ? "" : expected);
  }

  @Test
  void theKeptOutlinesChangeNoAnswer(@TempDir Path folder) throws IOException {
    var copy = new Skerry(folder);
    copy.json("merge", skerry.store().toString()).ok();
    Path outlines = copy.store().resolve("run-outlines.json.gz");
    String read = copy.json("runs").ok().out();
    byte[] kept = Files.readAllBytes(outlines);

    assertThat(copy.json("runs").ok().out()).isEqualTo(read);
    kept[kept.length / 2] ^= 1;
    Files.write(outlines, kept);
    assertThat(copy.json("runs").ok().out()).isEqualTo(read);
    Files.writeString(new Store(copy.store()).locateRun("last"), "overwritten");
    assertThat(copy.json("runs").exits(1).json().list("runs")).hasSize(1);
  }

  @Test
  void showsTheRowsThatItFinds() {
    Reply.Fields run = search("size=2 & temperature=600").ok().json().list("runs").get(0);
    List<String> lines =
        skerry.text("runs", "--where", "size=2", "--where", "moves>0").ok().out().lines().toList();

    assertThat(run.list("rows")).singleElement().matches(row -> row.number("velocity") > 0);
    assertThat(lines.get(0)).startsWith(run.text("run").substring(0, 12));
    assertThat(lines.get(1).strip()).startsWith("#  size  temperature  moves");
    assertThat(lines.get(2).strip()).startsWith("3  2     500");
    assertThat(lines).anyMatch(it -> it.startsWith("2 rows in 1 run"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          temperatur=500     | did you mean 'temperature'
          temperature        | is no condition
          size=>2            | is no condition
          temperature=500 eV | not one of its units
          field=0,06         | decimal comma
          status<ok          | not a finite number
          """)
  void refusesAWrongCondition(String condition, String cause) {
    assertThat(search(condition).exits(2).err()).contains(cause);
  }
}
