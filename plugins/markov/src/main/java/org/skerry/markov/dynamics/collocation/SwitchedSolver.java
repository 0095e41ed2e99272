package org.skerry.markov.dynamics.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.api.TaskFailure;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.dynamics.derived.EscapeRates;
import org.skerry.markov.dynamics.derived.QuietBench;

/**
 * Finds the periodic state of chains that take turns on a clock, by equal Radau steps in each
 * phase. They need not follow the quick changes after a switch, since the averages only depend on
 * what a whole phase does. See docs/methods.md, "Periodic switching in the cold".
 */
@Internal
public final class SwitchedSolver {
  private static final TimeMesh STEP = TimeMesh.radau(5);

  /** The steps of a phase on each mesh. With 7, its exponential is right to 2e-10 for any mode. */
  private static final int[] STEPS = {1, 2, 3, 5, 7, 9, 12, 16, 22, 30};

  /** The mesh that a phase starts with if it is longer than the fastest move takes. */
  private static final int FIRST_IF_STIFF = 2;

  /**
   * The nodes of a mesh at the most, and those times the moves, which take about 100 bytes each.
   */
  private static final int MOST_NODES = 2000;

  private static final double MOST_MOVES = 1.2e8;

  private final List<Generator> chains;
  private final double[] durations;
  private final List<int[]> meshes = new ArrayList<>();

  public SwitchedSolver(List<Generator> chains, double[] durations) {
    this.chains = chains;
    this.durations = durations;
    int[] first = new int[durations.length];
    Arrays.setAll(
        first, k -> EscapeRates.largest(chains.get(k)) * durations[k] > 8 ? FIRST_IF_STIFF : 0);
    for (int level = 0; FIRST_IF_STIFF + level < STEPS.length; level++) {
      int further = level;
      int[] steps = Arrays.stream(first).map(it -> STEPS[it + further]).toArray();
      double nodes = STEP.nodes() * IntStream.of(steps).sum();
      if (nodes <= MOST_NODES && nodes * chains.get(0).graph().moves() <= MOST_MOVES) {
        meshes.add(steps);
      }
    }
  }

  /** Whether the chain is small enough for two meshes. */
  public boolean isAffordable() {
    return meshes.size() > 1;
  }

  /**
   * The periodic state, which has no harmonics, to a relative tolerance.
   *
   * @throws TaskFailure if the errors stay above it
   */
  public SmoothState solve(double tolerance, Workbench bench) {
    Workbench quiet = new QuietBench(bench);
    return MeshSequence.refine(
        meshes.stream().<MeshSequence.Attempt>map(steps -> aim -> on(steps, aim, quiet)).toList(),
        tolerance,
        bench);
  }

  private MeshResult on(int[] steps, double aim, Workbench bench) {
    double period = Arrays.stream(durations).reduce(0, Double::sum);
    double[] shares = Arrays.stream(durations).map(duration -> duration / period).toArray();
    List<Generator> atNodes = new ArrayList<>();
    for (int phase = 0; phase < steps.length; phase++) {
      atNodes.addAll(Collections.nCopies(steps[phase] * STEP.nodes(), chains.get(phase)));
    }
    var coupling = new TimeCoupling(TimeMesh.inSteps(STEP, shares, steps), period);
    return EulerRing.solve(atNodes, coupling, aim, bench);
  }
}
