package org.skerry.engine.workflow;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.skerry.api.Parameter;
import org.skerry.api.Parameter.Kind;
import org.skerry.engine.workflow.Node.Items;
import org.skerry.engine.workflow.Node.Mapping;
import org.skerry.engine.workflow.Node.Scalar;

/** The values of one parameter. Ranges are counted at once, and written out only on demand. */
final class Sweep {
  private static final List<String> RANGE_KEYS = List.of("from", "to", "step", "count", "scale");

  private record Subrange(int size, IntFunction<Node> value) {}

  private final Parameter<?> parameter;
  private final Node typed;
  private final List<Subrange> subranges = new ArrayList<>();

  Sweep(Parameter<?> parameter, Node typed) {
    this.parameter = parameter;
    this.typed = typed;
    add(typed);
  }

  Place place() {
    return typed.place();
  }

  /** Whether it was typed as a list or a range, even of one value. */
  boolean isList() {
    return !(typed instanceof Scalar) && parameter.kind() != Kind.STRUCTURE;
  }

  long size() {
    return subranges.stream().mapToLong(Subrange::size).sum();
  }

  Node first() {
    return subranges.get(0).value.apply(0);
  }

  List<Node> values() {
    return subranges.stream()
        .flatMap(it -> IntStream.range(0, it.size).mapToObj(it.value))
        .toList();
  }

  /** Reads every typed value and the ends of every range, to find a mistake in an unused one. */
  void check(Values values) {
    for (Subrange subrange : subranges) {
      values.read(parameter, subrange.value.apply(0));
      values.read(parameter, subrange.value.apply(subrange.size - 1));
    }
  }

  private void add(Node node) {
    if (node instanceof Scalar || parameter.kind() == Kind.STRUCTURE) {
      subranges.add(new Subrange(1, index -> node));
    } else if (node instanceof Items list) {
      if (list.items().isEmpty()) {
        throw node.place().error("the list for " + parameter + " is empty", "give it a value");
      }
      list.items().forEach(this::add);
    } else if (List.of(Kind.NUMBER, Kind.INTEGER, Kind.QUANTITY).contains(parameter.kind())) {
      subranges.add(range((Mapping) node));
    } else {
      throw node.place()
          .error(parameter + " is no number, so it has no range", "give a value or a list");
    }
  }

  private Subrange range(Mapping range) {
    Place place = range.place();
    range.byKey().values().forEach(it -> Names.choose(it.name(), RANGE_KEYS, "key", it.place()));
    NumberSyntax.Amount from = end(range, "from");
    NumberSyntax.Amount to = end(range, "to");
    Optional<Node> step = range.find("step");
    Optional<Node> count = range.find("count");
    boolean log =
        range
            .find("scale")
            .map(
                it -> Names.choose(it.text("scale"), List.of("linear", "log"), "scale", it.place()))
            .equals(Optional.of("log"));
    if (step.isPresent() && (count.isPresent() || log)) {
      throw place.error(
          "a range with a step can have no count and no log scale", "keep step, or else count");
    }
    if (step.isEmpty() && count.isEmpty() && (log || parameter.kind() != Kind.INTEGER)) {
      throw place.error(
          "the range of " + parameter + " does not say how many values it has",
          log ? "add count: N" : "add step: or count:");
    }
    boolean mixed =
        to.hasUnit() != from.hasUnit()
            || step.filter(it -> amount(it).hasUnit() != from.hasUnit()).isPresent();
    if (mixed && parameter.kind() == Kind.QUANTITY) {
      throw place.error(
          parameter + " means one thing with a unit and another without",
          "give a unit to all numbers of the range, or to none");
    }
    Series series =
        count.isPresent()
            ? counted(from.value(), to.value(), count.get(), log)
            : stepped(from.value(), to.value(), step, place);
    boolean unitMatters = parameter.kind() == Kind.QUANTITY || parameter.bareWarning().isPresent();
    String unit = unitMatters && from.hasUnit() && !mixed ? " " + parameter.unit().symbol() : "";
    return new Subrange(
        series.size, index -> new Scalar(rounded(series.term.apply(index)) + unit, false, place));
  }

  private record Series(int size, IntFunction<BigDecimal> term) {}

  private Series stepped(BigDecimal from, BigDecimal to, Optional<Node> typedStep, Place range) {
    BigDecimal span = to.subtract(from);
    BigDecimal step =
        typedStep.map(it -> amount(it).value()).orElse(new BigDecimal(span.signum() < 0 ? -1 : 1));
    Place place = typedStep.map(Node::place).orElse(range);
    if (step.signum() == 0) {
      throw place.error("the step of " + parameter + " is zero", "give the gap between two values");
    }
    if (step.signum() * span.signum() < 0) {
      throw place.error(
          "the step of " + parameter + " leads away from the end of the range",
          "swap from and to, or change the sign of the step");
    }
    int size = limited(span.divideToIntegralValue(step).doubleValue() + 1, place);
    return new Series(size, index -> from.add(step.multiply(BigDecimal.valueOf(index))));
  }

  private Series counted(BigDecimal from, BigDecimal to, Node count, boolean log) {
    int size = limited((double) Values.whole(count, "count"), count.place());
    if (size < (from.compareTo(to) == 0 ? 1 : 2)) {
      throw count.place().error("a count of " + size + " cannot hold both ends", "make it larger");
    }
    double ratio = to.doubleValue() / from.doubleValue();
    if (log && !(ratio > 0 && Double.isFinite(ratio))) {
      throw count
          .place()
          .error("a log scale cannot reach or cross zero", "list 0 apart: [0, {from: ...}]");
    }
    BigDecimal gaps = BigDecimal.valueOf(size - 1L);
    return new Series(
        size,
        index -> {
          if (index == 0 || index == size - 1) {
            return index == 0 ? from : to;
          }
          if (log) {
            return tidy(from.doubleValue() * StrictMath.pow(ratio, index / (size - 1.0)));
          }
          BigDecimal way = to.subtract(from).multiply(BigDecimal.valueOf(index));
          return from.add(way.divide(gaps, MathContext.DECIMAL128));
        });
  }

  /** A power without its rounding error, so that the decades of a log scale are those typed. */
  private static BigDecimal tidy(double power) {
    BigDecimal brief = new BigDecimal(power, new MathContext(11));
    return Math.abs(brief.doubleValue() / power - 1) < 2e-14
        ? brief
        : new BigDecimal(power, new MathContext(15));
  }

  private BigDecimal rounded(BigDecimal value) {
    return parameter.kind() == Kind.INTEGER
        ? value.setScale(0, RoundingMode.HALF_UP)
        : value.round(MathContext.DECIMAL128);
  }

  private int limited(double size, Place place) {
    if (size > Limits.POINTS) {
      throw place.error(
          "the range of " + parameter + " has more than the limit of " + Limits.POINTS + " points",
          "check its step and its units, or split the workflow");
    }
    return (int) size;
  }

  private NumberSyntax.Amount end(Mapping range, String key) {
    Node node =
        range
            .find(key)
            .orElseThrow(
                () ->
                    range
                        .place()
                        .error(
                            "the range of " + parameter + " has no '" + key + "'",
                            "write {from: 1, to: 5, step: 2}"));
    if (parameter.kind() == Kind.INTEGER) {
      Values.whole(node, parameter.name());
    }
    return amount(node);
  }

  private NumberSyntax.Amount amount(Node node) {
    return NumberSyntax.read(node, parameter.name(), parameter.unit());
  }
}
