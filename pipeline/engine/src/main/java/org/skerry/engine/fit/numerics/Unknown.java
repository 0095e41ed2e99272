package org.skerry.engine.fit.numerics;

import java.util.Optional;
import org.skerry.api.Internal;

/** A number that a fit varies. */
@Internal
public record Unknown(String name, double start, Coordinate coordinate, Optional<Prior> prior) {
  /** On a logarithmic scale, six decades. */
  private static final double DECADES = 14;

  /**
   * What is known of the number beforehand: a normal distribution of it, or of its logarithm.
   *
   * @param width the standard deviation on that scale
   */
  @Internal
  public record Prior(double centre, double width, boolean logarithmic) {}

  /** The same on a logarithmic scale, and starting at a value that is not zero. */
  public Unknown logarithmicFrom(double value) {
    return new Unknown(name, value, coordinate.logarithmicAt(value), prior);
  }

  /** A change of the place that amounts to knowing nothing: the value's own size. */
  double scale(double place) {
    double size = Math.max(Math.abs(start), Math.abs(place));
    return coordinate.logarithmic() ? DECADES : start == 0 ? Math.max(1, size) : size;
  }

  /** About the change of the place that changes a rate by a factor e. */
  public double foldingStep(double value) {
    return coordinate.logarithmic() ? 1 : scale(value) / 10;
  }
}
