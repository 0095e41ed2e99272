package org.skerry.islands.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.skerry.api.Changes;
import org.skerry.api.Context;
import org.skerry.api.Input;
import org.skerry.api.Point;
import org.skerry.islands.Alternation;
import org.skerry.islands.Angle;
import org.skerry.islands.Drive;
import org.skerry.islands.Island;
import org.skerry.islands.MoveClass;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.PeriodicState;
import org.skerry.markov.dynamics.Response;

/** Brings the results for every kind of drive and period into the form of a {@link Solution}. */
final class Solutions {
  /** Where the switching stands among the flows. */
  static final int SWITCHING = MoveClass.COUNT;

  private Solutions() {}

  /** Asks for the inputs that a point needs. It reads {@link Drive#parameters()}. */
  static Function<Context, Solution> plan(Point point) {
    if (!(Drive.at(point) instanceof Alternation drive)) {
      return oneChain(point, Changes.none(), 0);
    }
    if (drive.period() == 0) {
      return oneChain(point, Changes.none(), drive.share(1));
    }
    if (drive.isOneChain()) {
      Input<Generator> chain = point.input(Generator.STAGE);
      Input<SteadyState> steady = point.input(SteadyState.STAGE);
      return context -> doubled(context.get(chain), context.get(steady));
    }
    if (Double.isFinite(drive.period())) {
      Input<PeriodicState> state = point.input(FixedClock.STAGE);
      return context -> clocked(context.get(state));
    }
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    Function<Context, Solution> first = oneChain(point, drive.frozenIn(0), 0);
    Function<Context, Solution> second = oneChain(point, drive.frozenIn(1), 0);
    return context -> mixed(first.apply(context), second.apply(context), drive, direction);
  }

  private static Function<Context, Solution> oneChain(
      Point point, Changes changes, double secondShare) {
    Input<Generator> chain = point.input(Generator.STAGE, changes);
    Input<SteadyState> input = point.input(SteadyState.STAGE, changes);
    return context -> {
      SteadyState steady = context.get(input);
      return new Solution(
          steady.probability().high(),
          steady.probabilityError(),
          steady.worstError(),
          shape -> secondShare,
          steady.velocity(),
          steady.transverseVelocity(),
          Optional.of(steady.diffusion()),
          () -> pooled(Response.flows(context.get(chain), steady)));
    };
  }

  private static Solution doubled(Generator chain, SteadyState steady) {
    return interleaved(
        steady.probability().high(),
        steady.probabilityError(),
        steady.worstError(),
        steady.velocity(),
        steady.transverseVelocity(),
        steady.diffusion(),
        () -> {
          // Rapid flips carry so much flux that their own sum is less certain than what the moves
          // leave.
          List<Bounded> flows = pooled(Response.flows(chain, steady));
          Bounded rest = rest(steady.velocity(), flows.subList(0, SWITCHING));
          if (rest.error() < flows.get(SWITCHING).error() / 100) {
            flows.set(SWITCHING, rest);
          }
          return flows;
        });
  }

  /**
   * Speeding up every move and the switching alike speeds up the island, so the flows add up to v.
   */
  private static Bounded rest(Bounded velocity, List<Bounded> moves) {
    return moves.stream().map(flow -> flow.times(-1)).reduce(velocity, Bounded::plus);
  }

  private static Solution clocked(PeriodicState state) {
    List<Bounded> flows = new ArrayList<>(state.flows());
    flows.add(rest(state.velocity(), state.flows()));
    return interleaved(
        state.probability(),
        state.probabilityError(),
        Double.POSITIVE_INFINITY,
        state.velocity(),
        state.transverseVelocity(),
        state.diffusion(),
        () -> flows);
  }

  private static Solution interleaved(
      double[] joint,
      double error,
      double worstError,
      Bounded velocity,
      Bounded transverse,
      Bounded diffusion,
      Supplier<List<Bounded>> flows) {
    double[] probability = new double[joint.length / 2];
    Arrays.setAll(probability, shape -> joint[2 * shape] + joint[2 * shape + 1]);
    return new Solution(
        probability,
        error,
        worstError,
        shape -> joint[2 * shape + 1] / probability[shape],
        velocity,
        transverse,
        Optional.of(diffusion),
        flows);
  }

  /** An infinite period. Random switching between two velocities spreads without limit. */
  private static Solution mixed(Solution one, Solution two, Alternation drive, Angle direction) {
    double first = drive.share(0);
    double second = drive.share(1);
    BinaryOperator<Bounded> mean = (a, b) -> a.times(first).plus(b.times(second));
    double[] probability = new double[one.probability().length];
    Arrays.setAll(probability, k -> first * one.probability()[k] + second * two.probability()[k]);
    return new Solution(
        probability,
        first * one.probabilityError() + second * two.probabilityError(),
        Math.max(one.worstError(), two.worstError()),
        shape -> second * two.probability()[shape] / probability[shape],
        drive.forbidsDriftAlong(direction)
            ? Bounded.ZERO
            : mean.apply(one.velocity(), two.velocity()),
        drive.forbidsDriftAlong(direction.plus(90))
            ? Bounded.ZERO
            : mean.apply(one.transverseVelocity(), two.transverseVelocity()),
        drive.periodic() || drive.driftsEquallyAlong(direction)
            ? Optional.of(mean.apply(one.diffusion().orElseThrow(), two.diffusion().orElseThrow()))
            : Optional.empty(),
        () -> {
          List<Bounded> a = one.flows().get();
          List<Bounded> b = two.flows().get();
          return IntStream.range(0, a.size())
              .mapToObj(k -> mean.apply(a.get(k), b.get(k)))
              .toList();
        });
  }

  /** Adds up the two phases of each class. */
  private static List<Bounded> pooled(List<Bounded> byClass) {
    List<Bounded> flows = new ArrayList<>(Collections.nCopies(SWITCHING + 1, Bounded.ZERO));
    for (int moveClass = 0; moveClass < byClass.size(); moveClass++) {
      int place = DoubledGraph.isFlip(moveClass) ? SWITCHING : moveClass % MoveClass.COUNT;
      flows.set(place, flows.get(place).plus(byClass.get(moveClass)));
    }
    return flows;
  }
}
