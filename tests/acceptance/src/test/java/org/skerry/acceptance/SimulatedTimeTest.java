package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.acceptance.Reply.Fields;

/** Monte Carlo under waveforms, and its passage times, against the exact method. */
class SimulatedTimeTest {
  private static final String HOT = "model: full, temperature: 900, field: 0.1, ";
  private static final String SEGMENT = "monte-carlo-segment";
  private static final String HEXAGONAL = "surface: fcc111, bond_energy: 0.2, barrier: 0.25, ";
  private static final String STEPS =
      "size: 3, drive: sequence, period: 30, steps: [{field: 0.1, share: 0.5},"
          + " {field: 0.05, angle: 120, share: 0.2}, {field: 0, share: 0.3}], switching: ";

  @TempDir Path folder;

  private Reply run(String parameters, String stages) {
    return new Skerry(folder).run("parameters: {%s}\nstages: {%s}".formatted(parameters, stages));
  }

  private static void assertAgreement(Fields row, String... columns) {
    for (String column : columns) {
      double error = row.number("mc_" + column + "_stderr");
      assertThat(row.number("mc_" + column))
          .as(column)
          .isCloseTo(row.number(column), within(4 * error));
    }
  }

  private void crossValidate(String parameters, String options) {
    String stages = "transport: {}, cross-validation: {}, monte-carlo: {until: {}, %s}";
    for (Fields row : run(parameters, stages.formatted(options)).ok().rows()) {
      assertAgreement(row, "velocity", "diffusion", "width", "breakup_rate");
      assertThat(row.number("mc_velocity_stderr")).isLessThan(0.1 * row.number("velocity"));
      assertThat(row.number("breakup_rate_z")).isBetween(-4.0, 4.0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "drive: sine, field_angle: 30, period: 300",
        HEXAGONAL + "drive: rotating, period: 3"
      })
  void aWaveAgrees(String drive) {
    crossValidate(HOT + "size: 3, bias: 0.03, " + drive, "replicas: 16, max_hops: 4e5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"drive: sine, period: 3e3", "drive: rotating, period: 3e3"})
  @Tag("thorough")
  void aSlowWaveAgrees(String drive) {
    crossValidate(HOT + "size: 3, bias: 0.03, " + drive, "replicas: 16, max_hops: 2e6");
  }

  @Test
  void aRunUnderAWaveGoesOnFromItsStoredSegmentsToTheSameBits() {
    String workflow =
        "parameters: {%ssize: 3, bias: 0.03, drive: sine, period: 300}\n".formatted(HOT)
            + "stages: {monte-carlo: {replicas: 8, until: {velocity: 0.05}}}";
    String finer = "--set=stages.monte-carlo.until={velocity: 0.005}";
    var skerry = new Skerry(folder.resolve("stepwise"));
    Reply first = skerry.run(workflow).ok();
    Reply resumed = skerry.run(workflow, finer).ok();
    Fields fresh = new Skerry(folder.resolve("direct")).run(workflow, finer).ok().rows().get(0);

    assertThat(resumed.counts("internal_cached").get(SEGMENT))
        .isEqualTo(first.counts("internal_computed").get(SEGMENT));
    assertThat(resumed.counts("internal_computed").get(SEGMENT)).isPositive();
    for (String column : List.of("mc_hops", "mc_velocity", "mc_diffusion", "mc_width")) {
      assertThat(resumed.rows().get(0).number(column)).isEqualTo(fresh.number(column));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"markov", "periodic"})
  @EnabledIfSystemProperty(named = "skerry.thorough", matches = "true")
  void aSequenceAgrees(String switching) {
    crossValidate(
        "model: full, temperature: 900, " + STEPS + switching,
        "plugin: [n-fold, basins], replicas: 16, max_hops: 3e5");
  }

  @Test
  @EnabledIfSystemProperty(named = "skerry.thorough", matches = "true")
  void bothLimitsOfAWaveAgree() {
    String point = HOT + "size: 2, bias: 0.03, drive: sine, period: [0, .inf]";
    String stages = "transport: {}, monte-carlo: {until: {}, replicas: 8, max_hops: 3e6}";
    for (Fields row : run(point, stages).ok().rows()) {
      assertAgreement(row, "velocity", "width", "breakup_rate");
    }
  }

  @Test
  void basinsRefusesAWave() {
    Reply reply = run(HOT + "size: 3, drive: sine, period: 10", "monte-carlo: {plugin: basins}");
    assertThat(reply.exits(2).err() + reply.out()).contains("changes smoothly");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "size: 4 | goal: break-up",
        "size: 4 | start: '##/##', goal: '####'",
        HEXAGONAL + "size: 3 | start: '###', goal: break-up"
      })
  void aPassageAgrees(String pointAndEnds) {
    List<String> parts = List.of(pointAndEnds.split("\\|", -1));
    String stages = "passage: {%1$s}, monte-carlo-passage: {%1$s}".formatted(parts.get(1));
    String point = "model: full, temperature: 900, field: 0.06, " + parts.get(0);
    Fields row = run(point, stages).ok().rows().get(0);
    assertAgreement(row, "passage_time", "passage_spread", "passage_distance");
    assertThat(row.number("mc_passage_time_stderr")).isLessThan(0.1 * row.number("passage_time"));
  }

  @Test
  void passagesThatAreCutShortGiveNoNumber() {
    Reply reply =
        run(HOT + "size: 4", "monte-carlo-passage: {start: '##/##', goal: break-up, max_hops: 99}");
    assertThat(reply.exits(1).err() + reply.out()).contains("max_hops ran out");
    assertThat(reply.rows().get(0).all().get("mc_passage_time")).isNull();
  }

  /** Most islands arrive within a few hops, and one that misses the goal is away for long. */
  @Test
  void aPassageThatRareDetoursCouldOutweighGetsNoErrorBar() {
    Reply reply =
        run(
            "model: full, temperature: 400, field: 0.01, size: 4",
            "monte-carlo-passage: {start: '#.../.#../..#./...#', goal: break-up, passages: 256}");
    assertThat(reply.ok().rows().get(0).all().get("mc_passage_time_stderr")).isNull();
  }
}
