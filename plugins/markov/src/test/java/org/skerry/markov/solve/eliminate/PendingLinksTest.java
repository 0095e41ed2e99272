package org.skerry.markov.solve.eliminate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PendingLinksTest {
  private static final int TURNS = 1500;
  private static final int HUB = 1100;

  private final Random random = new Random(1);
  private final PendingLinks pending = new PendingLinks(TURNS);
  private final double[] resistances =
      random.doubles(TURNS, -250, 250).map(power -> Math.pow(10, power)).toArray();

  /** For each turn, the flux to each later one and that back. */
  private final List<Map<Integer, double[]>> expected =
      Stream.<Map<Integer, double[]>>generate(HashMap::new).limit(TURNS).toList();

  @Test
  void eachLinkComesBackAtItsEarlierEndWithParallelOnesAdded() {
    var row = new LinkRow();
    for (int turn = 0; turn < TURNS; turn++) {
      row.clear();
      pending.collect(turn, row);

      assertThat(row.size()).isEqualTo(expected.get(turn).size());
      for (int k = 0; k < row.size(); k++) {
        double[] fluxes = expected.get(turn).get(row.neighbour(k));
        assertThat(row.out(k)).isCloseTo(fluxes[0], withinPercentage(100 * 0x1p-20));
        assertThat(row.in(k)).isCloseTo(fluxes[1], withinPercentage(100 * 0x1p-20));
        assertThat(row.resistance(k))
            .isCloseTo(resistances[row.neighbour(k)], withinPercentage(100 * 0x1p-10));
      }
      for (int k = 0; k < 10 && turn + 2 < TURNS; k++) {
        int a = k == 0 && turn < HUB ? HUB : random.nextInt(turn + 1, TURNS);
        link(a, random.nextInt(turn + 1, TURNS));
      }
    }
    assertThat(expected.get(HUB)).hasSizeGreaterThan(256);
  }

  private void link(int a, int b) {
    if (a == b) {
      return;
    }
    double flux = Math.pow(10, random.nextDouble(-280, 0));
    double back = random.nextBoolean() ? 0 : flux * random.nextDouble(0.1, 10);
    pending.add(
        PendingLinks.end(a, resistances[a]), PendingLinks.end(b, resistances[b]), flux, back);
    double[] sums =
        expected.get(Math.min(a, b)).computeIfAbsent(Math.max(a, b), it -> new double[2]);
    sums[0] += a < b ? flux : back;
    sums[1] += a < b ? back : flux;
  }
}
