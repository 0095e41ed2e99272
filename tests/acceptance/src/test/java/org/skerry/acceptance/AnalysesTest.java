package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skerry.acceptance.Numbers.assertNear;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.acceptance.Reply.Fields;

/** The stages that read a steady state: relaxation, arrhenius, sensitivity, shapes and optimize. */
class AnalysesTest {
  private static final double BETA = 1 / (8.617333262e-5 * 500);
  private static final String RATCHET = "drive: ratchet, share: 0.25, attempt_frequency: 1, ";

  @TempDir Path folder;

  private Reply reply(String parameters, String stages) {
    return new Skerry(folder)
        .run("parameters: {temperature: 500, " + parameters + "}\nstages: " + stages);
  }

  private List<Fields> run(String parameters, String stages) {
    return reply(parameters, stages).ok().rows();
  }

  @ParameterizedTest
  @ValueSource(strings = {"transport", "sensitivity", "shapes", "cycles"})
  void aStageForIslandsRefusesAChainFromAFile(String stage) {
    Path file = Skerry.ROOT.resolve("workflows/chain/dimer.moves");
    Reply reply =
        new Skerry(folder)
            .run(
                "parameters: {size: 2, temperature: 500, field: 0}\nstages: {generator: {plugin: moves, file: '%s'}, %s: }"
                    .formatted(file, stage))
            .exits(2);

    assertThat(reply.out() + reply.err()).contains("chain from a file");
  }

  @Test
  void relaxationMatchesTheReference() {
    ReferenceTable.read("relaxation.csv")
        .check(
            new Skerry(folder),
            "stages: {relaxation: {count: 1}}",
            (row, expected) -> assertNear(row, "relaxation_time", expected, 1e-5));
  }

  @Test
  void aSingleAtomRelaxesOnlyWithTheField() {
    assertThat(run("size: 1, field: 0.05", "[relaxation]").get(0).has("relaxation_time")).isFalse();
    Fields flipping = run(RATCHET + "size: 1, field: 0.05, period: 16 s", "[relaxation]").get(0);
    assertNear(flipping, "relaxation_time", 1 / (1 / 4.0 + 1 / 12.0), 1e-12);
  }

  @Test
  void activationEnergiesOfASingleAtom() {
    List<Fields> rows = run("size: 1, field: [0, 0.06]", "[arrhenius]");
    assertThat(rows.get(0).has("velocity_activation_energy")).isFalse();
    assertNear(rows.get(0), "diffusion_activation_energy", 0.258, 1e-7);
    double tanh = Math.tanh(0.06 * BETA);
    assertNear(rows.get(1), "velocity_activation_energy", 0.258 - 0.06 / tanh, 1e-7);
    assertNear(rows.get(1), "diffusion_activation_energy", 0.258 - 0.06 * tanh, 1e-7);
  }

  @Test
  void anActivationEnergyKeepsTheUnscaledPeriod() {
    Fields row = run(RATCHET + "size: 5, field: 0.03, period: 300", "[arrhenius]").get(0);
    List<Fields> near =
        new Skerry(folder)
            .run(
                "parameters: {%s size: 5, field: 0.03, period: %s s, temperature: [499.9, 500.1]}\nstages: [transport]"
                    .formatted(RATCHET, row.number("unscaled_period")))
            .ok()
            .rows();
    double step = 500 * BETA * (1 / 499.9 - 1 / 500.1);
    for (String name : List.of("velocity", "diffusion")) {
      assertThat(row.number(name + "_activation_energy"))
          .isCloseTo(logRatio(near, name) / step, within(1e-5));
    }
  }

  private static double logRatio(List<Fields> pair, String column) {
    return Math.log(pair.get(1).number(column) / pair.get(0).number(column));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "field_angle: 20",
        RATCHET + "period: 0",
        RATCHET + "period: 1e5 s",
        RATCHET + "period: 1e5 s, switching: periodic",
        RATCHET + "period: .inf"
      })
  void sensitivitiesSumToOneAndMatchFiniteDifferences(String drive) {
    String point = "size: 6, field: 0.05, " + drive;
    Fields row = run(point, "[sensitivity]").get(0);
    double sum = row.has("sensitivity_switching") ? row.number("sensitivity_switching") : 0;
    double bondsLost = 0;
    for (int lost = 0; lost <= 3; lost++) {
      double share =
          row.number("sensitivity_hop_" + lost)
              + (lost == 0 ? 0 : row.number("sensitivity_corner_" + lost));
      sum += share;
      bondsLost += lost * share;
    }
    assertThat(sum).isCloseTo(1, within(1e-7));
    List<Fields> bonds = run(point + ", bond_energy: [0.25999, 0.26001]", "[transport]");
    assertThat(-BETA * bondsLost).isCloseTo(logRatio(bonds, "velocity") / 2e-5, within(1e-4));
    if (drive.contains("1e5")) {
      List<Fields> periods = run(point.replace("1e5 s", "[99990 s, 100010 s]"), "[transport]");
      assertNear(row, "sensitivity_switching", -logRatio(periods, "velocity") / 2e-4, 1e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "field: 0",
        RATCHET + "field: 0.05, period: 1e5 s",
        RATCHET + "field: 0.05, period: .inf, switching: periodic"
      })
  void thoseOfDiffusionDoSoTooAndNeedNoField(String drive) {
    String point = "size: 4, " + drive;
    Fields row = run(point, "[sensitivity]").get(0);
    String switching = "diffusion_sensitivity_switching";
    double sum = row.has(switching) ? row.number(switching) : 0;
    double bondsLost = 0;
    for (int lost = 0; lost <= 3; lost++) {
      double share =
          row.number("diffusion_sensitivity_hop_" + lost)
              + (lost == 0 ? 0 : row.number("diffusion_sensitivity_corner_" + lost));
      sum += share;
      bondsLost += lost * share;
    }
    assertThat(sum).isCloseTo(1, within(1e-7));
    List<Fields> bonds = run(point + ", bond_energy: [0.25999, 0.26001]", "[transport]");
    assertThat(-BETA * bondsLost).isCloseTo(logRatio(bonds, "diffusion") / 2e-5, within(1e-4));
  }

  /** Three atoms have two bonds in each of their six shapes, of which four are bent. */
  @Test
  void shapesOfThreeAtomsWithoutAField() {
    List<Fields> rows = run("size: 3, field: 0", "{shapes: {shape: ['##/#.', '###']}}");
    assertNear(rows.get(0), "shape_probability", 1 / 6.0, 1e-9);
    assertNear(rows.get(0), "shape_probability_mirrored", 4 / 6.0, 1e-9);
    assertNear(rows.get(1), "shape_probability_mirrored", 1 / 6.0, 1e-9);
    assertNear(rows.get(1), "shape_probability_any_orientation", 2 / 6.0, 1e-9);
    assertNear(rows.get(0), "width_variance", 1 / 3.0, 1e-9);
  }

  /** A square is left by eight corner jumps, each of which breaks two bonds. */
  @Test
  void theEscapeTimeOfASquare() {
    Fields row = run("size: 4, field: 0", "[shapes]").get(0);
    assertThat(row.text("likeliest_shape")).isEqualTo("##/##");
    assertNear(row, "likeliest_probability", 1 / (1 + 18 * Math.exp(-0.26 * BETA)), 1e-9);
    assertNear(row, "likeliest_escape_time", Math.exp(0.778 * BETA) / 8, 1e-12);
  }

  @Test
  void aDrawingHasItsFirstRowOnTop() {
    String point = "size: 7, field: 0.2, field_angle: 70";
    Fields likeliest = run(point, "[shapes]").get(0);
    Fields drawn =
        run(point, "{shapes: {shape: '" + likeliest.text("likeliest_shape") + "'}}").get(0);
    assertNear(drawn, "shape_probability", likeliest.number("likeliest_probability"), 0);
  }

  /** One atom has v ∝ sinh(E cos α / kT) along x. */
  @Test
  void optimizeFindsAClosedFormPeakAndAnEnd() {
    List<Fields> rows =
        run(
            "size: 1, field: 0.06",
            "{optimize: {over: field_angle, from: -33, to: 50, goal: [maximum, minimum]}}");
    assertThat(rows.get(0).number("optimum_error")).isLessThan(0.1);
    assertThat(rows.get(0).number("optimum"))
        .isCloseTo(0, within(rows.get(0).number("optimum_error")));
    assertThat(rows.get(0).number("optimum_velocity"))
        .isCloseTo(
            2 * Math.exp(-0.258 * BETA) * Math.sinh(0.06 * BETA),
            within(rows.get(0).number("optimum_velocity_error")));
    assertThat(rows).extracting(row -> row.get("optimum_at_end")).containsExactly(false, true);
    assertThat(rows.get(1).number("optimum")).isEqualTo(50);
  }

  @Test
  void optimizeBeatsAFineSweepOfThePeriod() {
    String point = "size: 5, field: 0.06, drive: pulsed, swing: 10";
    Fields best = run(point, "{optimize: {over: period, from: 1, to: 1e6}}").get(0);
    List<Fields> sweep =
        run(point + ", period: {from: 1, to: 1e6, count: 30, scale: log}", "[transport]");
    assertThat(sweep).allMatch(row -> row.number("velocity") <= best.number("optimum_velocity"));
    Fields there = run(point + ", period: " + best.number("optimum"), "[transport]").get(0);
    assertNear(there, "velocity", best.number("optimum_velocity"), 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size: 4 | {shapes: {shape: "###"}}                          | has 3 atoms, but size is 4
          size: 4 | {shapes: {shape: "##../..##"}}                    | not one island
          size: 7 | {shapes: {shape: "###/#.#/##."}}                  | encloses a vacancy
          size: 2 | {shapes: {shape: "#?#"}}                          | has the symbol
          size: 4 | {optimize: {over: swing, from: 0, to: 9}}         | has no swing
          size: 4 | {optimize: {over: field_angle, from: 9, to: 9}}   | the range is empty
          """)
  void aWrongRequestIsRefused(String size, String stages, String cause) {
    assertThat(reply(size + ", field: 0.05", stages).exits(2).err()).contains(cause);
  }
}
