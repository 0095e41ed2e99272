package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skerry.acceptance.Numbers.assertNear;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.acceptance.Reply.Fields;

/** Formulas under the key derived, on one atom, for which v / D = 2 tanh(E / kT). */
class FormulaColumnsTest {
  private static final double BETA = 1 / (8.617333262e-5 * 500);

  @TempDir Path folder;

  @Test
  void aFormulaHasItsValueAndABoundThatHolds() {
    Reply reply =
        new Skerry(folder)
            .run(
                """
                parameters: {size: 1, temperature: 500, field: [0, 0.02]}
                stages: [transport]
                derived:
                  mobility: velocity / field
                  bias: mobility * field / diffusion
                  gain: {of: diffusion, relative_to: {field: 0}}
                  excess: {formula: 100 * (gain - 1), unit: "%"}
                checks: [{of: bias, sign: positive}]
                """)
            .ok();
    assertThat(reply.rows().get(0).has("mobility")).isFalse();
    Fields row = reply.rows().get(1);
    assertThat(row.number("mobility")).isEqualTo(row.number("velocity") / 0.02);
    assertThat(row.number("bias_error"))
        .isBetween(Math.abs(row.number("bias") - 2 * Math.tanh(0.02 * BETA)), 1e-12);
    assertNear(row, "excess", 100 * (Math.cosh(0.02 * BETA) - 1), 1e-12);
  }

  @Test
  @Tag("thorough")
  void theNoisyWinnerOfAFormulaIsEstimatedAgain() {
    Reply reply =
        new Skerry(folder)
            .run(
                """
                parameters: {size: 1, temperature: 500, field: 0.05, field_angle: [-1, 0, 1]}
                stages: {monte-carlo: {until: {velocity: 0.05}}}
                derived: {mobility: mc_velocity / field}
                summaries:
                  fastest: {maximum: mc_velocity, over: field_angle}
                  best: {maximum: mobility, over: field_angle}
                """)
            .ok();
    Fields row = reply.rows().get(0);
    assertNear(row, "mobility_stderr", row.number("mc_velocity_stderr") / 0.05, 1e-12);
    Fields best = reply.json().list("summary-best").get(0);
    double fastest = reply.json().list("summary-fastest").get(0).number("fastest");
    assertThat(best.number("best")).isEqualTo(fastest / 0.05);
    assertThat(reply.rows()).noneMatch(it -> it.number("mobility") == best.number("best"));
  }

  @Test
  void aPeriodWithAUnitEntersInSeconds() {
    Fields row =
        new Skerry(folder)
            .run(
                """
                parameters: {size: 1, temperature: 500, field: 0.05, drive: pulsed, swing: 10,
                             period: 2 ns, attempt_frequency: 1 THz, lattice_constant: 2 Å}
                stages: [transport]
                derived: {stride: velocity_nm_per_s * period}
                """)
            .ok()
            .rows()
            .get(0);
    assertNear(row, "stride", 2e-9 * row.number("velocity_nm_per_s"), 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m: velocty / field                          | did you mean 'velocity'",
        "m: velocity /                               | it ends where",
        "m: velocity * drive                         | drive is no number",
        "m: velocity * period                        | a unit in some rows and none in others",
        "m: m + 1                                    | unknown column in a formula: 'm'",
        "m: 2                                        | names no column",
        "m: {formula: velocity, of: velocity}        | has both of and formula",
        "m: 2 * velocity, g: {of: m, relative_to: {size: 2}} | cannot compare a derived column"
      })
  void aWrongFormulaStopsTheRunBeforeItBegins(String entries, String cause) {
    Reply reply =
        new Skerry(folder)
            .run(
                """
                parameters: {size: 1, temperature: 500, field: 0.05, drive: pulsed, swing: 10,
                             period: [5, 2 ns], attempt_frequency: 1 THz}
                stages: [transport]
                derived: {%s}
                """
                    .formatted(entries));
    assertThat(reply.status()).isEqualTo(2);
    assertThat(reply.err()).contains("workflow.yaml:4", cause);
  }
}
