package org.skerry.api.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.skerry.api.formula.Formula.Operand;

/** The value and the error of a formula in one row. See "Errors of a formula" in methods.md. */
final class ErrorPropagation {
  /** A simulated value is taken to be certain within this many standard errors. */
  private static final double SIGMAS = 3;

  /** First order serves until it gives less than this share of the change within those. */
  private static final double NEARLY_LINEAR = 0.5;

  private final Expression tree;
  private final Map<String, Operand> operands;
  private final List<String> simulated;
  private final double value;

  private ErrorPropagation(Expression tree, Map<String, Operand> operands) {
    this.tree = tree;
    this.operands = operands;
    simulated = operands.keySet().stream().filter(it -> operand(it).statistical()).toList();
    value = tree.value(name -> operand(name).value()) + 0.0;
  }

  static Optional<Operand> of(
      Expression tree, List<String> columns, Function<String, Optional<Operand>> row) {
    Map<String, Operand> operands = new LinkedHashMap<>();
    columns.forEach(name -> row.apply(name).ifPresent(it -> operands.put(name, it)));
    return operands.size() < columns.size()
        ? Optional.empty()
        : new ErrorPropagation(tree, operands).result();
  }

  private Optional<Operand> result() {
    if (!Double.isFinite(value)) {
      return Optional.empty();
    }
    boolean known = operands.keySet().stream().allMatch(name -> Double.isFinite(error(name)));
    double error = known ? bound() + standardError() : Double.POSITIVE_INFINITY;
    return Optional.of(new Operand(value, error, !simulated.isEmpty()));
  }

  /** The smaller of the natural interval extension and the mean value form. */
  private double bound() {
    Function<String, Interval> box = box(1, 0);
    Interval meanValueForm = tree.enclose(box(0, 0), "").values().minus(Interval.of(value));
    for (String name : operands.keySet()) {
      if (error(name) > 0 && !simulated.contains(name)) {
        Interval slopes = tree.enclose(box, name).slopes();
        meanValueForm = meanValueForm.plus(slopes.times(Interval.around(0, error(name))));
      }
    }
    return Math.min(tree.enclose(box, "").values().reachFrom(value), meanValueForm.reachFrom(0));
  }

  /** The terms add up, since the estimates of one simulation may be fully correlated. */
  private double standardError() {
    if (simulated.isEmpty()) {
      return 0;
    }
    if (Double.isInfinite(tree.enclose(box(1, SIGMAS), "").values().reachFrom(value))) {
      return Double.POSITIVE_INFINITY;
    }
    double firstOrder = 0;
    for (String name : simulated) {
      if (error(name) > 0) {
        firstOrder += tree.enclose(box(0, 0), name).slopes().reachFrom(0) * error(name);
      }
    }
    double secant = widestChange() / SIGMAS;
    return firstOrder >= NEARLY_LINEAR * secant ? firstOrder : secant;
  }

  /** Over the corners of the box in which the simulated values are certain to lie. */
  private double widestChange() {
    double widest = 0;
    for (int corner = 0; corner < 1 << simulated.size(); corner++) {
      int signs = corner;
      double there =
          tree.value(
              name -> {
                int k = simulated.indexOf(name);
                double step = k < 0 ? 0 : ((signs >> k) & 1) == 0 ? SIGMAS : -SIGMAS;
                return operand(name).value() + step * error(name);
              });
      widest = Math.max(widest, Math.abs(there - value));
    }
    return widest;
  }

  /** Each column, give or take so many of its bounds or of its standard errors. */
  private Function<String, Interval> box(double bounds, double standardErrors) {
    return name ->
        Interval.around(
            operand(name).value(),
            error(name) * (operand(name).statistical() ? standardErrors : bounds));
  }

  /** An infinite value, such as a limit of the period, is exact. */
  private double error(String name) {
    return Double.isInfinite(operand(name).value()) ? 0 : operand(name).error();
  }

  private Operand operand(String name) {
    return Objects.requireNonNull(operands.get(name));
  }
}
