package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table that {@code run} prints: its choice of columns, and that no cell flatters. */
class TerminalTableTest {
  private Skerry skerry;

  @BeforeEach
  void start(@TempDir Path folder) {
    skerry = new Skerry(folder);
  }

  private List<String> printed(String workflow) {
    Path file = skerry.write("workflow.yaml", workflow);
    return skerry
        .text("run", file.toString(), "--out", skerry.out().toString())
        .out()
        .lines()
        .toList();
  }

  private static List<String> cells(String line) {
    return List.of(line.split(" {2,}"));
  }

  @Test
  void showsWhatWasAskedForFirstInLaboratoryUnitsAndNamesTheRest() {
    List<String> lines =
        printed(
            """
            parameters:
              {size: 3, temperature: [500, 600], field: 0, lattice_constant: 0.255 nm, attempt_frequency: 10 THz}
            stages: [arrhenius]
            """);

    assertThat(cells(lines.get(0)))
        .startsWith("temperature", "diffusion_activation_energy")
        .contains("diffusion_nm2_per_s")
        .doesNotContain("diffusion", "velocity", "velocity_nm_per_s", "status");
    assertThat(lines.get(3)).startsWith("zero throughout: velocity_nm_per_s, velocity_transverse");
    assertThat(lines.get(4)).startsWith("not shown: ");
    assertThat(String.join(" ", lines.subList(0, 5)))
        .contains("states", "moves", "perimeter", "width", "thickness", "breakup_rate");
    assertThat(lines.get(5)).startsWith("numbers without ± are rounded");
    assertThat(lines.subList(0, 6)).allMatch(line -> line.length() <= 118);
  }

  @Tag("thorough")
  @Test
  void everyNumberIsRightToItsLastDigitOrToTheErrorBesideIt() {
    String workflow =
        """
        parameters: {size: 5, temperature: 600, field: [1e-9, 1e-4, 0.05]}
        stages: [arrhenius, sensitivity]
        """;
    List<String> lines = printed(workflow);
    List<Reply.Fields> rows = skerry.run(workflow).rows();

    List<String> names = cells(lines.get(0));
    int compared = 0;
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = cells(lines.get(row + 1));
      assertThat(cells).hasSameSizeAs(names);
      for (int k = 0; k < names.size(); k++) {
        if (rows.get(row).has(names.get(k) + "_error")) {
          String[] parts = cells.get(k).split(" ± ", -1);
          var shown = new BigDecimal(parts[0]);
          double allowed =
              parts.length == 1 ? shown.ulp().doubleValue() : 1.05 * Double.parseDouble(parts[1]);
          double off = Math.abs(shown.doubleValue() - rows.get(row).number(names.get(k)));
          assertThat(off + rows.get(row).number(names.get(k) + "_error"))
              .isLessThanOrEqualTo(allowed);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(9);
  }

  /** One atom has D = exp(−barrier/kT), so one value of D with 10% error fixes it to 0.1 kT. */
  @Test
  void aFitIsPrintedAndItsPredictionsStandWithTheirIntervals() {
    skerry.write("measured.csv", "temperature,diffusion,diffusion_stderr\n500,1e-3,1e-4\n");

    List<String> lines =
        printed(
            """
            fit: {data: measured.csv, vary: {barrier: 0.25}}
            parameters: {size: 1, temperature: 500, field: 0}
            stages: [transport]
            derived: {thousandfold: 1000 * diffusion}
            """);

    assertThat(cells(lines.get(0))).contains("diffusion", "thousandfold");
    assertThat(cells(lines.get(1))).contains("1 [0.822, 1.22]");
    assertThat(lines)
        .anyMatch(it -> it.startsWith("fit to measured.csv: good"))
        .anyMatch(it -> it.startsWith("  barrier  0.2976 ± 0.0044 eV  95% in [0.289"));
  }

  @Test
  void aFailedRowSaysSoInTheTable() {
    List<String> lines =
        printed(
            """
            parameters: {size: 3, temperature: 600, field: 0.05}
            stages: {transport: , steady-state: {tolerance: [1e-8, 1e-40]}}
            """);

    assertThat(cells(lines.get(2))).containsExactly("1e-40", "steady-state failed");
    assertThat(skerry.text("show", "last").out()).contains("1 row: steady-state: the relative");
  }

  @Test
  void aSimulationWithoutErrorBarsIsNotOkAndCountsAsNotJudged() {
    List<String> lines =
        printed(
            """
            parameters: {size: 3, temperature: 700, field: 0.05}
            cases:
              - {name: compared, stages: {monte-carlo: {max_hops: [640, 1e6]}, cross-validation: }}
              - {name: exact, stages: [transport]}
            """);

    assertThat(cells(lines.get(0))).contains("status", "velocity", "mc_velocity", "agrees");
    assertThat(cells(lines.get(1))).contains("no error bar").anyMatch(it -> it.endsWith("± ?"));
    assertThat(cells(lines.get(2))).contains("ok", "true");
    String agreement =
        "Monte Carlo agrees with the exact result at 1 of 2 points; 1 could not be judged";
    assertThat(lines).contains(agreement).anyMatch(it -> it.startsWith("no error bar in 1 row"));
    assertThat(skerry.text("show", "last").ok().out()).contains(agreement, "no error bar");
  }
}
