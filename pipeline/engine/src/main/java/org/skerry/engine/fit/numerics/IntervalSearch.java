package org.skerry.engine.fit.numerics;

import static org.skerry.engine.fit.numerics.ErrorEllipsoid.Z;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.skerry.api.Internal;

/**
 * Finds the 95% intervals of the results of one row, by computing them at offsets from the centre.
 * See docs/methods.md, "Intervals of predictions".
 */
@Internal
public final class IntervalSearch {
  /** In standard deviations: the most that curvature may shift the ends without sampling. */
  private static final double SHIFT = 0.1;

  /** So many errors of a result may be mere noise. */
  private static final double NOISE = 4;

  private static final double LEAST_RELATIVE_ERROR = 1e-12;

  /** A computed value and its error. */
  @Internal
  public record Figure(double value, double error) {}

  /**
   * The ends of an interval.
   *
   * @param rough whether it would need sampling, which was not allowed
   */
  @Internal
  public record Interval(double low, double high, boolean rough) {}

  /** One result, as a function of the offset. */
  @Internal
  public interface Source {
    /** Its values, or nothing while some are still to be computed. */
    Optional<List<Figure>> at(List<List<Double>> offsets);

    /** The same for dozens or hundreds of offsets. */
    Optional<List<Figure>> sample(List<List<Double>> offsets);

    boolean maySample();
  }

  private final Offsets offsets;
  private final boolean fitted;

  public IntervalSearch(ErrorEllipsoid errors) {
    offsets = new Offsets(errors);
    fitted = errors.fitted();
  }

  /** The centre, and both ends of each axis and each open direction. Every result needs these. */
  public List<List<Double>> firstOffsets() {
    List<List<Double>> first = new ArrayList<>(List.of(offsets.centre()));
    for (int k = 0; k < offsets.axes + offsets.open; k++) {
      first.addAll(ends(offsets.unit(k), k < offsets.axes ? Z : 1));
    }
    return first;
  }

  /** Empty if the source lacks a value. Ask again when it has those that it was asked for. */
  public Optional<Interval> of(Source source) {
    return source.at(firstOffsets()).flatMap(first -> new Curve(source, first).interval());
  }

  private static List<List<Double>> ends(double[] direction, double distance) {
    return List.of(Offsets.at(direction, -distance), Offsets.at(direction, distance));
  }

  /** A result on the scale on which it is most nearly linear: its logarithm, if it has one. */
  private final class Curve {
    private final Source source;
    private final double centre;
    private final double[] onAxes;
    private final double[] whereOpen;
    private final boolean logarithmic;
    private final DoubleUnaryOperator height;
    private final double noise;

    Curve(Source source, List<Figure> first) {
      this.source = source;
      double[] values = values(first);
      centre = values[0];
      onAxes = Arrays.copyOfRange(values, 1, 1 + 2 * offsets.axes);
      whereOpen = Arrays.copyOfRange(values, 1 + onAxes.length, values.length);
      logarithmic = Arrays.stream(onAxes).allMatch(it -> it / centre > 0) && centre != 0;
      height = logarithmic ? it -> StrictMath.log(it / centre) : it -> it - centre;
      noise =
          NOISE
              * first.stream()
                  .limit(1 + onAxes.length)
                  .mapToDouble(
                      it ->
                          (it.error + LEAST_RELATIVE_ERROR * Math.abs(it.value))
                              / (logarithmic ? Math.abs(it.value) : 1))
                  .max()
                  .orElseThrow();
    }

    Optional<Interval> interval() {
      return withinTheEllipsoid().map(this::withOpenDirections);
    }

    private Optional<Interval> withinTheEllipsoid() {
      if (Arrays.stream(onAxes).map(height).allMatch(it -> Math.abs(it) <= noise)) {
        return Optional.of(spanning(onAxes, false));
      }
      double[] line = offsets.lineOf(eachAxis(this::slope));
      return at(ends(line, Z))
          .flatMap(
              ends -> {
                if (!isFlatAcross(ends)) {
                  return sampled(ends);
                }
                if (Math.abs(bend(ends)) <= Math.abs(slope(ends)) + noise) {
                  return Optional.of(spanning(withAxes(ends), false));
                }
                return at(ends(line, Z / 2))
                    .flatMap(
                        inner ->
                            isMonotonic(ends[0], inner[0], centre, inner[1], ends[1])
                                ? Optional.of(spanning(withAxes(ends), false))
                                : sampled(ends));
              });
    }

    /** Whether the surfaces of equal value are nearly planes, which the line crosses squarely. */
    private boolean isFlatAcross(double[] ends) {
      if (offsets.axes == 1) {
        return true;
      }
      double slope = Math.abs(slope(ends));
      double allowed = 2 * Z * SHIFT * slope + offsets.axes * noise;
      double[] bends = eachAxis(this::bend);
      double low = Math.min(height.applyAsDouble(ends[0]), height.applyAsDouble(ends[1]));
      double high = Math.max(height.applyAsDouble(ends[0]), height.applyAsDouble(ends[1]));
      double margin = SHIFT / Z * slope + noise;
      return Math.abs(Arrays.stream(bends).sum() - bend(ends)) <= allowed
          && (logarithmic || Arrays.stream(bends).allMatch(it -> Math.abs(it) <= allowed))
          && Arrays.stream(onAxes)
              .map(height)
              .allMatch(it -> it >= low - margin && it <= high + margin);
    }

    private boolean isMonotonic(double... values) {
      double[] heights = Arrays.stream(values).map(height).toArray();
      double sign = Math.signum(heights[heights.length - 1] - heights[0]);
      return IntStream.range(1, heights.length)
          .allMatch(k -> sign != 0 && sign * (heights[k] - heights[k - 1]) >= -noise);
    }

    private Optional<Interval> sampled(double[] ends) {
      if (!source.maySample()) {
        return Optional.of(spanning(withAxes(ends), true));
      }
      if (fitted) {
        return source
            .sample(offsets.outline())
            .map(all -> spanning(joined(withAxes(ends), values(all)), false));
      }
      var percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_5);
      return source
          .sample(offsets.samples())
          .map(IntervalSearch::values)
          .map(
              all ->
                  spanning(
                      new double[] {percentile.evaluate(all, 2.5), percentile.evaluate(all, 97.5)},
                      false));
    }

    /** A result that changes along an open direction by more than its interval is open too. */
    private Interval withOpenDirections(Interval known) {
      double below = Math.abs(height.applyAsDouble(known.low));
      double above = Math.abs(height.applyAsDouble(known.high));
      double squares = 0;
      for (int k = 0; k < whereOpen.length; k += 2) {
        double change =
            Math.max(
                Math.abs(height.applyAsDouble(whereOpen[k])),
                Math.abs(height.applyAsDouble(whereOpen[k + 1])));
        squares += change * change;
      }
      double change = Math.sqrt(squares);
      if (change <= noise) {
        return known;
      }
      return change <= below + above
          ? new Interval(
              moved(-StrictMath.hypot(below, change)),
              moved(StrictMath.hypot(above, change)),
              known.rough)
          : new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    }

    private double moved(double up) {
      return logarithmic ? centre * StrictMath.exp(Math.signum(centre) * up) : centre + up;
    }

    private Optional<double[]> at(List<List<Double>> where) {
      return source.at(where).map(IntervalSearch::values);
    }

    private double[] eachAxis(Function<double[], Double> ofEnds) {
      return IntStream.range(0, offsets.axes)
          .mapToDouble(k -> ofEnds.apply(Arrays.copyOfRange(onAxes, 2 * k, 2 * k + 2)))
          .toArray();
    }

    private double slope(double[] ends) {
      return (height.applyAsDouble(ends[1]) - height.applyAsDouble(ends[0])) / 2;
    }

    private double bend(double[] ends) {
      return height.applyAsDouble(ends[1]) + height.applyAsDouble(ends[0]);
    }

    private double[] withAxes(double[] ends) {
      return joined(onAxes, ends);
    }

    private Interval spanning(double[] values, boolean rough) {
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      range.accept(centre);
      return new Interval(range.getMin(), range.getMax(), rough);
    }
  }

  private static double[] joined(double[] some, double[] more) {
    return DoubleStream.concat(Arrays.stream(some), Arrays.stream(more)).toArray();
  }

  private static double[] values(List<Figure> figures) {
    return figures.stream().mapToDouble(Figure::value).toArray();
  }
}
