package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skerry.acceptance.Numbers.assertNear;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.acceptance.Reply.Fields;

/** A force F stands for the field E = F·a/2. */
class ForceTest {
  private static final String ISLAND =
      "size: 3, temperature: 700, lattice_constant: 2.5 Å, attempt_frequency: 1 THz, ";

  @TempDir Path folder;

  private Reply run(String parameters, String stages) {
    return new Skerry(folder).run("parameters: {" + parameters + "}\nstages: " + stages);
  }

  /** Einstein's relation, v = F·D/kT, in laboratory units. */
  @Test
  void aWeakForceDrivesAnAtomAtItsMobility() {
    List<Fields> rows =
        run(
                "size: 1, temperature: 500, lattice_constant: 2.55 Å, attempt_frequency: 1 THz, force: [1e-6, 1e-7 eV/Å, 1.602176634e-4 pN]",
                "[transport]")
            .ok()
            .rows();

    assertThat(rows).isNotEmpty();
    for (Fields row : rows) {
      assertNear(
          row,
          "velocity_nm_per_s",
          1e-6 * row.number("diffusion_nm2_per_s") / (8.617333262e-5 * 500),
          1e-10);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          direction: 10 | {arrhenius: , sensitivity: , cycles: , shapes: , relaxation: , transport: , monte-carlo: }
          direction: 10 | {optimize: {over: field_angle, from: 0, to: 30}}
          drive: ratchet, share: 0.3, period: [0, 10, .inf], switching: periodic | [transport, arrhenius, sensitivity]
          drive: pulsed, swing: 20, period: 10 | [transport, arrhenius, monte-carlo]
          drive: two-field, second_force: 0.16, second_field_angle: 70, share: 0.4, period: [10, .inf] | [transport, arrhenius]
          """)
  void givesTheSameNumbersAsItsField(String drive, String stages) {
    List<Fields> byForce = run(ISLAND + "force: 0.4, " + drive, stages).ok().rows();
    List<Fields> byField =
        run(
                ISLAND
                    + "field: 0.05, "
                    + drive.replace("second_force: 0.16", "second_field: 0.02"),
                stages)
            .ok()
            .rows();

    for (int k = 0; k < byField.size(); k++) {
      assertThat(results(byForce.get(k))).hasSizeGreaterThan(8).isEqualTo(results(byField.get(k)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"direction: 10", "drive: pulsed, swing: 20, period: 10, switching: periodic"})
  void aChargeInAnElectricFieldIsAForce(String drive) {
    String applied = "effective_charge: -20, applied_field: -2e5 V/cm, ";
    Fields byCharge = run(ISLAND + applied + drive, "[transport]").ok().rows().get(0);
    Fields byForce = run(ISLAND + "force: 0.4, " + drive, "[transport]").ok().rows().get(0);

    assertThat(byCharge.number("velocity")).isEqualTo(byForce.number("velocity"));
  }

  private static Map<String, Object> results(Fields row) {
    Map<String, Object> results = new TreeMap<>();
    row.all().forEach((name, value) -> results.put((String) name, value));
    results.keySet().removeIf(name -> name.matches("(second_)?(field|force)|.*\\.task"));
    return results;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          force: 5 pN                                       | force needs lattice_constant
          force: 5 pN, field: 0.1, lattice_constant: 0.2 nm | field and force both set
          force: 5000, lattice_constant: 0.2 nm             | would overflow
          """)
  void isRefusedWithItsCause(String parameters, String cause) {
    for (String stage : List.of("[transport]", "[monte-carlo]")) {
      Reply reply = run("size: 2, temperature: 500, " + parameters, stage).exits(2);
      assertThat(reply.out() + reply.err()).contains(cause);
    }
  }
}
