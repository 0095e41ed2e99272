package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.Model;
import org.skerry.islands.RateLaw;
import org.skerry.islands.Rates;
import org.skerry.islands.exact.ConstantField;
import org.skerry.islands.exact.States;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.PeriodicState;
import org.skerry.markov.dynamics.Phase;
import org.skerry.markov.dynamics.collocation.StiffClock;
import org.skerry.markov.dynamics.derived.PhaseChain;
import org.skerry.markov.dynamics.subset.SwitchedChain;
import org.skerry.markov.solve.Solvers;

/** Periodic switching on the states that matter, against the same on all of them. */
@Tag("thorough")
class ClockSubsetTest {
  private static final Workbench BENCH = Workbench.plain();
  private static final Angle AXIS = Angle.of(0);
  private static final RateLaw COPPER =
      (before, after) -> BigDecimal.valueOf(258 + 260L * Math.max(0, before - after), 3);

  private static SteadyState steady(Generator chain) {
    return Solvers.solve(chain, 1e-9, BENCH);
  }

  private static SwitchedChain ratchet(States states, double temperature, double period) {
    List<Phase> phases = new ArrayList<>();
    for (Field field : List.of(new Field(0.03, AXIS), new Field(0.01, Angle.of(180)))) {
      Generator chain =
          ConstantField.generator(states, new Rates(COPPER, temperature, field), field, AXIS);
      phases.add(new Phase(chain, steady(chain), period * (phases.isEmpty() ? 0.25 : 0.75)));
    }
    Generator random =
        PhaseChain.of(
            phases.stream().map(Phase::chain).toList(),
            phases.stream().mapToDouble(it -> 1 / it.duration()).toArray());
    return new SwitchedChain(phases, random, steady(random));
  }

  private static void assertHolds(Bounded found, Bounded whole) {
    assertThat(found.value()).isCloseTo(whole.value(), within(found.error() + whole.error()));
  }

  @ParameterizedTest
  @CsvSource({"400, 1e8, 1e-3", "350, 1e13, 1e-4"})
  void itsErrorsCoverTheWholeChain(double temperature, double period, double tolerance) {
    States states = States.enumerate(Model.REDUCED, 9, BENCH);
    SwitchedChain chain = ratchet(states, temperature, period);
    List<Integer> solved = new ArrayList<>();

    PeriodicState found =
        chain.solve(
            (part, aim) -> {
              solved.add(part.phases().get(0).chain().graph().states());
              return StiffClock.onAllStates(part, aim, BENCH);
            },
            tolerance,
            BENCH);

    PeriodicState whole = StiffClock.onAllStates(chain, tolerance / 30, BENCH);
    assertThat(solved).allMatch(count -> count < 0.7 * states.graph().states());
    assertThat(found.diffusion().error()).isLessThan(tolerance * whole.diffusion().value());
    assertHolds(found.velocity(), whole.velocity());
    assertHolds(found.diffusion(), whole.diffusion());
    for (int k = 0; k < whole.flows().size(); k++) {
      assertHolds(found.flows().get(k), whole.flows().get(k));
    }
    assertThat(
            IntStream.range(0, whole.probability().length)
                .mapToDouble(k -> Math.abs(found.probability()[k] - whole.probability()[k]))
                .sum())
        .isLessThan(found.probabilityError() + whole.probabilityError());
  }
}
