package org.skerry.markov.dynamics;

import static org.skerry.markov.dynamics.Metric.plus;
import static org.skerry.markov.dynamics.Metric.vector;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.Resolvent;
import org.skerry.markov.solve.Side;

/**
 * The map of one whole period, from the end of the first phase to its next end, and the search for
 * the vector that it returns unchanged.
 *
 * <p>Random switching replaces each e^(tL) by (1 − tL)⁻¹. That is right for slow modes and for fast
 * ones and never far off in between, so one solve on the doubled chain gives most of a correction.
 */
final class Period {
  private static final int MOST_DIRECTIONS = 30;

  /** The least accuracy of a lap, however little is left to correct. */
  private static final double ROUGHEST = 1e-3;

  /** The courses of a vector through the first phase and through the second. */
  record Lap(Course first, Course second) {
    Course in(int phase) {
      return phase == 0 ? first : second;
    }

    /** What keeps the vector from coming back as it left. */
    double[] defect() {
      return plus(first.change(), 1, second.change());
    }
  }

  private final Propagator[] phases = new Propagator[2];
  private final Resolvent random;
  private final double firstDuration;
  private final double[] roughStart;

  Period(List<Phase> both, Generator doubled, SteadyState doubledState, Workbench bench) {
    bench.inParallel(
        2,
        k ->
            phases[k] =
                new Propagator(
                    both.get(k).chain(), both.get(k).steady(), both.get(k).duration(), bench));
    random = new Resolvent(doubled, doubledState, 0, bench);
    firstDuration = both.get(0).duration();
    double[] joint = doubledState.probability().high();
    double[] inFirst = vector(joint.length / 2, state -> joint[2 * state]);
    roughStart = Metric.scaled(1 / Metric.pair(inFirst, vector(inFirst.length, i -> 1)), inFirst);
  }

  /** The distribution at the end of the first phase, if the switching were random. */
  double[] roughStart() {
    return roughStart.clone();
  }

  /** Carries a distribution on through the second phase, and then through the first. */
  Lap forward(double[] distribution, double accuracy) {
    Course second = phases[1].carry(Side.FORWARD, distribution, accuracy);
    return new Lap(phases[0].carry(Side.FORWARD, second.after(), accuracy), second);
  }

  /** Carries a function back through the first phase, adds {@code jump}, and goes on back. */
  Lap backward(double[] function, double[] jump, double accuracy) {
    Course first = phases[0].carry(Side.BACKWARD, function, accuracy);
    return new Lap(first, phases[1].carry(Side.BACKWARD, plus(first.after(), 1, jump), accuracy));
  }

  /**
   * Changes a vector so as to remove its defect but for a given share, by GCR.
   *
   * @return whether it got that far
   */
  boolean correct(Side side, double[] vector, double[] defect, double reduction) {
    double accuracy = Math.min(ROUGHEST, reduction / 10);
    Metric metric = new Metric(side, roughStart);
    double[] error = roughCorrection(side, defect, accuracy);
    double goal = reduction * metric.length(error);

    double[] correction = new double[error.length];
    List<double[]> directions = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    while (directions.size() < MOST_DIRECTIONS && metric.length(error) > goal) {
      double relaxed = Math.min(ROUGHEST, 0.1 * goal / metric.length(error));

      Lap lap =
          side == Side.FORWARD
              ? forward(error, relaxed)
              : backward(error, new double[error.length], relaxed);
      double[] image = roughCorrection(side, Metric.scaled(-1, lap.defect()), relaxed);
      double[] direction = error.clone();
      for (int k = 0; k < images.size(); k++) {
        double part = metric.dot(image, images.get(k));
        Metric.add(image, -part, images.get(k));
        Metric.add(direction, -part, directions.get(k));
      }
      double length = metric.length(image);
      if (!(length > 0)) {
        break;
      }
      images.add(Metric.scaled(1 / length, image));
      directions.add(Metric.scaled(1 / length, direction));
      double part = metric.dot(error, image) / length / length;
      Metric.add(correction, part, direction);
      Metric.add(error, -part, image);
    }
    Metric.add(vector, 1, correction);
    return metric.length(error) <= goal;
  }

  /** The correction if the switching were random. The two sides are each other's transposes. */
  private double[] roughCorrection(Side side, double[] defect, double accuracy) {
    Metric metric = new Metric(side, roughStart);
    double[] centred = metric.centre(defect.clone());
    int source = side == Side.FORWARD ? 1 : 0;
    double[] fed = vector(2 * defect.length, k -> k % 2 == source ? centred[k / 2] : 0);
    double[] response = random.solve(side, fed, accuracy).values();
    return metric.centre(
        vector(defect.length, i -> centred[i] + response[2 * i + 1 - source] / firstDuration));
  }
}
