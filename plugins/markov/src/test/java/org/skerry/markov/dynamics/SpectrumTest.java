package org.skerry.markov.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.solve.Solvers;

class SpectrumTest {
  private static Spectrum spectrum(Generator chain, int count) {
    Workbench bench = Workbench.plain();
    Generator still =
        Generator.of(
            chain.graph(), chain.rates(), Generator.Displacement.none(chain.rates().length));
    return Spectrum.of(chain, Solvers.solve(still, 1e-8, bench), count, bench);
  }

  /** Without a bias each eigenvalue is double, and is listed once. */
  @ParameterizedTest
  @CsvSource({"7, 1, 1", "300, 1, 1", "7, 3, 1", "60, 3, 1", "300, 1e-20, 2e-20"})
  void aRingHasItsFourierModes(int states, double rate, double back) {
    Links ring = new Links();
    for (int state = 0; state < states; state++) {
      ring.add(state, (state + 1) % states, rate, back, 1);
    }
    Spectrum found = spectrum(ring.chain(), 3);
    assertThat(found.complete()).isTrue();
    for (int k = 0; k < 3; k++) {
      double angle = 2 * Math.PI * (k + 1) / states;
      double decay = (rate + back) * 2 * Math.pow(Math.sin(angle / 2), 2);
      Mode mode = found.modes().get(k);
      assertThat(mode.decay()).isCloseTo(decay, within(mode.error()));
      assertThat(mode.frequency())
          .isCloseTo(Math.abs(rate - back) * Math.sin(angle), within(mode.error()));
    }
  }

  /**
   * A driven ring beside an independent switch, whose eigenvalue is nearer zero but decays faster.
   */
  @Test
  void theSlowestModeNeedNotBeTheSmallest() {
    Links both = new Links();
    int ring = 20;
    for (int state = 0; state < 2 * ring; state++) {
      both.add(state, (state + 2) % (2 * ring), 1, 0.01, 1);
      if (state % 2 == 0) {
        both.add(state, state + 1, 0.05, 0.05, 0);
      }
    }
    Mode slowest = spectrum(both.chain(), 1).modes().get(0);
    assertThat(slowest.decay()).isCloseTo(1.01 * (1 - Math.cos(2 * Math.PI / ring)), within(1e-9));
  }

  @Test
  void findsATrapThatIsHardlyEverEntered() {
    Links chain = new Links().add(0, 200, 1e-40, 1e-6, 0);
    for (int state = 0; state < 200; state++) {
      chain.add(state, (state + 1) % 200, 1, 1, 1);
    }
    assertThat(spectrum(chain.chain(), 1).modes().get(0).decay()).isCloseTo(1e-6, within(1e-13));
  }

  @Test
  void twoStatesHaveOneMode() {
    Spectrum found = spectrum(new Links().add(0, 1, 2, 3, 1).add(0, 1, 1, 1, 0).chain(), 3);
    assertThat(found.complete()).isTrue();
    assertThat(found.modes()).hasSize(1);
    assertThat(found.modes().get(0).decay()).isCloseTo(7, within(1e-12));
  }
}
