package org.skerry.islands.environments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skerry.islands.exact.transport.DiffusionFlows;
import org.skerry.islands.exact.transport.LongTimeAverages;
import org.skerry.islands.rates.MoveRates;
import org.skerry.markov.Bounded;
import org.skerry.markov.Graph;

/** What each environment does for an island's motion. */
final class Influence {
  /** Of a class that is in no environment, as the switching of the field is. */
  private static final int NONE = -1;

  private final int[] environmentOf;

  /** By environment: the moves per time, dv / d ln rate and dD / d ln rate. */
  private final double[] flux;

  private final List<Bounded> onVelocity;
  private final List<Bounded> onDiffusion;
  private Bounded velocity = Bounded.ZERO;
  private Bounded diffusion = Bounded.ZERO;

  /**
   * Begins with no chain.
   *
   * @param classes the number in the catalogue; a chain of shapes and phases has so many per phase
   */
  Influence(List<MoveEnvironment> environments, int classes) {
    environmentOf = new int[classes];
    Arrays.fill(environmentOf, NONE);
    for (int k = 0; k < environments.size(); k++) {
      for (int moveClass : environments.get(k).classes()) {
        environmentOf[moveClass] = k;
      }
    }
    flux = new double[environments.size()];
    onVelocity = new ArrayList<>(Collections.nCopies(flux.length, Bounded.ZERO));
    onDiffusion = new ArrayList<>(onVelocity);
  }

  /** Takes the fluxes and the response of v, given the rates in each phase of the drive. */
  void addDrift(Graph shapes, LongTimeAverages solved, List<MoveRates> rates) {
    for (int phase = 0; phase < rates.size(); phase++) {
      double[] byClass = rates.get(phase).rounded();
      for (int state = 0; state < shapes.states(); state++) {
        double p = solved.probability()[state];
        double inPhase = p == 0 ? 0 : p * solved.phaseShares().of(state, phase);
        for (int move = shapes.firstMove(state); move < shapes.firstMove(state + 1); move++) {
          flux[environmentOf[shapes.classOf(move)]] += inPhase * byClass[shapes.classOf(move)];
        }
      }
    }
    velocity = solved.velocity();
    if (velocity.isNonZero()) {
      List<Bounded> flows = solved.flows().get();
      for (int moveClass = 0; moveClass < environmentOf.length; moveClass++) {
        if (environmentOf[moveClass] != NONE) {
          add(onVelocity, environmentOf[moveClass], flows.get(moveClass));
        }
      }
    }
  }

  /** Takes the response of D. */
  void addDiffusion(DiffusionFlows flows) {
    int[] groups = IntStream.concat(Arrays.stream(environmentOf), IntStream.of(NONE)).toArray();
    Collections.copy(onDiffusion, flows.byGroup(groups, flux.length));
    diffusion = flows.diffusion();
  }

  private static void add(List<Bounded> sums, int index, Bounded term) {
    sums.set(index, sums.get(index).plus(term));
  }

  /**
   * One line for each environment. A sensitivity is relative, so there is none of a value that
   * cannot be told from zero.
   */
  List<EnvironmentTable.Line> lines(List<MoveEnvironment> environments) {
    double total = Arrays.stream(flux).sum();
    return IntStream.range(0, flux.length)
        .mapToObj(
            k ->
                new EnvironmentTable.Line(
                    environments.get(k),
                    flux[k] / total,
                    relative(onVelocity.get(k), velocity),
                    relative(onDiffusion.get(k), diffusion)))
        .toList();
  }

  private static Optional<Bounded> relative(Bounded change, Bounded value) {
    return value.isNonZero() ? Optional.of(change.over(value)) : Optional.empty();
  }
}
