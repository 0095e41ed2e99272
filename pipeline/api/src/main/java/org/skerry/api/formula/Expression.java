package org.skerry.api.formula;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The tree of a formula. */
sealed interface Expression {

  /** All values that an expression takes on a box, and all its slopes along one variable. */
  record Enclosure(Interval values, Interval slopes) {}

  double value(ToDoubleFunction<String> variables);

  Enclosure enclose(Function<String, Interval> box, String along);

  /** It is empty where none follows, as for a sum of unlike terms. */
  Optional<UnitProduct> unit(Function<String, String> units);

  /** Each variable, as often as it occurs. */
  Stream<String> variables();

  /** The same with another expression in place of each variable. */
  Expression replacing(Function<String, Expression> variables);

  record Literal(double number, String symbol) implements Expression {
    @Override
    public double value(ToDoubleFunction<String> variables) {
      return number;
    }

    @Override
    public Enclosure enclose(Function<String, Interval> box, String along) {
      return new Enclosure(Interval.of(number), Interval.ZERO);
    }

    @Override
    public Optional<UnitProduct> unit(Function<String, String> units) {
      return Optional.of(UnitProduct.parse(symbol));
    }

    @Override
    public Stream<String> variables() {
      return Stream.empty();
    }

    @Override
    public Expression replacing(Function<String, Expression> variables) {
      return this;
    }
  }

  record Variable(String name) implements Expression {
    @Override
    public double value(ToDoubleFunction<String> variables) {
      return variables.applyAsDouble(name);
    }

    @Override
    public Enclosure enclose(Function<String, Interval> box, String along) {
      return new Enclosure(box.apply(name), name.equals(along) ? Interval.ONE : Interval.ZERO);
    }

    @Override
    public Optional<UnitProduct> unit(Function<String, String> units) {
      return Optional.of(UnitProduct.parse(units.apply(name)));
    }

    @Override
    public Stream<String> variables() {
      return Stream.of(name);
    }

    @Override
    public Expression replacing(Function<String, Expression> variables) {
      return variables.apply(name);
    }
  }

  record Call(ElementaryFunction function, Expression argument) implements Expression {
    @Override
    public double value(ToDoubleFunction<String> variables) {
      return function.value(argument.value(variables));
    }

    @Override
    public Enclosure enclose(Function<String, Interval> box, String along) {
      Enclosure inner = argument.enclose(box, along);
      return new Enclosure(
          function.values(inner.values()), function.slopes(inner.values()).times(inner.slopes()));
    }

    @Override
    public Optional<UnitProduct> unit(Function<String, String> units) {
      return switch (function) {
        case ABS, MINUS -> argument.unit(units);
        case SQRT -> argument.unit(units).map(it -> it.power(0.5));
        case EXP, LN, LOG10 -> Optional.of(UnitProduct.NONE);
      };
    }

    @Override
    public Stream<String> variables() {
      return argument.variables();
    }

    @Override
    public Expression replacing(Function<String, Expression> variables) {
      return new Call(function, argument.replacing(variables));
    }
  }

  /** Two operands, and one of {@code + - * / ^} between them. */
  record Operation(Expression left, char operator, Expression right) implements Expression {
    @Override
    public double value(ToDoubleFunction<String> variables) {
      double a = left.value(variables);
      double b = right.value(variables);
      return switch (operator) {
        case '+' -> a + b;
        case '-' -> a - b;
        case '*' -> a * b;
        case '/' -> b == 0 ? Double.NaN : a / b;
        default -> StrictMath.pow(a, b);
      };
    }

    @Override
    public Enclosure enclose(Function<String, Interval> box, String along) {
      Enclosure first = left.enclose(box, along);
      Enclosure second = right.enclose(box, along);
      Interval a = first.values();
      Interval b = second.values();
      Interval da = first.slopes();
      Interval db = second.slopes();
      return switch (operator) {
        case '+' -> new Enclosure(a.plus(b), da.plus(db));
        case '-' -> new Enclosure(a.minus(b), da.minus(db));
        case '*' -> new Enclosure(a.times(b), da.times(b).plus(a.times(db)));
        case '/' -> new Enclosure(a.over(b), da.minus(a.over(b).times(db)).over(b));
        default -> {
          Interval byBase = b.times(a.power(b.minus(Interval.ONE)));
          Interval byExponent = a.power(b).times(ElementaryFunction.LN.values(a));
          yield new Enclosure(a.power(b), byBase.times(da).plus(byExponent.times(db)));
        }
      };
    }

    @Override
    public Optional<UnitProduct> unit(Function<String, String> units) {
      Optional<UnitProduct> a = left.unit(units);
      Optional<UnitProduct> b = right.unit(units);
      return switch (operator) {
        // A number that is added is taken to be in the unit of the other term.
        case '+', '-' -> isNumber(left) ? b : isNumber(right) || a.equals(b) ? a : Optional.empty();
        case '*' -> a.flatMap(it -> b.map(it::times));
        case '/' -> a.flatMap(it -> b.map(divisor -> it.times(divisor.power(-1))));
        default ->
            isNumber(right)
                ? a.map(it -> it.power(right.value(none -> Double.NaN)))
                : a.filter(UnitProduct.NONE::equals);
      };
    }

    private static boolean isNumber(Expression operand) {
      return operand.variables().findAny().isEmpty();
    }

    @Override
    public Stream<String> variables() {
      return Stream.concat(left.variables(), right.variables());
    }

    @Override
    public Expression replacing(Function<String, Expression> variables) {
      return new Operation(left.replacing(variables), operator, right.replacing(variables));
    }
  }
}
