package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong workflow gets its file, line, cause and cure, and nothing is computed. */
class WrongWorkflowTest {
  private static final String SOUND =
      """
      name: slips
      parameters:
        size: 3
        temperature: 600 K
        field: 0.05
      stages:
        generator:
      """;

  @TempDir Path folder;

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          4 | `  temprature: 600`                     | unknown parameter  | did you mean 'temperature'
          2 | paramters:                              | unknown key        | did you mean 'parameters'
          7 | `  genrator:`                           | unknown stage      | did you mean 'generator'
          7 | `  generator: {plugn: x}`               | unknown option     | did you mean 'plugin'
          5 | `  size: 4`                             | duplicate key      | keep one
          5 | `  field: 0,06`                         | decimal comma      | 0.06
          5 | `  field: [0,06]`                       | decimal comma      | 0.06
          5 | `  field: {from: 0, to: 0,1, count: 3}` | decimal comma      | 0.1
          3 | `  size: 010`                           | leading zero       | write 10
          3 | `  size: 7.5`                           | not a whole number | integer
          3 | `\tsize: 3`                             | tab                | spaces
          4 | `  temperature: 0`                      | out of range       | above 0
          4 | `  temperature: [300, -5 K]`            | out of range       | above 0
          4 | `  temperature: .nan`                   | not a finite       | write a number
          4 | `  temperature: 600 eV`                 | not one of its     | use K
          5 | `  field: {from: 0, to: 1, step: 0}`    | is zero            | gap
          5 | `  field: {from: 1, to: 0, step: 0.1}`  | leads away         | swap
          5 | `  field: [0.1, 0.2`                    | not closed         | close it
          5 | field: 0.05                             | does not belong    | under 'parameters:'
          """)
  void aSlipIsNamed(int line, String typed, String cause, String cure) {
    String[] lines = SOUND.split("\n");
    lines[line - 1] = typed;

    Reply reply = refused(String.join("\n", lines));

    assertThat(reply.err()).contains("workflow.yaml:" + line + ": ");
    assertThat(reply.json().text("cause")).contains(cause);
    assertThat(reply.json().text("cure")).contains(cure);
  }

  @Test
  void ratesThatWouldOverflowAreRefused() {
    assertThat(refused(SOUND.replace("0.05", "500")).err()).contains("workflow.yaml:", "rate");
  }

  @Test
  void aMissingParameterIsNamedWithTheStageThatNeedsIt() {
    assertThat(refused(SOUND.replace("  field: 0.05\n", "")).err())
        .contains("field is missing", "generator", "under 'parameters:'");
  }

  @Test
  void aSlipInAnOverrideNamesTheOverride() {
    assertThat(refused(SOUND, "--set", "parameters.size=7.5").err())
        .contains("--set parameters.size=7.5: size is 7.5");
  }

  @Test
  void aSizeThatCannotFitSaysWhatItNeedsAndPointsToMonteCarlo() throws Exception {
    var skerry = new Skerry(folder);
    skerry.write("large.yaml", SOUND.replace("size: 3", "size: [3, 15]"));

    Reply reply = Reply.of(skerry.process(List.of("-Xmx256m"), "run", "large.yaml").start());

    assertThat(reply.exits(2).err())
        .containsPattern("large.yaml:3: .* needs about [0-9.]+ GB of memory")
        .containsPattern("(?i)monte.carlo");
    assertThat(skerry.store()).doesNotExist();
  }

  private Reply refused(String workflow, String... options) {
    var skerry = new Skerry(folder);
    Reply reply = skerry.run(workflow, options).exits(2);
    assertThat(reply.err()).doesNotContain("Exception", "\tat ");
    assertThat(skerry.store()).doesNotExist();
    assertThat(skerry.out()).doesNotExist();
    return reply;
  }
}
