package org.skerry.report.plots;

import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.api.Row;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.report.plots.AxisQuantity.Band;
import org.skerry.report.rows.RowSet;

/**
 * What one row gives a plot. It may have no value at all, and then breaks its curve.
 *
 * @param x NaN if it is not known
 */
record Sample(
    Row row, double x, Optional<Operand> exact, Optional<Operand> estimate, Optional<Band> band) {

  static Sample of(Row row, double x, AxisQuantity y, boolean withBand) {
    return Double.isNaN(x)
        ? new Sample(row, x, Optional.empty(), Optional.empty(), Optional.empty())
        : new Sample(
            row, x, y.exact(row), y.estimate(row), withBand ? y.band(row) : Optional.empty());
  }

  static boolean isVouchedFor(Operand value) {
    return Double.isFinite(value.error());
  }

  boolean isOk() {
    return RowSet.isOk(row);
  }

  Stream<Operand> values() {
    return Stream.concat(exact.stream(), estimate.stream());
  }

  /** The exact value if there is one, and otherwise the estimate. */
  Optional<Operand> leading() {
    return exact.or(() -> estimate);
  }

  /** For a logarithmic axis. Where the exact value is zero, an estimate is positive by chance. */
  Sample positive() {
    return leading().filter(it -> it.value() > 0).isEmpty()
        ? new Sample(row, x, Optional.empty(), Optional.empty(), Optional.empty())
        : new Sample(row, x, exact, estimate.filter(it -> it.value() > 0), band);
  }
}
