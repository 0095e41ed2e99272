package org.skerry.report.plots;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.skerry.api.PlotOptions.AxisOptions;
import org.skerry.report.rows.Labels;

/**
 * A scale with its title and ticks.
 *
 * @param place takes a value to its position, which is from 0 to 1 within the frame, and NaN or −∞
 *     for a value that a logarithmic scale lacks
 * @param onScale whether a value lies on the scale itself, so that a line may lead to it
 */
record Axis(
    TypesetText title, DoubleUnaryOperator place, List<Tick> ticks, DoublePredicate onScale) {

  /** A minor tick has no label. */
  record Tick(double position, String label) {}

  /** The usual room between the outermost values and the frame, as a share of their span. */
  static final double MARGIN = 0.04;

  /** The room at an end of an axis for a value that is off its scale: 0 or infinity. */
  private static final double ANNEX = 0.12;

  /** Values that span more than this are drawn on a logarithmic axis. */
  private static final double WIDE = 100;

  double at(double value) {
    return place.applyAsDouble(value);
  }

  /** For an axis that has no values, and so no scale to show. */
  Axis withoutTicks() {
    return new Axis(title, place, List.of(), onScale);
  }

  /** Without the ticks outside two positions. */
  Axis withTicksBetween(double low, double high) {
    List<Tick> kept =
        ticks.stream().filter(it -> it.position >= low && it.position <= high).toList();
    return new Axis(title, place, kept, onScale);
  }

  /**
   * All that an axis needs but its values.
   *
   * @param log whether it is to be logarithmic; empty to choose by the values
   * @param labels the most ticks that have room for a label
   */
  record Plan(
      AxisQuantity shown, AxisOptions options, Optional<Boolean> log, int labels, double margin) {

    /** Logarithmic if that is wished for, or spaces the values more evenly. */
    Axis ofSweep(double[] values) {
      double[] all = Arrays.stream(values).filter(options::contains).sorted().distinct().toArray();
      double[] finite = Arrays.stream(all).filter(Double::isFinite).toArray();
      double[] positive = Arrays.stream(finite).filter(value -> value > 0).toArray();
      boolean logarithmic =
          allowsLogarithm(positive)
              && log.orElseGet(
                  () ->
                      finite[0] >= 0
                          && positive[positive.length - 1] >= WIDE * positive[0]
                          && widestGap(Arrays.stream(positive).map(StrictMath::log).toArray())
                              <= widestGap(positive));
      Axis axis =
          logarithmic
              ? logarithmic(positive)
              : linear(
                  finite,
                  finite.length > 0 && Arrays.stream(finite).allMatch(x -> x == Math.rint(x)));
      return axis.annexing(
          logarithmic && Arrays.stream(finite).anyMatch(x -> x == 0), finite.length < all.length);
    }

    /** Whether results call for a logarithmic axis. A change of sign is never hidden unasked. */
    boolean isLogarithmicFor(double[] values) {
      var nonzero = Arrays.stream(values).filter(value -> value != 0).summaryStatistics();
      return allowsLogarithm(values)
          && log.orElse(nonzero.getMin() > 0 && nonzero.getMax() > WIDE * nonzero.getMin());
    }

    private boolean allowsLogarithm(double[] values) {
      return Arrays.stream(values).anyMatch(value -> value > 0)
          && (options.from() > 0 || Double.isInfinite(options.from()))
          && options.to() > 0;
    }

    /** An axis on which the names stand at 0, 1, 2 and so on. */
    Axis ofNames(Collection<String> names, boolean someAreNumbers) {
      DoubleUnaryOperator place = value -> (value + 0.5) / names.size();
      int stride = 1 + (names.size() - 1) / labels;
      int letters = Math.max(2, 9 * labels * stride / Math.max(1, names.size()));
      List<Tick> ticks = new ArrayList<>();
      for (String name : names) {
        String label = ticks.size() % stride == 0 ? Labels.shortened(name, letters) : "";
        ticks.add(new Tick(place.applyAsDouble(ticks.size()), label));
      }
      // Bare periods keep their unit among those that have one typed after them.
      return new Axis(
          someAreNumbers || !options.label().isEmpty() ? title(0) : shown.symbol(),
          place,
          ticks,
          value -> false);
    }

    /** A power of ten goes into the unit, or into each tick if the title is the user's. */
    Axis linear(double[] values, boolean wholeNumbers) {
      double[] ends = span(values, options.from(), options.to());
      double size = Math.max(Math.abs(ends[0]), Math.abs(ends[1]));
      boolean given = Double.isFinite(options.from()) && Double.isFinite(options.to());
      double width = ends[1] - ends[0];
      double pad = given || width > 1e-5 * size ? margin * width : size == 0 ? 1 : 0.1 * size;
      double low = Double.isFinite(options.from()) ? options.from() : ends[0] - pad;
      double high = Double.isFinite(options.to()) ? options.to() : ends[1] + pad;
      DoubleUnaryOperator place = value -> (value - low) / (high - low);
      int magnitude = size == 0 ? 0 : (int) Math.floor(StrictMath.log10(size));
      int exponent = magnitude < -2 || magnitude > 3 ? magnitude : 0;
      boolean inTicks = exponent != 0 && !options.label().isEmpty();
      double rough = (high - low) / (inTicks ? labels : labels + 1);
      BigDecimal step = roundStep(Math.max(rough, wholeNumbers && high - low >= 1 ? 1 : 0));
      double stride = step.doubleValue();
      List<Tick> ticks = new ArrayList<>();
      long first = (long) Math.ceil(low / stride - 1e-9);
      for (long k = first; k <= first + labels + 1 && (k - 1e-9) * stride <= high; k++) {
        BigDecimal value = step.multiply(BigDecimal.valueOf(k));
        String label =
            Notation.number(
                value.movePointLeft(exponent).toPlainString() + (inTicks ? "e" + exponent : ""));
        ticks.add(new Tick(place.applyAsDouble(value.doubleValue()), k == 0 ? "0" : label));
      }
      return new Axis(title(exponent), place, ticks, value -> true);
    }

    Axis logarithmic(double[] positive) {
      double from = options.from() > 0 ? StrictMath.log10(options.from()) : options.from();
      double to = StrictMath.log10(options.to());
      double[] ends = span(Arrays.stream(positive).map(StrictMath::log10).toArray(), from, to);
      // Half a decade always holds a labelled tick.
      double pad = Math.max(margin * (ends[1] - ends[0]), (0.5 - (ends[1] - ends[0])) / 2);
      double low = Double.isFinite(from) ? from : ends[0] - pad;
      double high = Double.isFinite(to) ? to : ends[1] + pad;
      DoubleUnaryOperator place = value -> (StrictMath.log10(value) - low) / (high - low);
      if (high - low < 0.49) {
        return withRoundTicks(place, StrictMath.pow(10, low), StrictMath.pow(10, high));
      }
      int stride = (int) Math.ceil((high - low) / (labels + 1));
      List<Tick> ticks = new ArrayList<>();
      for (int decade = (int) Math.floor(low); decade <= high; decade++) {
        for (int leading = 1; leading < (stride == 1 ? 10 : 2); leading++) {
          double position = (decade + StrictMath.log10(leading) - low) / (high - low);
          String label = leading == 1 && decade % stride == 0 ? Labels.powerOfTen(decade) : "";
          if (high - low < 1.7 && (leading == 1 || leading == 2 || leading == 5)) {
            label =
                Math.abs(decade) <= 2
                    ? BigDecimal.valueOf(leading, -decade).toPlainString()
                    : Notation.number(leading + "e" + decade);
          }
          if (position >= -1e-9 && position <= 1 + 1e-9) {
            ticks.add(new Tick(position, label));
          }
        }
      }
      return new Axis(title(0), place, ticks, value -> true);
    }

    /** A narrow logarithmic range takes the ticks of a linear one. */
    private Axis withRoundTicks(DoubleUnaryOperator place, double low, double high) {
      var range = new AxisOptions(options.label(), low, high);
      Axis even = new Plan(shown, range, log, labels, margin).linear(new double[0], false);
      List<Tick> ticks =
          even.ticks.stream()
              .map(it -> new Tick(place.applyAsDouble(low + it.position * (high - low)), it.label))
              .toList();
      return new Axis(even.title, place, ticks, value -> true);
    }

    private TypesetText title(int exponent) {
      if (!options.label().isEmpty()) {
        return TexMath.typeset(options.label());
      }
      TypesetText unit = Notation.unit(shown.unit());
      if (exponent != 0) {
        String factor = Labels.powerOfTen(exponent);
        unit =
            shown.unit().matches("1 ?/.*")
                ? TypesetText.plain(factor).plus(Notation.unit(shown.unit().substring(1)))
                : TypesetText.joined(" ", List.of(TypesetText.plain(factor), unit));
      }
      return unit.isEmpty() ? shown.symbol() : shown.symbol().plus(" (").plus(unit).plus(")");
    }
  }

  /** The least and the largest of the values between two ends, and of those that are finite. */
  private static double[] span(double[] values, double from, double to) {
    var all = Arrays.stream(values).filter(it -> from <= it && it <= to).summaryStatistics();
    Arrays.stream(new double[] {from, to}).filter(Double::isFinite).forEach(all);
    return all.getCount() == 0 ? new double[2] : new double[] {all.getMin(), all.getMax()};
  }

  private static double widestGap(double[] sorted) {
    double widest = 0;
    for (int k = 1; k < sorted.length; k++) {
      widest = Math.max(widest, sorted[k] - sorted[k - 1]);
    }
    return widest / (sorted[sorted.length - 1] - sorted[0]);
  }

  /** The least of 1, 2 and 5 times a power of ten that reaches {@code rough}. */
  private static BigDecimal roundStep(double rough) {
    int exponent = (int) Math.floor(StrictMath.log10(rough));
    for (int leading : new int[] {1, 2, 5}) {
      BigDecimal step = BigDecimal.valueOf(leading, -exponent);
      if (step.doubleValue() >= rough) {
        return step;
      }
    }
    return BigDecimal.valueOf(1, -exponent - 1);
  }

  private Axis annexing(boolean zero, boolean infinity) {
    double start = zero ? ANNEX : 0;
    double length = 1 - start - (infinity ? ANNEX : 0);
    List<Tick> all = new ArrayList<>();
    ticks.forEach(tick -> all.add(new Tick(start + length * tick.position(), tick.label())));
    if (zero) {
      all.add(new Tick(MARGIN, "0"));
    }
    if (infinity) {
      all.add(new Tick(1 - MARGIN, "∞"));
    }
    DoubleUnaryOperator squeezed =
        value ->
            infinity && Double.isInfinite(value)
                ? 1 - MARGIN
                : zero && value == 0 ? MARGIN : start + length * place.applyAsDouble(value);
    return new Axis(title, squeezed, all, value -> Double.isFinite(value) && !(zero && value == 0));
  }
}
