package org.skerry.markov.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.api.Workbench;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.dynamics.collocation.SmoothSolver;
import org.skerry.markov.dynamics.collocation.SmoothState;
import org.skerry.markov.dynamics.course.ClockTime;
import org.skerry.markov.dynamics.course.Course;
import org.skerry.markov.dynamics.course.Schedule;

class CourseTest {
  private static final int STATES = 5;

  /** Follows a chain from state 0, and observes the last state. */
  private static final class Follower {
    private final Schedule schedule;
    private final List<Course> segments = new ArrayList<>();

    Follower(Schedule schedule) {
      this.schedule = schedule;
    }

    Course.Readings at(ClockTime time, double elapsed) {
      int states = schedule.first().graph().states();
      double[] start = new double[states];
      double[] last = new double[states];
      start[0] = last[states - 1] = 1;
      int wanted = Course.segmentOf(time, !(schedule instanceof Schedule.Fixed));
      for (int k = segments.size(); k <= wanted; k++) {
        Course before = k == 0 ? Course.from(start) : segments.get(k - 1);
        segments.add(before.next(k, schedule, List.of(last), 1e-8, Workbench.plain()));
      }
      return segments.get(wanted).at(time, elapsed);
    }
  }

  private static void assertHolds(Bounded found, double truth, double scale) {
    assertThat(found.value()).isCloseTo(truth, within(found.error()));
    assertThat(found.error()).isLessThan(1e-6 * scale);
  }

  /** A ring with chords, whose rates span some decades and follow a field. */
  private static DoubleFunction<Generator> ring(long seed, double decades) {
    return field -> {
      var random = new Random(seed);
      var links = new Links();
      for (int link = 0; link < STATES + 2; link++) {
        double scale = Math.pow(10, -decades * random.nextDouble());
        double step = random.nextInt(3) - 0.5;
        links.add(
            link % STATES,
            (link + 1 + link / STATES) % STATES,
            scale * Math.exp(random.nextGaussian() + field * step),
            scale * Math.exp(random.nextGaussian() - field * step),
            step);
      }
      return links.chain();
    };
  }

  /** The row of state 0 has the distribution, and then the displacement. */
  private static void assertHolds(Course.Readings found, double[] row, Generator now, double time) {
    double[] drift = augmented(now).getColumn(STATES);
    double velocity = 0;
    for (int state = 0; state < STATES; state++) {
      velocity += row[state] * drift[state];
    }
    double reach = Math.abs(row[STATES]) + Math.abs(velocity) * time;
    assertHolds(found.displacement(), row[STATES], reach);
    assertHolds(found.velocity(), velocity, reach / time);
    assertHolds(found.means().get(0), row[STATES - 1], 1);
  }

  /** The generator, with the velocity of each state as one more column. */
  private static RealMatrix augmented(Generator chain) {
    Graph graph = chain.graph();
    RealMatrix matrix = MatrixUtils.createRealMatrix(STATES + 1, STATES + 1);
    for (int from = 0; from < STATES; from++) {
      for (int move = graph.firstMove(from); move < graph.firstMove(from + 1); move++) {
        matrix.addToEntry(from, graph.target(move), chain.rates()[move]);
        matrix.addToEntry(from, from, -chain.rates()[move]);
        matrix.addToEntry(from, STATES, chain.rates()[move] * chain.along().steps()[move]);
      }
    }
    return matrix;
  }

  @Test
  void aStiffChainAgreesWithDenseMatricesAtAllTimes() {
    Generator chain = ring(1, 9).apply(0.5);
    var follower = new Follower(new Schedule.Fixed(chain));
    for (double time = 1e-3; time < 1e13; time *= 31) {
      assertHolds(
          follower.at(new ClockTime(0, 0, time), time),
          DenseClock.course(List.of(chain), List.of(1.0), 0, 0, time),
          chain,
          time);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1e3})
  void switchedRatesAgreeWithDenseMatricesAfterManyPeriods(double period) {
    List<Generator> chains = List.of(1.0, -0.5, 0.0).stream().map(ring(2, 6)::apply).toList();
    List<Double> stays = List.of(period / 4, period / 2, period / 4);
    var follower = new Follower(new Schedule.Switched(chains, stays));
    for (int periods : new int[] {0, 2, 5, 100, 3001, 700_000}) {
      for (double offset : new double[] {0, period / 7}) {
        double time = periods * period + period / 4 + offset;
        assertHolds(
            follower.at(new ClockTime(periods, 1, offset), time),
            DenseClock.course(chains, stays, periods, 1, offset),
            chains.get(1),
            time);
      }
    }
  }

  /** The propagator over a part of a period of 2, by the classical Runge-Kutta method. */
  private static RealMatrix rungeKutta(DoubleFunction<Generator> chainAt, double turns) {
    int steps = (int) Math.round(2000 * turns);
    double h = 2 * turns / steps;
    RealMatrix y = MatrixUtils.createRealIdentityMatrix(STATES + 1);
    RealMatrix end = augmented(chainAt.apply(0));
    for (int k = 0; k < steps; k++) {
      RealMatrix middle = augmented(chainAt.apply((k + 0.5) * h / 2));
      RealMatrix a = y.multiply(end);
      end = augmented(chainAt.apply((k + 1) * h / 2));
      RealMatrix b = y.add(a.scalarMultiply(h / 2)).multiply(middle);
      RealMatrix c = y.add(b.scalarMultiply(h / 2)).multiply(middle);
      RealMatrix d = y.add(c.scalarMultiply(h)).multiply(end);
      y = y.add(a.add(d).add(b.add(c).scalarMultiply(2)).scalarMultiply(h / 6));
    }
    return y;
  }

  @Test
  void smoothRatesAgreeWithAnExplicitMethodAndTendToThePeriodicState() {
    DoubleFunction<Generator> inField = ring(3, 3);
    DoubleFunction<Generator> chainAt = turns -> inField.apply(Math.sin(2 * Math.PI * turns));
    var follower = new Follower(new Schedule.Smooth(chainAt, 2));
    RealMatrix period = rungeKutta(chainAt, 1);
    RealMatrix part = rungeKutta(chainAt, 0.3);
    for (int periods : new int[] {0, 3, 9, 1000}) {
      assertHolds(
          follower.at(new ClockTime(periods, 0, 0.6), 2 * periods + 0.6),
          period.power(periods).multiply(part).getRow(0),
          chainAt.apply(0.3),
          2 * periods + 0.6);
    }

    SmoothState periodic = SmoothSolver.solve(chainAt, List.of(), 2, 15, 1e-9, Workbench.plain());
    int samples = 40;
    double[] late = new double[samples];
    Arrays.setAll(
        late, k -> follower.at(new ClockTime(1e6, 0, 2.0 * k / samples), 2e6).velocity().value());
    assertThat(Arrays.stream(late).average().orElseThrow())
        .isCloseTo(periodic.averages().velocity().value(), within(1e-10));
    for (int k = 1; k <= SmoothState.HARMONICS; k++) {
      double amplitude = 0;
      for (int j = 0; j < samples; j++) {
        double lag = periodic.harmonics().get(k - 1).radians();
        amplitude += 2 * late[j] * Math.sin(2 * Math.PI * k * j / samples - lag) / samples;
      }
      assertThat(amplitude)
          .isCloseTo(periodic.harmonics().get(k - 1).amplitude().value(), within(1e-10));
    }
  }

  /** All eigenvalues are equal, and the probability travels as a narrow pulse. */
  @Test
  @EnabledIfSystemProperty(
      named = "skerry.thorough",
      matches = "true",
      disabledReason = "it takes seconds")
  void aLineOfOneWayMovesIsAbsorbedAfterAnErlangTime() {
    int moves = 300;
    var links = new Links();
    for (int state = 0; state < moves; state++) {
      links.add(state, state + 1, 2, 0, 1);
    }
    var follower = new Follower(new Schedule.Fixed(links.chain()));
    for (double time : new double[] {1, 60, 140, 150, 170, 1e6}) {
      Course.Readings found = follower.at(new ClockTime(0, 0, time), time);
      double absorbed = Gamma.regularizedGammaP(moves, 2 * time);
      assertHolds(found.means().get(0), absorbed, 1);
      assertHolds(found.velocity(), 2 * Gamma.regularizedGammaQ(moves, 2 * time), 2);
    }
  }
}
