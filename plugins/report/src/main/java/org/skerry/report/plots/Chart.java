package org.skerry.report.plots;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Row;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.report.plots.Overlay.Point;
import org.skerry.report.rows.RowSet;

/** The numbers of a plot of curves, on their axes. */
record Chart(Axis x, Axis y, List<Curve> curves, Overlay measured, Remarks remarks) {

  /** The rows of one series, in order of x. */
  record Curve(TypesetText label, List<Sample> samples) {
    boolean isExact() {
      return samples.stream().anyMatch(it -> it.exact().isPresent());
    }
  }

  /** How far beyond the trusted values one without an error may stretch a logarithmic axis. */
  private static final double NEAR = 1000;

  static Chart of(PlotSpec plot, MeasuredPoints measurements) {
    var along = new Placement(plot.x(), plot.rowSet());
    List<List<Row>> series = new ArrayList<>(plot.rowSet().split(plot.series()));
    series.removeIf(
        rows -> rows.stream().allMatch(it -> RowSet.isOk(it) && !plot.y().hasValue(it)));
    List<Curve> curves = series.stream().map(rows -> curve(plot, along, rows)).toList();
    Overlay overlay =
        Overlay.of(measurements, plot, along, series.stream().map(it -> it.get(0)).toList());
    List<Point> points = overlay.points().toList();
    Remarks remarks = remarks(plot, samples(curves).toList(), points);

    DoubleStream xs =
        DoubleStream.concat(
            samples(curves)
                .filter(it -> it.leading().isPresent() || !it.isOk())
                .mapToDouble(Sample::x),
            points.stream().mapToDouble(Point::x));
    Axis x = along.axis(Frame.planOfX(plot, Axis.MARGIN), xs.toArray());
    DoublePredicate inRange = plot.options().x()::contains;
    List<Sample> visible = samples(curves).filter(it -> inRange.test(it.x())).toList();
    List<Operand> data = points.stream().filter(it -> inRange.test(it.x())).map(Point::y).toList();

    Axis.Plan up = Frame.planOfY(plot, Axis.MARGIN);
    List<Operand> leading = trusted(visible.stream().flatMap(it -> it.leading().stream()).toList());
    boolean logarithmic =
        up.isLogarithmicFor(
            Stream.concat(leading.stream(), data.stream()).mapToDouble(Operand::value).toArray());
    long before = count(curves) + data.size();
    if (logarithmic) {
      curves = curves.stream().map(Chart::positive).toList();
      visible = visible.stream().map(Sample::positive).toList();
      data = data.stream().filter(it -> it.value() > 0).toList();
    }
    long placed =
        samples(curves)
            .filter(it -> x.at(it.x()) > Double.NEGATIVE_INFINITY)
            .flatMap(Sample::values)
            .count();
    remarks.tell(before - placed - data.size(), "at or below zero, off the logarithmic axis");
    double[] ys = extent(visible, data, logarithmic);
    Axis y = logarithmic ? up.logarithmic(ys) : up.linear(ys, false);
    return new Chart(
        curves.isEmpty() ? x.withoutTicks() : x,
        ys.length == 0 ? y.withoutTicks() : y,
        curves,
        overlay,
        remarks);
  }

  private static Remarks remarks(PlotSpec plot, List<Sample> samples, List<Point> points) {
    var remarks = new Remarks(plot, samples);
    if (plot.options().band() && plot.y().hasTangledIntervals()) {
      remarks.warn("No band: declare this formula under derived to get its interval.");
    }
    long lost = points.stream().filter(it -> Double.isNaN(it.x())).count();
    if (lost > 0) {
      remarks.warn(
          Remarks.count(lost, "measured point has", "measured points have")
              + " no value on these axes.");
    }
    return remarks;
  }

  /** A row whose x is not known goes between its neighbours in the table, to break the line. */
  private static Curve curve(PlotSpec plot, Placement along, List<Row> rows) {
    double[] xs = rows.stream().mapToDouble(along::of).toArray();
    double[] ranks = xs.clone();
    int[] known = IntStream.range(0, xs.length).filter(k -> !Double.isNaN(xs[k])).toArray();
    for (int k = 1; k < known.length; k++) {
      Arrays.fill(ranks, known[k - 1] + 1, known[k], xs[known[k - 1]] / 2 + xs[known[k]] / 2);
    }
    return new Curve(
        TypesetText.joined(", ", Notation.settings(rows.get(0), plot.series())),
        IntStream.range(0, xs.length)
            .boxed()
            .sorted(comparingDouble(k -> ranks[k]))
            .map(k -> Sample.of(rows.get(k), xs[k], plot.y(), plot.options().band()))
            .toList());
  }

  private static Curve positive(Curve curve) {
    return new Curve(curve.label(), curve.samples().stream().map(Sample::positive).toList());
  }

  /** Those that have an error, or all if none has. */
  private static List<Operand> trusted(List<Operand> values) {
    List<Operand> vouched = values.stream().filter(Sample::isVouchedFor).toList();
    return vouched.isEmpty() ? values : vouched;
  }

  /** What the y axis must hold. A wild value without an error may not flatten all the others. */
  private static double[] extent(List<Sample> samples, List<Operand> data, boolean logarithmic) {
    List<Operand> values =
        Stream.concat(samples.stream().flatMap(Sample::values), data.stream()).toList();
    double[] sure =
        DoubleStream.concat(
                trusted(values).stream().flatMapToDouble(it -> ends(it, logarithmic)),
                samples.stream()
                    .filter(it -> it.leading().filter(Sample::isVouchedFor).isPresent())
                    .flatMap(it -> it.band().stream())
                    .flatMapToDouble(it -> DoubleStream.of(it.low(), it.high())))
            .filter(it -> Double.isFinite(it) && (!logarithmic || it > 0))
            .toArray();
    DoubleSummaryStatistics span = Arrays.stream(sure).summaryStatistics();
    double slack = Math.max(Math.abs(span.getMin()), Math.abs(span.getMax()));
    DoublePredicate near =
        logarithmic
            ? it -> it >= span.getMin() / NEAR && it <= span.getMax() * NEAR
            : it -> it >= span.getMin() - slack && it <= span.getMax() + slack;
    return DoubleStream.concat(
            Arrays.stream(sure), values.stream().mapToDouble(Operand::value).filter(near))
        .toArray();
  }

  /** The lower end of a bar may leave a logarithmic axis. */
  private static DoubleStream ends(Operand value, boolean logarithmic) {
    double bar = Sample.isVouchedFor(value) ? value.error() : 0;
    double down = logarithmic ? Math.min(bar, value.value() / 2) : bar;
    return DoubleStream.of(value.value() - down, value.value() + bar);
  }

  private static Stream<Sample> samples(List<Curve> curves) {
    return curves.stream().flatMap(curve -> curve.samples().stream());
  }

  private static long count(List<Curve> curves) {
    return samples(curves).flatMap(Sample::values).count();
  }

  /** The number of the run's values. */
  long size() {
    return count(curves);
  }

  boolean hasEstimates() {
    return samples(curves).anyMatch(it -> it.estimate().isPresent());
  }

  boolean hasBands() {
    return samples(curves).anyMatch(it -> it.band().isPresent());
  }

  Spot spot(double across, double up) {
    return new Spot(x.at(across), y.at(up));
  }

  /** Spots along all that is drawn, close enough that no legend fits between them. */
  List<Spot> taken() {
    List<Spot> spots = new ArrayList<>();
    for (Curve curve : curves) {
      List<Spot> before = List.of();
      for (Sample sample : curve.samples()) {
        List<Spot> here = new ArrayList<>();
        sample.values().forEach(it -> here.addAll(barEnds(sample.x(), it)));
        sample
            .band()
            .ifPresent(
                it ->
                    here.addAll(List.of(spot(sample.x(), it.low()), spot(sample.x(), it.high()))));
        for (int k = 0; k < here.size() && here.size() == before.size(); k++) {
          Spot step = before.get(k).clamped();
          int steps = (int) (50 * Math.abs(here.get(k).clamped().x() - step.x()));
          for (int j = 1; j < steps; j++) {
            spots.add(before.get(k).towards(here.get(k), (double) j / steps));
          }
        }
        here.forEach(it -> spots.add(new Spot(it.x(), it.clamped().y())));
        if (!sample.isOk()) {
          spots.add(new Spot(x.at(sample.x()), 0));
        }
        before = here;
      }
    }
    measured.points().forEach(it -> spots.addAll(barEnds(it.x(), it.y())));
    spots.removeIf(it -> !it.isInside());
    return spots;
  }

  private List<Spot> barEnds(double across, Operand up) {
    double bar = Sample.isVouchedFor(up) ? up.error() : 0;
    return List.of(spot(across, up.value() - bar), spot(across, up.value() + bar));
  }
}
