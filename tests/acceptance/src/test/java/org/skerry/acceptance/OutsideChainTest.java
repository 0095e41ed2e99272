package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.acceptance.Reply.Fields;

/** Chains in Matrix Market files, through the command line. */
class OutsideChainTest {
  private static final String BANNER = "%%MatrixMarket matrix coordinate real general\n";
  private static final String WORKFLOW =
      """
      stages:
        generator: {plugin: matrix-market, file: rates.mtx%s}
        steady-state: {plugin: %s}
        transport: {plugin: chain}
      """;

  @TempDir Path folder;

  @Test
  void theExampleRingDriftsAtItsClosedForm() {
    Skerry skerry = new Skerry(folder);
    Path example = Skerry.ROOT.resolve("workflows/chain/ring.yaml");

    Fields row = skerry.run(example).ok().rows().get(0);

    // Every site has the same outflow, so p is 1 : 1 : 1e6.
    assertThat(row.number("velocity") * (2 + 1e6)).isCloseTo(3, within(1e-12));
    assertThat(skerry.run(example).ok().counts("computed")).isEqualTo(Map.of());
    skerry.json("audit").ok();
  }

  /** The last state leads back to the first, so the velocity is its probability. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "gth", "multilevel"})
  void aStiffBirthDeathChainGivesItsRarestProbability(String solver) {
    var rates = new StringBuilder(BANNER + "21 21 41\n21 1 1e-30\n");
    for (int state = 1; state < 21; state++) {
      int slowness = 7 * state % 13;
      rates.append("%d %d 0.1e-%d\n".formatted(state, state + 1, slowness));
      rates.append("%d %d 1e-%d\n".formatted(state + 1, state, slowness));
    }
    Skerry skerry = new Skerry(folder);
    skerry.write("rates.mtx", rates.toString());
    skerry.write("steps.mtx", BANNER + "21 21 1\n21 1 1e30\n");

    Reply reply = skerry.run(WORKFLOW.formatted(", displacements: steps.mtx", solver));

    assertThat(reply.ok().rows().get(0).number("velocity") / 0.9e-20).isCloseTo(1, within(1e-8));
  }

  @Test
  void aReducibleChainIsNamed() {
    Skerry skerry = new Skerry(folder);
    skerry.write("rates.mtx", BANNER + "3 3 3\n1 2 1\n2 1 1\n2 3 1\n");

    Reply reply = skerry.run(WORKFLOW.formatted("", "auto")).exits(1);

    assertThat(reply.rows().get(0).text("status")).contains("reducible", "state 3 cannot reach");
  }

  @Test
  void aFaultInTheFileStopsTheRunWithItsLine() {
    Skerry skerry = new Skerry(folder);
    skerry.write("rates.mtx", BANNER + "2 2 2\n1 2 1\n2 1 0,5\n");

    assertThat(skerry.run(WORKFLOW.formatted("", "auto")).exits(2).err())
        .contains("rates.mtx, line 4", "'0,5'");
  }
}
