package org.skerry.api.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.api.formula.Formula.Operand;

class FormulaTest {
  private static final List<String> COLUMNS = List.of("x", "y");

  private static Optional<Operand> evaluate(String text, Operand x, Operand y) {
    return Formula.parse(text, COLUMNS).evaluate(name -> Optional.of(name.equals("x") ? x : y));
  }

  private static Operand bounded(double value, double bound) {
    return new Operand(value, bound, false);
  }

  private static Operand simulated(double value, double standardError) {
    return new Operand(value, standardError, true);
  }

  private static double value(String text, double x, double y) {
    return evaluate(text, bounded(x, 0), bounded(y, 0)).orElseThrow().value();
  }

  private static double error(String text, Operand x, Operand y) {
    return evaluate(text, x, y).orElseThrow().error();
  }

  @ParameterizedTest
  @CsvSource({
    "1 + x * y, 7",
    "x - y - 1, -2",
    "12 / x / y, 2",
    "-x^2, -4",
    "x^y^2, 512",
    "x**-1, 0.5",
    "1e3/X − .5 × y, 498.5",
    "sqrt(abs(x - 6)) * log10(100) + log(exp(0)), 4"
  })
  void followsTheUsualOrderOfOperations(String text, double expected) {
    assertThat(value(text, 2, 3)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x +           | it ends where a number",
        "(x            | a closing bracket",
        "2 x           | at character 3",
        "x > 1         | not '>'",
        "x; y          | not ';'",
        "x.getClass()  | no function",
        "sin(x)        | no function 'sin'"
      })
  void refusesAllButArithmetic(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Formula.parse(text, COLUMNS))
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x / y",
        "x * x - 2 * x * y",
        "(x - y) / (x + y)",
        "(x - 1.5)^2 + (y - 3.5)^3",
        "abs(x - 1.5) * sqrt(y)",
        "exp(-x / y) + ln(x) - log10(y)",
        "x^y"
      })
  void aBoundHoldsEveryValueThatTheErrorsAllow(String text) {
    var random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Operand x = bounded(1 + random.nextDouble(), Math.pow(10, -0.5 - 4 * random.nextDouble()));
      Operand y = bounded(3 + random.nextDouble(), Math.pow(10, -0.5 - 4 * random.nextDouble()));
      Operand result = evaluate(text, x, y).orElseThrow();
      double widest = 0;
      for (double u = -1; u <= 1; u += 0.5) {
        for (double v = -1; v <= 1; v += 0.5) {
          double there = value(text, x.value() + u * x.error(), y.value() + v * y.error());
          widest = Math.max(widest, Math.abs(there - result.value()));
        }
      }
      assertThat(result.error()).isBetween(widest, 10 * widest);
    }
  }

  @Test
  void aBoundCoversTheRoundingOfADifferenceOfNearlyEqualTerms() {
    double x = 1e-9;
    Operand result = evaluate("1 / (1 - x) - 1", bounded(x, 1e-30), bounded(0, 0)).orElseThrow();
    var exact =
        new BigDecimal(x)
            .divide(BigDecimal.ONE.subtract(new BigDecimal(x)), MathContext.DECIMAL128);
    double missed = Math.abs(result.value() - exact.doubleValue());
    assertThat(missed).isGreaterThan(1e-20);
    assertThat(result.error()).isBetween(missed, 1e-15);
  }

  @Test
  void aColumnThatIsUsedTwiceCountsOnce() {
    Operand none = bounded(0, 0);
    for (Operand x : List.of(bounded(3, 1e-6), simulated(3, 1e-6))) {
      assertThat(error("x - x", x, none)).isZero();
      assertThat(error("x / x", x, none)).isLessThan(1e-12);
      assertThat(error("x + x", x, none)).isCloseTo(2e-6, withinPercentage(1e-3));
      assertThat(error("x * x", x, none)).isCloseTo(6e-6, withinPercentage(1e-3));
      Formula nested =
          Formula.parse("y - x", COLUMNS).expanding(Map.of("y", Formula.parse("3 * x", COLUMNS)));
      assertThat(nested.evaluate(name -> Optional.of(x)).orElseThrow().error())
          .isCloseTo(2e-6, withinPercentage(1e-3));
    }
  }

  @Test
  void aStandardErrorHoldsForAnyCorrelation() {
    Operand ratio = evaluate("x / y", simulated(6, 0.06), simulated(2, 0.04)).orElseThrow();
    assertThat(ratio.statistical()).isTrue();
    assertThat(ratio.error()).isCloseTo(3 * (0.01 + 0.02), withinPercentage(1e-9));
    assertThat(error("x / y", simulated(6, 0.06), bounded(2, 1e-14)))
        .isCloseTo(0.03, withinPercentage(1e-9));
  }

  @Test
  void aFormulaThatIsFlatAtTheEstimateStillHasAnError() {
    assertThat(error("x^2", simulated(0, 1), bounded(0, 0))).isCloseTo(3, withinPercentage(1e-9));
    assertThat(error("x * y", simulated(0, 1), simulated(0, 2))).isEqualTo(6);
  }

  @Test
  void nothingIsClaimedNearASingularity() {
    Operand one = bounded(1, 0);
    assertThat(evaluate("y / x", bounded(0, 0), one)).isEmpty();
    assertThat(evaluate("1 / (y / x)", bounded(0, 0), one)).isEmpty();
    assertThat(evaluate("ln(-y)", one, one)).isEmpty();
    assertThat(error("y / x", bounded(1, 1.5), one)).isInfinite();
    assertThat(error("y / x", simulated(1, 0.4), one)).isInfinite();
    assertThat(error("sqrt(x)", simulated(1, 0.4), one)).isInfinite();
    assertThat(error("0 * x", simulated(1, Double.POSITIVE_INFINITY), one)).isInfinite();
    assertThat(error("y / x", bounded(Double.POSITIVE_INFINITY, 0), bounded(1, 0.1))).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "x / y, nm/s, eV, nm/(s·eV)",
    "x * y, nm/(s·eV), eV, nm/s",
    "1000 / x, K, '', 1/K",
    "y / (kB * x), K, eV, ''",
    "x - 273.15, K, '', K",
    "x + y, K, eV, ''",
    "x / y^2, nm²/s, nm/s, s",
    "sqrt(x * y), nm²/s, s, nm",
    "ln(x), nm/s, '', ''",
    "x / y, lattice constant² × attempt frequency, eV, lattice constant² × attempt frequency / eV",
    "x * y, 1 / attempt frequency, lattice constant × attempt frequency, lattice constant"
  })
  void theUnitFollows(String text, String x, String y, String unit) {
    assertThat(Formula.parse(text, COLUMNS).unit(name -> name.equals("x") ? x : y)).isEqualTo(unit);
  }
}
