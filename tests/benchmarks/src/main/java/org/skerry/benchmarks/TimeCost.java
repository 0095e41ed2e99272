package org.skerry.benchmarks;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.Model;
import org.skerry.islands.PreciseField;
import org.skerry.islands.RateLaw;
import org.skerry.islands.Rates;
import org.skerry.islands.exact.ConstantField;
import org.skerry.islands.exact.States;
import org.skerry.islands.surface.PointGroup;
import org.skerry.islands.surface.Site;
import org.skerry.islands.surface.SiteSet;
import org.skerry.islands.waveform.Wave;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.collocation.SmoothSolver;
import org.skerry.markov.dynamics.course.ClockTime;
import org.skerry.markov.dynamics.course.Course;
import org.skerry.markov.dynamics.course.Schedule;
import org.skerry.markov.dynamics.derived.StartDistribution;
import org.skerry.markov.dynamics.passage.Absorption;
import org.skerry.markov.dynamics.passage.Passage;
import org.skerry.markov.solve.Solvers;

/**
 * What a passage, a transient and a sine cost, in points of a constant field along the axis. The
 * arguments are the size, and then any of {@code passage}, {@code transient} and periods of the
 * sine. Times are those of the one working thread, in a warm JVM.
 */
public final class TimeCost {
  private static final double TEMPERATURE = 500;
  private static final double KT = Rates.BOLTZMANN * TEMPERATURE;
  private static final double FIELD = 0.05;
  private static final double TOLERANCE = 1e-8;
  private static final int ROUNDS = 5;
  private static final Angle AXIS = Angle.of(0);
  private static final Workbench BENCH = Workbench.plain();
  private static final RateLaw COPPER =
      (before, after) -> BigDecimal.valueOf(258 + 260L * Math.max(0, before - after), 3);

  private final States states;
  private final Generator chain;

  private TimeCost(int size) {
    states = States.enumerate(Model.REDUCED, size, BENCH);
    chain = in(new Field(FIELD, AXIS));
  }

  public static void main(String[] arguments) {
    var cost = new TimeCost(Integer.parseInt(arguments[0]));
    var unused = cost.point();
    for (String what : List.of(arguments).subList(1, arguments.length)) {
      switch (what) {
        case "passage" -> cost.passage();
        case "transient" -> cost.sweep();
        default -> cost.sine(Double.parseDouble(what));
      }
    }
  }

  private Generator in(Field field) {
    return ConstantField.generator(states, new Rates(COPPER, TEMPERATURE, field), field, AXIS);
  }

  private double point() {
    return median(() -> Solvers.solve(chain, TOLERANCE, BENCH));
  }

  /**
   * To a row along the field, from the likeliest shape that keeps the mirror or the steady state.
   */
  private void passage() {
    SiteSet row =
        SiteSet.of(IntStream.range(0, states.size()).mapToObj(i -> new Site(i, 0)).toList());
    var goal = new BitSet();
    goal.set(states.space().statesOf(Set.of(row))[0]);
    int compact =
        IntStream.range(0, chain.graph().states())
            .filter(state -> chain.graph().image(state, chain.mirror()) == state)
            .findFirst()
            .orElseThrow();
    StartDistribution drawn = StartDistribution.in(compact, chain.graph().states());
    SteadyState steady = Solvers.solve(chain, TOLERANCE, BENCH);
    for (StartDistribution start : List.of(drawn, StartDistribution.of(steady))) {
      Supplier<Passage> solve =
          () -> new Passage(chain, start, Absorption.in(goal, chain), TOLERANCE, BENCH);
      String from = start.summedError() == 0 ? "a shape" : "the steady state";
      print("time and spread from " + from, median(() -> solve.get().spread()));
      Passage solved = solve.get();
      print("  the distance besides", median(() -> solved.distance(1.0 / states.size())));
      print("  the pathway besides", median(solved::pathway));
    }
  }

  /** Five times a decade up to 1e8: together, and each by itself from the start. */
  private void sweep() {
    double[] start = Solvers.solve(in(new Field(0, AXIS)), 1e-11, BENCH).probability().high();
    Course[] course = {Course.from(start)};
    int segment = -1;
    double segments = 0;
    double readings = 0;
    double oneByOne = 0;
    for (int k = 0; k <= 40; k++) {
      var time = new ClockTime(0, 0, StrictMath.pow(10, k / 5.0));
      while (segment < Course.segmentOf(time, false)) {
        int next = ++segment;
        var schedule = new Schedule.Fixed(chain);
        segments +=
            seconds(() -> course[0] = course[0].next(next, schedule, List.of(), TOLERANCE, BENCH));
      }
      readings += seconds(() -> course[0].at(time, time.offset()));
      oneByOne += segments;
    }
    print("a sweep of 41 times", segments + readings);
    print("the same one by one", oneByOne + readings);
  }

  private void sine(double period) {
    var wave =
        new Wave(
            false, PreciseField.of(new Field(FIELD, AXIS)), PreciseField.of(new Field(0, AXIS)));
    double unscaled = period * StrictMath.exp((0.258 - FIELD) / KT);
    PointGroup group = states.space().surface().symmetry();
    List<Integer> halfTurn =
        group.operations().stream()
            .filter(it -> !it.isMirror() && it.degrees() == 180)
            .map(group::word)
            .findFirst()
            .orElseThrow();
    int nodes = SmoothSolver.firstNodes(FIELD / KT, TOLERANCE);
    print(
        "a sine of period " + period,
        seconds(
            () ->
                SmoothSolver.solve(
                    turns -> in(wave.at(turns).rounded()),
                    halfTurn,
                    unscaled,
                    nodes,
                    TOLERANCE,
                    BENCH)));
  }

  private static double median(Supplier<?> work) {
    double[] times = new double[ROUNDS];
    Arrays.setAll(times, round -> seconds(work));
    Arrays.sort(times);
    return times[ROUNDS / 2];
  }

  private static double seconds(Supplier<?> work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    var unused = work.get();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }

  private void print(String what, double seconds) {
    double point = point();
    System.out.printf(
        Locale.ROOT, "%s: %.3f s = %.2f points of %.3f s%n", what, seconds, seconds / point, point);
  }
}
