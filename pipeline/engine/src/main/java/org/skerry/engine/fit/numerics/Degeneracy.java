package org.skerry.engine.fit.numerics;

import static org.skerry.engine.fit.numerics.ErrorEllipsoid.Z;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.skerry.engine.fit.numerics.BestFit.Combination;
import org.skerry.engine.fit.numerics.Residuals.Term;

/** What the data fix at one place, and what they leave open, if some unknowns are free. */
final class Degeneracy {
  /** Others inflate the error of an unknown so much if its correlation with them is 0.99. */
  private static final double INFLATED = 7;

  /** In scales: an unknown whose error is larger even on its own has no effect on the data. */
  private static final double WITHOUT_EFFECT = 100;

  /** In scales: an interval that reaches further says little. */
  private static final double WIDE = 0.1;

  private static final double WIDE_LOGARITHM = 0.25;

  private final List<Unknown> unknowns;
  private final List<Term> terms;
  private final double[] places;
  private final double[] scales;
  private final List<Integer> free;
  final Covariance covariance;

  Degeneracy(List<Unknown> unknowns, List<Term> terms, double[] places, List<Integer> free) {
    this.unknowns = unknowns;
    this.terms = terms;
    this.places = places;
    this.scales = LeastSquares.scales(unknowns, places);
    this.free = free;
    this.covariance = new Covariance(terms, free, scales);
  }

  /** The free unknowns, less one for each direction that the data do not fix. */
  List<Integer> fixable() {
    return holding((it, k) -> it.isWithoutEffect(k) || (it.isInflated(k) && it.reach(k) > 1)).free;
  }

  /** The free unknowns, less the one that changes most along an axis. */
  List<Integer> withoutLeaderOf(double[] axis) {
    int leader = free.get(0);
    for (int k : free) {
      leader =
          Math.abs(axis[k]) / scales[k] >= Math.abs(axis[leader]) / scales[leader] ? k : leader;
    }
    return without(leader);
  }

  /** For each held unknown, a large change that the free ones make up for. */
  List<double[]> openDirections() {
    List<double[]> directions = new ArrayList<>();
    for (int held : held()) {
      double[] change = covariance.imitationOf(held);
      change[held] = -1;
      double largest =
          IntStream.range(0, change.length)
              .mapToDouble(k -> Math.abs(change[k]) / scales[k])
              .max()
              .orElseThrow();
      directions.add(Arrays.stream(change).map(it -> -it / (2 * largest)).toArray());
    }
    return directions;
  }

  /** Whether an unknown is held, or follows one that is by more than its error. */
  boolean isOpen(int unknown) {
    return !free.contains(unknown)
        || openDirections().stream()
            .anyMatch(it -> Math.abs(it[unknown]) > covariance.stderr(unknown));
  }

  /** The sums that the data fix, among unknowns that are open or strongly correlated. */
  List<Combination> combinations() {
    Degeneracy reduced = holding(Degeneracy::isInflated);
    return reduced.free.stream().flatMap(k -> combination(k, reduced).stream()).toList();
  }

  /** A coefficient has as few digits as its error allows, and their rounding joins the error. */
  private Optional<Combination> combination(int leader, Degeneracy reduced) {
    double stderr = reduced.covariance.stderr(leader);
    var formula = new StringBuilder(symbol(leader));
    List<String> names = new ArrayList<>(List.of(unknowns.get(leader).name()));
    double value = sign(leader) * places[leader];
    double variance = stderr * stderr;
    boolean alone = false;
    for (int other : reduced.held()) {
      double exact = sign(leader) * sign(other) * reduced.covariance.imitationOf(other)[leader];
      double extent = free.contains(other) ? covariance.stderr(other) : scales[other] / 2;
      if (Math.abs(exact) * extent <= stderr) {
        continue;
      }
      BigDecimal factor = shortest(exact, stderr / extent);
      String size = factor.abs().toPlainString();
      formula.append(factor.signum() < 0 ? " − " : " + ");
      formula.append(size.equals("1") ? "" : size + " ").append(symbol(other));
      names.add(unknowns.get(other).name());
      value += factor.doubleValue() * sign(other) * places[other];
      double rounding = (factor.doubleValue() - exact) * extent;
      variance += rounding * rounding;
      alone |= !free.contains(other) || isWide(other);
    }
    return names.size() == 1
        ? Optional.empty()
        : Optional.of(
            new Combination(formula.toString(), names, value, Math.sqrt(variance), alone));
  }

  /** A plain sum or difference is worth twice the error. */
  private static BigDecimal shortest(double number, double within) {
    if (Math.abs(Math.abs(number) - 1) <= 2 * within) {
      return BigDecimal.valueOf((long) Math.signum(number));
    }
    for (int digits = 1; ; digits++) {
      var rounded = new BigDecimal(number, new MathContext(digits));
      if (Math.abs(rounded.doubleValue() - number) <= within) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  private String symbol(int unknown) {
    Unknown it = unknowns.get(unknown);
    return it.coordinate().logarithmic()
        ? "ln(" + (sign(unknown) < 0 ? "−" : "") + it.name() + ")"
        : it.name();
  }

  private int sign(int unknown) {
    return unknowns.get(unknown).coordinate().sign();
  }

  private boolean isWide(int unknown) {
    return reach(unknown)
        > (unknowns.get(unknown).coordinate().logarithmic() ? WIDE_LOGARITHM : WIDE);
  }

  /** Holds the least known of the unknowns that meet a condition, until none does. */
  private Degeneracy holding(BiPredicate<Degeneracy, Integer> condition) {
    int worst = -1;
    for (int k : free) {
      // Of two that are about equally open the later is held, so sums read as the user wrote.
      if (condition.test(this, k) && (worst < 0 || 2 * reach(k) > reach(worst))) {
        worst = k;
      }
    }
    return worst < 0
        ? this
        : new Degeneracy(unknowns, terms, places, without(worst)).holding(condition);
  }

  private boolean isInflated(int unknown) {
    return covariance.stderr(unknown) > INFLATED * covariance.stderrAlone(unknown);
  }

  private boolean isWithoutEffect(int unknown) {
    return covariance.stderrAlone(unknown) > WITHOUT_EFFECT * scales[unknown];
  }

  /** Half the width of its 95% interval, in scales. */
  private double reach(int unknown) {
    return Z * covariance.stderr(unknown) / scales[unknown];
  }

  private List<Integer> held() {
    return IntStream.range(0, places.length).boxed().filter(k -> !free.contains(k)).toList();
  }

  private List<Integer> without(int unknown) {
    return free.stream().filter(k -> k != unknown).toList();
  }
}
