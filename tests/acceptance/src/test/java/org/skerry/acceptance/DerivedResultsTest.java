package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skerry.acceptance.Numbers.assertNear;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.acceptance.Reply.Fields;

/** The keys derived, summaries, checks and plots, on one atom, for which v ∝ sinh(E cos α / kT). */
class DerivedResultsTest {
  private static final double BETA = 1 / (8.617333262e-5 * 500);
  private static final String ATOM =
      """
      parameters: {size: 1, temperature: 500, field: [0.02, 0.04], field_angle: [-40, -10, 30, 60]}
      stages: [transport]
      derived:
        gain: {of: velocity, relative_to: {field_angle: 0}}
      summaries:
        best: {maximum: gain, over: field_angle}
      """;
  private static final String NOISY =
      """
      parameters: {size: 3, temperature: 700, field: 0.05, field_angle: [-2, -1, 0, 1, 2]}
      stages: {monte-carlo: {until: {velocity: 0.05}}}
      derived:
        gain: {of: mc_velocity, relative_to: {field_angle: 0}}
      summaries:
        best: {maximum: mc_velocity, over: field_angle}
      """;

  @TempDir Path folder;

  private static double gain(double field, double degrees) {
    return Math.sinh(BETA * field * Math.cos(Math.toRadians(degrees))) / Math.sinh(BETA * field);
  }

  @Test
  void aReferenceOffTheGridIsComputedButIsNoRow() {
    Reply reply = new Skerry(folder).run(ATOM).ok();
    assertThat(reply.counts("computed")).containsEntry("transport", 10L);
    assertThat(reply.rows()).hasSize(8);
    for (Fields row : reply.rows()) {
      assertNear(row, "gain", gain(row.number("field"), row.number("field_angle")), 1e-12);
      assertThat(row.number("gain_error")).isPositive().isLessThan(1e-12);
    }
    Fields best = reply.json().list("summary-best").get(1);
    assertNear(best, "best", gain(0.04, -10), 1e-12);
    assertThat(List.of(best.get("best_at_from"), best.get("best_at"), best.get("best_at_to")))
        .map(it -> ((Number) it).intValue())
        .containsExactly(-40, -10, 30);
    Fields winner = reply.rows().get(5);
    assertThat(best.text("best.tasks"))
        .isEqualTo(winner.text("transport.task") + " " + winner.text("gain_reference"));
  }

  @Test
  void aPowerLawInAWeakField() {
    Fields fit =
        new Skerry(folder)
            .run(
                """
                parameters: {size: 1, temperature: 500, field: [0, 1e-7, 1e-6, 1e-5]}
                stages: [transport]
                summaries: {slope: {power_law: velocity, over: field}}
                """)
            .ok()
            .json()
            .list("summary-slope")
            .get(0);
    assertNear(fit, "slope", 1, 1e-7);
    assertNear(fit, "slope_prefactor", 2 * BETA * Math.exp(-0.258 * BETA), 1e-6);
    assertThat(fit.integer("slope_points")).isEqualTo(3);
  }

  @Test
  void aPowerLawRestsOnNoValueThatLacksItsError() {
    Reply reply =
        new Skerry(folder)
            .run(
                """
                parameters: {size: [2, 3, 200], temperature: 700, field: 0.05}
                stages: {monte-carlo: {max_hops: 3e5}}
                summaries: {slope: {power_law: mc_perimeter, over: size}}
                """)
            .ok();

    assertThat(reply.rows())
        .map(it -> it.has("mc_perimeter_stderr"))
        .containsExactly(true, true, false);
    assertThat(reply.rows().get(2).number("mc_perimeter")).isPositive();
    assertThat(reply.json().list("summary-slope").get(0).integer("slope_points")).isEqualTo(2);
  }

  @Test
  void aNoisyMaximumIsEstimatedAgainWithAFreshSeed() {
    Skerry skerry = new Skerry(folder);
    Reply reply = skerry.run(NOISY).ok();
    assertThat(reply.counts("computed")).containsEntry("monte-carlo", 6L);
    Fields best = reply.json().list("summary-best").get(0);
    Fields fresh =
        skerry
            .run(
                NOISY,
                "--set",
                "parameters.field_angle=" + best.number("best_at"),
                "--set",
                "stages.monte-carlo.seed=" + (1 + (1L << 40)))
            .ok()
            .rows()
            .get(0);
    assertNear(best, "best", fresh.number("mc_velocity"), 0);
    assertNear(best, "best_stderr", fresh.number("mc_velocity_stderr"), 0);
    assertThat(best.text("best.tasks")).isEqualTo(fresh.text("monte-carlo.task"));

    Fields own = reply.rows().get(2);
    Fields other = reply.rows().get(0);
    assertThat(own.number("gain_stderr")).isZero();
    double relative =
        Math.hypot(
            own.number("mc_velocity_stderr") / own.number("mc_velocity"),
            other.number("mc_velocity_stderr") / other.number("mc_velocity"));
    assertNear(other, "gain_stderr", relative * other.number("gain"), 1e-12);
  }

  @Test
  void theTerminalNeverShowsAnEstimateWithoutItsError() {
    Skerry skerry = new Skerry(folder);
    Path workflow =
        skerry.write(
            "two.yaml",
            """
            parameters: {size: 3, temperature: 700, field: 0.05}
            stages: {monte-carlo: {max_hops: [640, 1e6]}, cross-validation: }
            """);

    String out = skerry.text("run", workflow.toString(), "--out", skerry.out().toString()).out();

    assertThat(out.lines().toList().get(0)).contains("mc_velocity", "agrees");
    assertThat(out.lines().toList().get(1)).contains("± ?");
    assertThat(out.lines().toList().get(2)).containsPattern("± [0-9].*true").doesNotContain("?");
  }

  @Test
  void everyKindOfCheckCanHoldAndCanDiffer() {
    Reply reply =
        new Skerry(folder)
            .run(
                ATOM
                    + """
                    checks:
                      - {of: velocity, sign: positive}
                      - {of: gain, where: {field_angle: {from: 30}}, below: 0.9}
                      - {of: best, equals: 0.98, within: 0.01}
                      - {of: velocity, increases_with: field}
                      - {of: gain, where: {field_angle: -10}, exceeds: {field_angle: [30, 60]}}
                      - {of: gain, peak_over: field_angle, between: [-20, 0]}
                      - {of: gain, local_peak_over: field_angle, between: [-20, 40]}
                      - {name: backwards, of: velocity, sign: negative}
                      - {of: gain, where: {field: 40 meV}, below: 0.9}
                      - {of: best, equals: 1}
                      - {of: velocity, decreases_with: field}
                      - {of: gain, where: {field_angle: -40}, exceeds: {field_angle: [30, 60]}}
                      - {of: gain, dip_over: field_angle, between: [-50, 0]}
                      - {of: gain, local_dip_over: field_angle, between: [-20, 40]}
                    """);
    assertThat(reply.exits(1).err()).contains("the check 'backwards' differs");
    List<String> verdicts =
        reply.json().list("checks").stream().map(it -> it.text("verdict")).toList();
    assertThat(verdicts.subList(0, 7)).containsOnly("holds");
    assertThat(verdicts.subList(7, 14)).containsOnly("differs");
  }

  @Test
  void aDoubtOrAKnownDifferenceDoesNotFailTheRun() {
    Reply reply =
        new Skerry(folder)
            .run(
                NOISY
                    + """
                    checks:
                      - {of: mc_velocity, peak_over: field_angle, equals: 0}
                      - {of: mc_velocity, where: {size: 9}, sign: positive}
                      - {of: mc_velocity, sign: negative, known_to_differ: it follows the field}
                    """);
    assertThat(reply.ok().json().list("checks"))
        .extracting(it -> it.text("verdict"))
        .containsExactly("undecided", "undecided", "differs");
    assertThat(reply.err()).contains("no rows to compare");
  }

  @Test
  void theStoreWritesTheSameFilesAgain() throws Exception {
    Skerry skerry = new Skerry(folder);
    String asked =
        """
        checks: [{of: best, below: 1}]
        plots:
          - {x: field_angle, y: gain, panels: field}
          - {x: field, y: best, log: [x, y]}
        """;
    String run = skerry.run(ATOM + asked).ok().run();
    Path again = folder.resolve("again");
    skerry.json("report", run, "--out", again.toString()).ok();
    for (String file :
        List.of(
            "results.csv",
            "summary-best.csv",
            "checks.csv",
            "report.html",
            "gain-vs-field_angle-2.svg",
            "best-vs-field.svg")) {
      assertThat(Files.readString(again.resolve(file)))
          .isEqualTo(Files.readString(skerry.out().resolve(file)));
    }
    skerry.json("audit", again.resolve("results.h5").toString()).ok();
    skerry.json("verify", run).ok();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          derived: {g: {of: velocty, relative_to: {field: 0}}}      | did you mean 'velocity'
          derived: {g: {of: velocity, relative_to: {feild: 0}}}     | did you mean 'field'
          derived: {g: {of: velocity, relative_to: {drive: pulsed}}} | at the reference of g, swing is missing
          derived: {width: {of: velocity, relative_to: {field: 0}}} | already a column width
          summaries: {../b: {maximum: velocity, over: field}}       | cannot name a column
          summaries: {b: {maximum: velocity}}                       | has no 'over'
          checks: [{of: velocity}]                                  | needs one of
          checks: [{of: velocity, between: [2, 1]}]                 | no number can pass
          checks: [{of: velocity, where: {swing: 1}, above: 0}]     | unknown parameter
          plots: [{x: field, y: mc_velocity}]                       | unknown result
          """)
  void aMistakeIsFoundBeforeAnythingRuns(String section, String cause) {
    Skerry skerry = new Skerry(folder);
    Reply reply =
        skerry.run(
            "parameters: {size: 1, temperature: 500, field: 0.02}\nstages: [transport]\n"
                + section);
    assertThat(reply.exits(2).err()).contains(cause);
    assertThat(skerry.out()).doesNotExist();
  }
}
