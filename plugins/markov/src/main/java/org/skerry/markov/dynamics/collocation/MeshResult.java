package org.skerry.markov.dynamics.collocation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.dynamics.PeriodicState;

/** The averages over a period on one mesh, before a finer one has judged them. */
final class MeshResult {
  /** Of a sum, relative to the sizes of its terms. */
  private static final double ROUNDING = 0x1p-46;

  private final NodeSums sums;
  private final double[] probability;
  private final double velocity;
  private final double diffusion;

  /** What the errors of the velocities are judged against; 0 if the chain never drifts. */
  private final double speed;

  private final List<Complex> harmonics;
  private double[] joint = {};
  private double error;

  /** Takes the share of the time in each state. */
  MeshResult(List<Generator> chains, TimeMesh mesh, double[] probability, NodeSums sums) {
    this.sums = sums;
    this.probability = probability;
    boolean still = chains.stream().allMatch(chain -> chain.along().driftless());
    velocity = still ? 0 : total(sums.drift);
    diffusion = total(sums.spread);
    speed = still ? 0 : total(Arrays.stream(mesh.byPhase(sums.drift)).map(Math::abs).toArray());
    harmonics =
        IntStream.rangeClosed(1, mesh.phases() == mesh.nodes() ? SmoothState.HARMONICS : 0)
            .mapToObj(k -> still ? Complex.ZERO : harmonic(k))
            .toList();
  }

  private static double total(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }

  /** A·e^(iφ), for the part A·sin(kθ − φ) of the velocity. */
  private Complex harmonic(int k) {
    double sine = 0;
    double cosine = 0;
    int nodes = sums.velocity.length;
    for (int j = 0; j < nodes; j++) {
      double angle = 2 * Math.PI * (k * j % nodes) / nodes;
      sine += 2 * sums.velocity[j] * StrictMath.sin(angle);
      cosine += 2 * sums.velocity[j] * StrictMath.cos(angle);
    }
    return new Complex(sine, -cosine);
  }

  /**
   * Notes the share of the time in each state and phase, and the relative error that is left of the
   * solves on this mesh.
   */
  MeshResult finished(double[] byPhase, double relative) {
    joint = byPhase;
    error = relative;
    return this;
  }

  /** Whether a round has checked the error, which a mesh that is only for comparison skips. */
  boolean isChecked() {
    return joint.length > 0;
  }

  double error() {
    return error;
  }

  private double swing() {
    return harmonics.stream().mapToDouble(MeshResult::size).reduce(speed, Math::max);
  }

  private static double size(Complex number) {
    return StrictMath.hypot(number.getReal(), number.getImaginary());
  }

  /** The largest relative difference. One result alone could agree by chance, but hardly all. */
  double distanceFrom(MeshResult other) {
    double distance = 0;
    for (int state = 0; state < probability.length; state++) {
      distance += Math.abs(probability[state] - other.probability[state]);
    }
    distance = Math.max(distance, relative(velocity - other.velocity, speed));
    distance = Math.max(distance, relative(diffusion - other.diffusion, diffusion));
    for (int k = 0; k < harmonics.size(); k++) {
      double difference = size(harmonics.get(k).subtract(other.harmonics.get(k)));
      distance = Math.max(distance, relative(difference, swing()));
    }
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }

  private static double relative(double difference, double scale) {
    return difference == 0 ? 0 : Math.abs(difference / scale);
  }

  /** The results, given their relative error, and a coarser mesh for those that it leaves out. */
  SmoothState judged(double relative, MeshResult coarser) {
    double common = relative + ROUNDING;
    List<Bounded> flows =
        IntStream.range(0, sums.flows.length)
            .mapToObj(
                k ->
                    sums.fluxes[k] == 0
                        ? Bounded.ZERO
                        : compared(sums.flows[k], coarser.sums.flows[k])
                            .widened(sums.flowChanges[k])
                            .widened(common * (speed + Math.abs(sums.flows[k])))
                            .widened(ROUNDING * Math.sqrt(diffusion * sums.fluxes[k])))
            .toList();
    var averages =
        new PeriodicState(
            joint,
            common,
            new Bounded(velocity, speed == 0 ? 0 : common * speed + ROUNDING * sums.grossDrift),
            compared(sums.across, coarser.sums.across)
                .widened(common * (speed + Math.abs(sums.across)) + ROUNDING * sums.grossAcross),
            new Bounded(diffusion, common * diffusion),
            flows);
    return new SmoothState(
        averages,
        sums.drift.length,
        harmonics.stream()
            .map(
                it ->
                    new Harmonic(
                        new Bounded(size(it), common * swing()),
                        StrictMath.atan2(it.getImaginary(), it.getReal())))
            .toList());
  }

  private static Bounded compared(double fine, double coarse) {
    return new Bounded(fine, MeshSequence.SAFETY * Math.abs(fine - coarse));
  }
}
