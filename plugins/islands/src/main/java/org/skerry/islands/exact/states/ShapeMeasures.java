package org.skerry.islands.exact.states;

import java.util.List;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.surface.Projection;
import org.skerry.islands.surface.Site;
import org.skerry.markov.Bounded;
import org.skerry.markov.DoubleDouble;

/**
 * The sizes of shapes, seen along a direction. An extent is the spread of the sites' projections,
 * plus one.
 */
@Internal
public final class ShapeMeasures {
  /** What summing the states in blocks can lose, relative to the sum. */
  private static final double ROUNDING = 1e-12;

  private static final int BLOCK = 1 << 12;

  private final StateSpace space;
  private final int size;
  private final Projection along;
  private final Projection across;

  /** The nearest steps from x up to 180°, which hold each bond once. */
  private final Site[] bondSteps;

  /**
   * Means over the shapes.
   *
   * @param width the extent across the direction
   * @param thickness the size over the extent along it
   */
  public record Means(Bounded perimeter, Bounded width, Bounded thickness) {}

  private record Sums(double perimeter, double width, double thickness) {
    Sums plus(Sums other) {
      return new Sums(
          perimeter + other.perimeter, width + other.width, thickness + other.thickness);
    }
  }

  public ShapeMeasures(StateSpace space, Angle direction) {
    this.space = space;
    size = space.size();
    along = space.surface().along(direction);
    across = space.surface().along(direction.plus(90));
    List<Site> nearest = space.surface().nearest();
    bondSteps = nearest.subList(0, nearest.size() / 2).toArray(Site[]::new);
  }

  /** A mean is off by at most half the range of its values, times the summed error of p. */
  public Means means(double[] probability, double probabilityError, Workbench bench) {
    var blocks = new Sums[(probability.length + BLOCK - 1) / BLOCK];
    bench.inParallel(blocks.length, block -> blocks[block] = sum(probability, block * BLOCK));
    Sums total = new Sums(0, 0, 0);
    for (int block = blocks.length - 1; block >= 0; block--) {
      total = total.plus(blocks[block]);
    }
    double error = probabilityError * (size - 1);
    return new Means(
        bounded(total.perimeter, space.surface().nearest().size() / 2.0 * error),
        bounded(total.width, Math.max(1, Math.sqrt(longestLinkSquared()) / 2) * error),
        bounded(total.thickness, error));
  }

  private Sums sum(double[] probability, int first) {
    long[] rows = new long[ShapeList.MOST_ROWS];
    double perimeter = 0;
    double width = 0;
    double thickness = 0;
    // The small terms come last among the states, and first in the sum.
    for (int state = Math.min(first + BLOCK, probability.length) - 1; state >= first; state--) {
      int height = space.shapes().rows(state, rows);
      double p = probability[state];
      perimeter += p * space.surface().perimeter(size, bonds(rows, height));
      width += p * extent(rows, height, across);
      thickness += p * size / extent(rows, height, along);
    }
    return new Sums(perimeter, width, thickness);
  }

  private int bonds(long[] rows, int height) {
    int bonds = 0;
    for (Site step : bondSteps) {
      for (int j = 0; j + step.j() < height; j++) {
        long shifted = step.i() < 0 ? rows[j] >>> -step.i() : rows[j] << step.i();
        bonds += Long.bitCount(shifted & rows[j + step.j()]);
      }
    }
    return bonds;
  }

  /** The perimeter, the width and the thickness, each as an array over the states. */
  public List<double[]> ofEachShape() {
    double[][] values = new double[3][space.graph().states()];
    long[] rows = new long[ShapeList.MOST_ROWS];
    for (int state = 0; state < space.graph().states(); state++) {
      int height = space.shapes().rows(state, rows);
      values[0][state] = space.surface().perimeter(size, bonds(rows, height));
      values[1][state] = extent(rows, height, across);
      values[2][state] = size / extent(rows, height, along);
    }
    return List.of(values);
  }

  public double width(int state) {
    long[] rows = new long[ShapeList.MOST_ROWS];
    return extent(rows, space.shapes().rows(state, rows), across);
  }

  /** Takes the mean first, so that a small variance keeps its digits. */
  public Bounded widthVariance(double[] probability, double probabilityError, Workbench bench) {
    double mean = means(probability, probabilityError, bench).width().value();
    long[] rows = new long[ShapeList.MOST_ROWS];
    DoubleDouble sum = DoubleDouble.ZERO;
    for (int state = probability.length - 1; state >= 0; state--) {
      double excess = extent(rows, space.shapes().rows(state, rows), across) - mean;
      sum = sum.plus(DoubleDouble.of(probability[state] * excess * excess));
    }
    double stretch = Math.max(1, longestLinkSquared() / 2);
    double error =
        probabilityError * StrictMath.pow(size - 1, 2) + StrictMath.pow(ROUNDING * size, 2);
    return bounded(sum.high(), stretch * error);
  }

  /** Each further site adds at most its root to an extent. */
  private double longestLinkSquared() {
    return space.surface().touching().stream()
        .mapToDouble(space.surface()::squaredLength)
        .max()
        .orElseThrow();
  }

  private static Bounded bounded(double mean, double error) {
    return new Bounded(mean, error + ROUNDING * mean);
  }

  /** Only the two ends of a row can project furthest; along an axis, those of the bounding box. */
  private static double extent(long[] rows, int height, Projection axis) {
    double perColumn = axis.perColumn().high();
    double perRow = axis.perRow().high();
    if (perRow == 0 || perColumn == 0) {
      long columns = 0;
      for (int j = 0; j < height; j++) {
        columns |= rows[j];
      }
      int lastColumn = Long.SIZE - 1 - Long.numberOfLeadingZeros(columns);
      return Math.abs(lastColumn * perColumn + (height - 1) * perRow) + 1;
    }
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < height; j++) {
      int left = Long.numberOfTrailingZeros(rows[j]);
      int right = Long.SIZE - 1 - Long.numberOfLeadingZeros(rows[j]);
      least = Math.min(least, (perColumn < 0 ? right : left) * perColumn + j * perRow);
      most = Math.max(most, (perColumn < 0 ? left : right) * perColumn + j * perRow);
    }
    return most - least + 1;
  }
}
