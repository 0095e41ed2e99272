package org.skerry.benchmarks;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.Model;
import org.skerry.islands.RateLaw;
import org.skerry.islands.Rates;
import org.skerry.islands.exact.ConstantField;
import org.skerry.islands.exact.States;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.cycles.Cycle;
import org.skerry.markov.cycles.DominatingCycle;
import org.skerry.markov.cycles.DominatingCycle.Criterion;
import org.skerry.markov.dynamics.Spectrum;
import org.skerry.markov.solve.Solvers;

/** The dominating cycle and the slowest modes, beside the solve that they follow. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
@SuppressWarnings("NullAway.Init") // JMH calls setUp
public class Analyses {
  private static final RateLaw COPPER =
      (before, after) -> BigDecimal.valueOf(258 + 260L * Math.max(0, before - after), 3);

  @Param("11")
  public int size;

  private Generator chain;
  private SteadyState steady;

  @Setup
  public void setUp() {
    Field field = new Field(0.06, Angle.of(0));
    States states = States.enumerate(Model.REDUCED, size, Workbench.plain());
    chain = ConstantField.generator(states, new Rates(COPPER, 600, field), field, field.angle());
    steady = steadyState();
  }

  @Benchmark
  public SteadyState steadyState() {
    return Solvers.solve(chain, 1e-8, Workbench.plain());
  }

  @Benchmark
  public Optional<Cycle> cycle() {
    return DominatingCycle.of(
        chain, steady, Criterion.DISTANCE_OVER_TIME, false, Workbench.plain());
  }

  @Benchmark
  public Spectrum threeModes() {
    return Spectrum.of(chain, steady, 3, Workbench.plain());
  }
}
