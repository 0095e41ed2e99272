package org.skerry.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.skerry.engine.fit.Calibration.Uncertainty;
import org.skerry.engine.fit.numerics.Coordinate;
import org.skerry.engine.fit.numerics.ErrorEllipsoid;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.plan.Reading;
import org.skerry.engine.workflow.GivenError;
import org.skerry.engine.workflow.ModelNumber;

/** The independent errors under {@code uncertain}, round each row's own values. */
final class GivenErrors {
  private final Plan plan;
  private final List<GivenError> errors;
  private final List<Coordinate> coordinates;

  private GivenErrors(Plan plan) {
    this.plan = plan;
    this.errors = plan.workflow().uncertain();
    this.coordinates = errors.stream().map(this::coordinate).toList();
  }

  static Optional<Uncertainty> of(Plan plan) {
    if (plan.workflow().uncertain().isEmpty()) {
      return Optional.empty();
    }
    var given = new GivenErrors(plan);
    return Optional.of(
        new Uncertainty(given.errors.stream().map(GivenError::number).toList(), given::at));
  }

  private Coordinate coordinate(GivenError error) {
    ModelNumber number = error.number();
    int[] rows =
        IntStream.range(0, plan.points().size()).filter(it -> isRead(number, it)).toArray();
    if (rows.length == 0) {
      throw number
          .place()
          .error(
              "no point has a value of " + number.name() + " that it reads",
              "give it one, as in {value: 0.26, stderr: 0.02}, or remove it");
    }
    double[] centres = Arrays.stream(rows).mapToDouble(row -> centre(number, row)).toArray();
    if (error.logarithmic() && !Arrays.stream(centres).allMatch(it -> it * centres[0] > 0)) {
      throw number
          .place()
          .error("a factor needs " + number.name() + " to keep one sign", "give a stderr instead");
    }
    Coordinate linear =
        NumberRanges.coordinate(NumberRanges.of(number, plan, plan.sources().get(rows[0])));
    return error.logarithmic() ? linear.logarithmicAt(centres[0]) : linear;
  }

  /** A row that does not read a number has no axis for it. */
  private ErrorEllipsoid at(int row) {
    List<Double> centre = new ArrayList<>();
    List<double[]> axes = new ArrayList<>();
    for (GivenError error : errors) {
      boolean read = isRead(error.number(), row);
      if (read) {
        double[] axis = new double[errors.size()];
        axis[centre.size()] = error.width();
        axes.add(axis);
      }
      centre.add(read ? centre(error.number(), row) : Double.NaN);
    }
    return new ErrorEllipsoid(coordinates, centre, axes, List.of(), false);
  }

  private boolean isRead(ModelNumber number, int row) {
    return plan.points().get(row).read().containsKey(number.key());
  }

  private double centre(ModelNumber number, int row) {
    OptionalDouble typed = number.valueIn(plan.sources().get(row).typed());
    Reading reading = plan.points().get(row).read().get(number.key());
    if (typed.isEmpty() && reading != null && reading.value() instanceof Double byDefault) {
      return byDefault;
    }
    return typed.orElseThrow(
        () ->
            number
                .place()
                .error(
                    "the workflow does not give a value of " + number.name(),
                    "give it here, as in {value: 0.26, stderr: 0.02}"));
  }
}
