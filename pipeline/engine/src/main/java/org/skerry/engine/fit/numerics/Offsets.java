package org.skerry.engine.fit.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.special.Erf;

/** The offsets from the centre of an {@link ErrorEllipsoid} that the results of one row share. */
final class Offsets {
  /** Of the angle between two directions that count as one. An interval loses 0.05% by it. */
  private static final double LEAST_COSINE = 0.9995;

  /** A power of two, at which Sobol's points are evenly spread. */
  private static final int SAMPLES = 512;

  private static final int SAMPLES_OF_ONE_AXIS = 128;
  private static final int OUTLINE_PER_AXIS = 16;

  final int axes;
  final int open;
  private final List<double[]> directions = new ArrayList<>();

  Offsets(ErrorEllipsoid errors) {
    axes = errors.axes().size();
    open = errors.open().size();
    IntStream.range(0, axes).mapToObj(this::unit).forEach(directions::add);
  }

  /** The direction of an axis, or after those an open one. */
  double[] unit(int index) {
    double[] direction = new double[axes + open];
    direction[index] = 1;
    return direction;
  }

  List<Double> centre() {
    return at(new double[axes + open], 0);
  }

  static List<Double> at(double[] direction, double distance) {
    return Arrays.stream(direction).map(it -> it * distance + 0.0).boxed().toList();
  }

  /** The line along a gradient, or one that is in use already and nearly the same. */
  double[] lineOf(double[] gradient) {
    double length = Math.sqrt(dot(gradient, gradient));
    for (double[] known : directions) {
      if (Math.abs(dot(known, gradient)) >= LEAST_COSINE * length) {
        return known;
      }
    }
    double[] direction =
        Arrays.copyOf(Arrays.stream(gradient).map(it -> it / length).toArray(), axes + open);
    directions.add(direction);
    return direction;
  }

  /** Offsets that are spread evenly over the normal distribution. */
  List<List<Double>> samples() {
    int count = axes == 1 ? SAMPLES_OF_ONE_AXIS : SAMPLES;
    var sequence = new SobolSequenceGenerator(axes);
    List<List<Double>> samples = new ArrayList<>();
    while (samples.size() < count) {
      double[] normal =
          Arrays.stream(sequence.nextVector())
              .map(it -> Math.sqrt(2) * Erf.erfInv(2 * it + 1.0 / count - 1))
              .toArray();
      samples.add(at(Arrays.copyOf(normal, axes + open), 1));
    }
    return samples;
  }

  /** Offsets that are spread over the surface of the 95% ellipsoid, or along its only axis. */
  List<List<Double>> outline() {
    List<List<Double>> outline = new ArrayList<>();
    for (List<Double> sample : samples().subList(0, Math.min(SAMPLES, OUTLINE_PER_AXIS * axes))) {
      double[] direction = sample.stream().mapToDouble(it -> it).toArray();
      double stretch = ErrorEllipsoid.Z / Math.sqrt(dot(direction, direction));
      outline.add(at(direction, axes == 1 ? Math.min(1, stretch) : stretch));
    }
    return outline;
  }

  private double dot(double[] one, double[] other) {
    return IntStream.range(0, axes).mapToDouble(k -> one[k] * other[k]).sum();
  }
}
