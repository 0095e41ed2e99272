package org.skerry.api.formula;

/** The functions of one argument that a formula may hold. */
enum ElementaryFunction {
  MINUS,
  ABS,
  SQRT,
  EXP,
  LN,
  LOG10;

  double value(double x) {
    return switch (this) {
      case MINUS -> -x;
      case ABS -> Math.abs(x);
      case SQRT -> Math.sqrt(x);
      case EXP -> StrictMath.exp(x);
      case LN -> StrictMath.log(x);
      case LOG10 -> StrictMath.log10(x);
    };
  }

  Interval values(Interval x) {
    return switch (this) {
      case MINUS -> x.negated();
      case ABS -> x.absolute();
      case SQRT, EXP, LN, LOG10 -> x.through(this::value);
    };
  }

  Interval slopes(Interval x) {
    return switch (this) {
      case MINUS -> Interval.of(-1);
      case ABS -> x.sign();
      case SQRT -> Interval.of(0.5).over(values(x));
      case EXP -> values(x);
      case LN -> Interval.ONE.over(x);
      case LOG10 -> Interval.ONE.over(x.times(LN.values(Interval.of(10))));
    };
  }
}
