package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.acceptance.Reply.Fields;

/** Adaptive states against the whole chain, and as a user sees them. */
class AdaptiveStatesTest {
  private static final String BOTH = "states: {plugin: [enumerate, adaptive], tolerance: 0.02}";
  private static final String NINE_ATOMS =
      """
      parameters: {size: 9, temperature: 400, field: 0.05}
      stages: {states: {plugin: adaptive, tolerance: 0.02}, transport: }
      """;

  @TempDir Path folder;

  @Test
  @Tag("thorough")
  void theErrorsCoverTheWholeChainUnderEveryDriveAndOnEverySurface() {
    assertCovered(
        """
        parameters: {size: 8, temperature: 300, field: 0.04, model: reduced}
        stages: {%s, transport: }
        cases:
          - {name: still, field: 0}
          - {name: a trap that walks miss, temperature: 250, field: 0.2}
          - {name: a rare way to run, size: 7, model: full, temperature: 250, field: 0.13}
          - {name: oblique, direction: 20}
          - {name: images apart, model: full, size: 7, temperature: 635, field: 0, direction: 20}
          - {name: limits, drive: ratchet, share: 0.25, period: 0}
          - {name: slow, drive: ratchet, share: 0.25, period: .inf}
          - {name: pulsed, drive: pulsed, swing: 40, period: 1e4}
          - {name: clock, drive: ratchet, share: 0.25, period: 1e3, switching: periodic}
          - {name: fcc111, size: 7, surface: fcc111, bond_energy: 0.2, barrier: 0.2}
          - {name: hole, size: 6, model: full, island: vacancy, surface: fcc110, bond_energy: 0.3, barrier: 0.2}
        """);
  }

  @Test
  @Tag("thorough")
  void everyLaterStageCoversTheWholeChain() throws IOException {
    assertCovered(
        """
        parameters: {size: 9, temperature: 400, field: 0.05}
        stages:
          %s
          cycles:
          relaxation:
          arrhenius:
          sensitivity:
          environments:
          shapes: {shape: "#########"}
        """);
    assertThat(Files.readString(new Skerry(folder).out().resolve("convergence.svg")))
        .contains("D, as estimated");
  }

  @Test
  @Tag("thorough")
  void theErrorsCoverTheWholeChainUnderWaveforms() {
    assertCovered(
        """
        parameters: {size: 8, temperature: 260, period: 1e7}
        stages: {%s, transport: }
        cases:
          - {name: sine, drive: sine, field: 0.01, bias: 0.01}
          - {name: rotating, drive: rotating, field: 0.005, bias: 0.01}
          - name: sequence
            drive: sequence
            steps: [{field: 0.04, share: 0.5}, {field: 0, share: 0.2}, {field: -0.01, share: 0.3}]
        """);
  }

  /** An island all but never takes the shape of the start, so the set has to be grown around it. */
  @Test
  @Tag("thorough")
  void aTransientAndAPassageFromARareShapeCoverTheWholeChain() {
    assertCovered(
        """
        parameters: {size: 8, temperature: 350, field: 0.04}
        stages:
          %s
          transient: {time: 1e6, start: "#/#/#/#/#/#/#/#", tolerance: 1e-5}
          passage: {start: "#.../##../.##./..##/...#", goal: "####/####"}
        """);
  }

  @Test
  @Tag("thorough")
  void aTransientAndABreakUpFromTheSteadyStateCoverTheWholeChain() {
    assertCovered(
        """
        parameters: {model: full, size: 6, temperature: 350, field: 0.04}
        stages: {%s, transient: {time: 1e9, tolerance: 1e-5}, passage: {goal: break-up}}
        """);
  }

  private void assertCovered(String workflow) {
    List<Fields> rows = new Skerry(folder).run(workflow.formatted(BOTH)).ok().rows();
    // A small chain with traps may be needed whole, but then it would test little.
    assertThat(rows.stream().filter(it -> it.has("truncation") && it.number("truncation") > 0))
        .hasSizeGreaterThan(rows.size() / 4);
    for (int k = 0; k < rows.size(); k += 2) {
      Fields whole = rows.get(k);
      Fields grown = rows.get(k + 1);
      assertThat(grown.number("truncation")).isLessThanOrEqualTo(0.02);
      assertThat(grown.number("truncation") > 0)
          .isEqualTo(grown.integer("states") < whole.integer("states"));
      for (Object column : whole.all().keySet()) {
        String error = column + "_error";
        if (whole.has(error)) {
          assertThat(grown.number(column.toString()))
              .as("%s in %s", column, grown)
              .isCloseTo(
                  whole.number(column.toString()),
                  within(grown.number(error) + whole.number(error)));
        }
      }
      if (whole.has("escape_time")) {
        assertThat(grown.number("escape_time"))
            .isCloseTo(whole.number("escape_time"), within(1e-12 * whole.number("escape_time")));
      }
    }
  }

  @Test
  void aTighterToleranceExtendsTheStoredRoundsToTheSameBits() {
    var skerry = new Skerry(folder.resolve("stepwise"));
    String tighter = "--set=stages.states.tolerance=1e-5";
    long first =
        skerry.run(NINE_ATOMS, "--threads=2").ok().counts("internal_computed").get("states-round");
    Reply extended = skerry.run(NINE_ATOMS, tighter, "--threads=2").ok();
    Reply atOnce =
        new Skerry(folder.resolve("direct")).run(NINE_ATOMS, tighter, "--threads=1").ok();

    assertThat(first + extended.counts("internal_computed").get("states-round"))
        .isEqualTo(atOnce.counts("internal_computed").get("states-round"));
    for (String column : List.of("states", "velocity", "diffusion", "diffusion_error")) {
      assertThat(extended.rows().get(0).get(column)).isEqualTo(atOnce.rows().get(0).get(column));
    }
    skerry.text("verify", skerry.out().resolve("results.h5").toString()).ok();
  }

  @Test
  void aPointThatRunsOutOfStatesFailsWithWhatItReachedOrGivesItOnRequest() {
    var skerry = new Skerry(folder);
    String limited = NINE_ATOMS.replace("tolerance: 0.02", "tolerance: 1e-7, max_states: 4000");

    assertThat(skerry.run(limited).exits(1).rows().get(0).text("status"))
        .contains("max_states stops the growth", "velocity", "best_effort");
    Reply given = skerry.run(limited, "--set=stages.states.best_effort=true").ok();
    assertThat(given.json().get("warnings").toString()).contains("max_states stops the growth");
    Fields row = given.rows().get(0);
    assertThat(row.integer("states")).isLessThanOrEqualTo(4000);
    assertThat(row.number("diffusion_error")).isGreaterThan(1e-7 * row.number("diffusion"));
    assertThat(
            skerry
                .run(limited, "--set=stages.states.max_states=300")
                .exits(1)
                .rows()
                .get(0)
                .text("status"))
        .contains("too few shapes");
  }

  @Test
  void theWayFromACompactShapeToTheCycleDoesNotUnderflow() {
    String cold =
        """
        parameters: {size: 12, temperature: 214, field: 0.222, direction: 45}
        stages: {states: {plugin: adaptive, max_states: 300}}
        """;

    assertThat(new Skerry(folder).run(cold).exits(1).rows().get(0).text("status"))
        .contains("max_states allows too few shapes");
  }

  @Test
  void sizesBeyondEachMethodPointToTheNext() {
    var skerry = new Skerry(folder);

    assertThat(
            skerry
                .run("{parameters: {size: 20, temperature: 500}, stages: transport}")
                .exits(2)
                .toString())
        .contains("states: {plugin: adaptive}");
    assertThat(skerry.run(NINE_ATOMS, "--set=parameters.size=65").exits(2).toString())
        .contains("end at 64 atoms", "monte-carlo");
  }
}
