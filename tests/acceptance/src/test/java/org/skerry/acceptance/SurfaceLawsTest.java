package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.acceptance.Reply.Fields;

/** Closed forms and identities on other surfaces, for vacancy islands and with rules. */
class SurfaceLawsTest {
  private static final double KT = 8.617333262e-5 * 500;
  private static final Path RULES = Skerry.ROOT.resolve("tests/reference/rules");
  private static final List<String> OBSERVABLES =
      List.of("velocity", "velocity_transverse", "diffusion", "perimeter", "width", "thickness");

  @TempDir Path folder;

  private Reply run(String parameters, String rest) {
    return new Skerry(folder)
        .run("parameters: {temperature: 500, " + parameters + "}\n" + rest)
        .ok();
  }

  private List<Fields> transport(String parameters, String rest) {
    return run(parameters, "stages: [transport]\n" + rest).rows();
  }

  private static void assertAgree(Fields first, Fields second, String column, int sign) {
    assertThat(first.number(column))
        .as(column)
        .isCloseTo(
            sign * second.number(column),
            within(first.number(column + "_error") + second.number(column + "_error")));
  }

  @Test
  void theGeneralCodeAndDrawnCornerJumpsGiveThePapersModel() {
    List<Fields> rows =
        run(
                "size: 5, field: 0.06, field_angle: 20, model: reduced",
                """
                stages: [transport, cycles, sensitivity]
                cases:
                  - {name: fast}
                  - {name: general, general_moves: true}
                  - {name: drawn, rates: {plugin: rules, file: '%s', otherwise: bond-counting}}
                """
                    .formatted(RULES.resolve("corner-jumps.csv")))
            .rows();

    for (Fields row : rows.subList(1, 3)) {
      OBSERVABLES.forEach(column -> assertAgree(row, rows.get(0), column, 1));
      assertAgree(row, rows.get(0), "cycle_velocity", 1);
      assertAgree(row, rows.get(0), "sensitivity_hop_1", 1);
      assertThat(row.get("moves")).isEqualTo(rows.get(0).get("moves"));
    }
    assertAgree(rows.get(1), rows.get(0), "sensitivity_corner_2", 1);
    assertThat(rows.get(1).get("controlling_move")).isEqualTo(rows.get(0).get("controlling_move"));
  }

  @Test
  void aGlideOfEveryShapeAddsItsOwnWalk() {
    List<Fields> rows =
        transport(
            "surface: fcc111, size: 4, field: 0.02, field_angle: 10, direction: 40, bond_energy: 0.2, barrier: 0.25",
            """
            cases:
              - {name: hops}
              - name: glides
                rates: {plugin: rules, rules: [{move: glide, size: 4, barrier: 0.45}], otherwise: bond-counting}
            """);

    double velocity = rows.get(0).number("velocity");
    double diffusion = rows.get(0).number("diffusion");
    for (int angle = 0; angle < 360; angle += 60) {
      double rate = Math.exp((4 * 0.02 * Math.cos(Math.toRadians(angle - 10)) - 0.45) / KT);
      double step = Math.cos(Math.toRadians(angle - 40));
      velocity += rate * step;
      diffusion += rate * step * step / 2;
    }
    assertThat(rows.get(1).number("velocity")).isCloseTo(velocity, withinPercentage(1e-6));
    assertThat(rows.get(1).number("diffusion")).isCloseTo(diffusion, withinPercentage(1e-6));
  }

  @Test
  void withBondCountingAHoleMirrorsAnIsland() {
    List<Fields> rows =
        transport(
            "surface: [fcc100, fcc110, fcc111], island: [adatom, vacancy], model: full, size: 4, field: 0.05, field_angle: 25, bond_energy: 0.2, barrier: 0.25",
            "");

    for (int k = 0; k < 6; k += 2) {
      assertThat(rows.get(k + 1).text("surface")).isEqualTo(rows.get(k).text("surface"));
      assertAgree(rows.get(k), rows.get(k + 1), "velocity", -1);
      assertAgree(rows.get(k), rows.get(k + 1), "diffusion", 1);
    }
  }

  @Test
  void equalRatesOnTheTriangularLatticeGiveFractionsWithinTheirBounds() {
    Map<Long, Double> fractions = Map.of(2L, 1 / 4.0, 3L, 3 / 22.0, 4L, 6189 / 67100.0);

    assertThat(
            transport(
                "surface: fcc111, size: [2, 3, 4], field: 0, direction: [0, 17, 90]",
                "rates: {plugin: rules, otherwise: 0}"))
        .hasSize(9)
        .allSatisfy(
            row ->
                assertThat(row.number("diffusion"))
                    .isCloseTo(
                        fractions.get(row.integer("size")), within(row.number("diffusion_error"))));
  }

  @Test
  void aDimerWithUnequalSidesHasItsClosedForm() {
    Fields row =
        transport(
                "surface: fcc111, size: 2, field: 0",
                "rates: {plugin: rules, otherwise: 0.9, rules: [{move: '#?/ox', barrier: 0.1}]}")
            .get(0);

    double a = Math.exp(-0.1 / KT);
    double b = Math.exp(-0.9 / KT);
    assertThat(row.number("diffusion")).isCloseTo(a * b / (2 * (a + b)), withinPercentage(1e-6));
  }

  /** No symmetry of fcc111 says so, and the solver must not insist on the digits of a zero. */
  @Test
  void rapidReversalsLeaveNoDriftWhereTheRatesAreBalanced() {
    Fields row =
        transport(
                "surface: fcc111, size: 4, field: 0.08, direction: 90, drive: ratchet, share: 0.5, period: 0, bond_energy: 0.2, barrier: 0.25",
                "rates: {plugin: rules, otherwise: bond-counting, rules: [{move: '###?/.ox./?...', barrier: 0.4}]}")
            .get(0);

    assertThat(Math.abs(row.number("velocity"))).isLessThanOrEqualTo(row.number("velocity_error"));
    assertThat(row.number("velocity_error")).isLessThan(1e-10 * row.number("diffusion"));
  }

  /**
   * Turning one field by a hair leaves no symmetry, so that nothing is lumped and no zero assumed.
   * The last column says which of v along the direction and across it must be exactly zero.
   */
  @ParameterizedTest
  @CsvSource({
    "fcc111, , 0, 0, 0, 0, across",
    "fcc111, , 90, 270, 90, 10, both",
    "fcc111, triangular.csv, 0, 0, 0, 0, none",
    "fcc111, triangular.csv, 30, 30, 30, 0, across",
    "fcc111, triangular.csv, 90, 270, 90, 10, across",
    "fcc111, triangular.csv, 0, 180, 0, 10, along",
    "fcc111, triangular.csv, 50, 130, 90, .inf, across",
    "fcc110, rows.csv, 45, 45, 45, 0, none",
    "fcc110, rows.csv, 20, -20, 0, 10, across",
    "fcc100, square.csv, 45, 45, 135, 0, along"
  })
  @Tag("thorough")
  void theZerosOfSymmetryAreThoseOfRunsWithoutIt(
      String surface,
      String rules,
      double first,
      double second,
      double direction,
      String period,
      String zeros) {
    String point =
        "surface: %s, size: 4, bond_energy: 0.2, barrier: 0.25, drive: two-field, share: 0.5, field: 0.05, second_field: 0.05, field_angle: [%s, %s], second_field_angle: %s, direction: %s, period: %s";
    List<Fields> rows =
        transport(
            point.formatted(surface, first, first + 1e-6, second, direction, period),
            rules == null
                ? ""
                : "rates: {plugin: rules, file: '%s', otherwise: bond-counting}"
                    .formatted(RULES.resolve(rules)));

    Fields symmetric = rows.get(0);
    Fields turned = rows.get(1);
    assertThat(symmetric.number("velocity") == 0).isEqualTo(zeros.matches("along|both"));
    assertThat(symmetric.number("velocity_transverse") == 0)
        .isEqualTo(zeros.matches("across|both"));
    for (String column : OBSERVABLES) {
      // Between two unequal velocities, infinitely slow random switching has no D.
      if (!column.equals("diffusion") || !period.equals(".inf")) {
        assertThat(turned.number(column + "_error")).as(column).isPositive();
        // A drift in these fields is some 1e-5 or more, and the turn is 2e-8 of a radian.
        double margin = 1e-6 * Math.max(1e-5, Math.abs(symmetric.number(column)));
        assertThat(turned.number(column))
            .as(column)
            .isCloseTo(symmetric.number(column), within(margin));
      }
    }
  }

  @Test
  void aPrefactorWithAUnitLeavesTheActivationEnergyOfABareOne() {
    List<Fields> rows =
        run(
                "size: 3, field: 0.05, drive: pulsed, swing: 30, period: 20, attempt_frequency: 2 THz",
                """
                stages: [arrhenius]
                rates: {plugin: rules, otherwise: bond-counting}
                cases:
                  - {name: bare, rates: {rules: [{move: "o./#x", barrier: 0.55, prefactor: 3}]}}
                  - {name: unit, rates: {rules: [{move: "o./#x", barrier: 0.55, prefactor: 6 THz}]}}
                """)
            .rows();

    assertAgree(rows.get(0), rows.get(1), "velocity_activation_energy", 1);
  }

  @Test
  void theSensitivityOfARuleIsTheEffectOfItsPrefactor() {
    String point = "surface: fcc111, size: 4, field: 0.05, bond_energy: 0.2, barrier: 0.25";
    String rates =
        "rates: {plugin: rules, otherwise: bond-counting, rules: [{name: shear, move: 'o#x', barrier: 0.5, prefactor: %s}]}";
    Fields faster = transport(point, rates.formatted(1.001)).get(0);
    Fields slower = transport(point, rates.formatted(0.999)).get(0);

    Fields row =
        run(point, "stages: {sensitivity: {rule: shear}}\n" + rates.formatted(1)).rows().get(0);

    for (String result : List.of("velocity", "diffusion")) {
      String prefix = result.equals("velocity") ? "" : "diffusion_";
      double ratio = faster.number(result) / slower.number(result);
      assertThat(row.number(prefix + "sensitivity_rule"))
          .isCloseTo(Math.log(ratio) / Math.log(1.001 / 0.999), within(1e-5))
          .isCloseTo(row.number(prefix + "sensitivity_concerted"), within(1e-12));
    }
    assertThat(folder.resolve("out/sensitivity-1.csv"))
        .content()
        .contains("\nshear,", "\notherwise,");
  }

  @ParameterizedTest
  @CsvSource({
    "'surface: fcc110, model: reduced', '{plugin: rules, otherwise: 0.3}', 'use model: full'",
    "'model: vacancies', '{plugin: rules, otherwise: 0.3, rules: [{move: o#x, barrier: 1}]}', 'falls into pieces'",
    "'surface: fcc111', '{plugin: rules, rules: [{move: \"#?/ox\", barrier: 1}]}', 'no rule fits the hops'"
  })
  void aChainThatCannotBeBuiltIsRefusedWithItsCure(String point, String rates, String message) {
    Reply reply =
        new Skerry(folder)
            .run(
                "{parameters: {size: 4, temperature: 500, field: 0, %s}, rates: %s, stages: [transport]}"
                    .formatted(point, rates));

    assertThat(reply.exits(2).err()).contains(message);
  }
}
