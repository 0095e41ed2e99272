package org.skerry.islands.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.Model;
import org.skerry.islands.Rates;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.Solvers;

/** A chain that outgrows the cache is ordered, balanced and read in a way of its own. */
@Tag("thorough")
class LargeIslandTest {
  /** The results of commit e02fc7b, whose solver has none of that. */
  private static final Bounded VELOCITY = new Bounded(1.3586995328571912e-6, 9.7e-21);

  private static final Bounded DIFFUSION = new Bounded(3.013817668178141e-5, 7.4e-14);

  @Test
  void thirteenAtomsAgreeWithTheFirstReleaseWithinTheBounds() {
    var field = new Field(0.06, Angle.of(0));
    States states = States.enumerate(Model.REDUCED, 13, Workbench.plain());
    Generator chain =
        ConstantField.generator(states, new Rates(Setting.COPPER, 500, field), field, Angle.of(0));

    SteadyState steady = Solvers.solve(chain, Solvers.MULTILEVEL, 1e-8, Workbench.plain());

    assertAgree(steady.velocity(), VELOCITY);
    assertAgree(steady.diffusion(), DIFFUSION);
  }

  private static void assertAgree(Bounded found, Bounded known) {
    assertThat(found.value()).isCloseTo(known.value(), within(found.error() + known.error()));
  }
}
