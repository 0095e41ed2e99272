package org.skerry.acceptance.precise;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.skerry.acceptance.precise.Digits.ALL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.acceptance.Reply.Fields;
import org.skerry.acceptance.precise.TrueSpectrum.Complex;
import org.skerry.islands.MoveClass;

/** Compares one row of results with the truth, stage by stage, and notes each miss. */
final class Comparisons {
  /** For difference quotients. */
  private static final BigDecimal NUDGE = new BigDecimal("1e-25");

  /** The truth has its own rounding, which shows where symmetry gives exactly 0. */
  private static final BigDecimal NOISE = new BigDecimal("1e-60");

  /** Eigenvalues that are nearer than this share of their modulus are listed as one. */
  private static final double RESOLUTION = 1e-7;

  final List<String> misses = new ArrayList<>();
  private final Draw draw;
  private final Fields row;
  private final TrueIsland island;
  private final Motion motion;

  Comparisons(Draw draw, Fields row) {
    this.draw = draw;
    this.row = row;
    island = new TrueIsland(draw);
    motion = island.motion();
  }

  private void hold(String column, Supplier<BigDecimal> truth) {
    hold(column, ZERO, truth);
  }

  private void hold(String column, BigDecimal noise, Supplier<BigDecimal> truth) {
    if (row.has(column)) {
      BigDecimal expected = truth.get();
      BigDecimal miss = value(column).subtract(expected).abs();
      if (miss.compareTo(error(column).add(noise)) > 0) {
        misses.add(
            "%s is %s ± %.1e, and %.1e off at {%s}"
                .formatted(column, row.get(column), error(column), miss, draw));
      }
    }
  }

  private BigDecimal value(String column) {
    return new BigDecimal(row.number(column));
  }

  private BigDecimal error(String column) {
    return new BigDecimal(row.number(column + "_error"));
  }

  void transport() {
    BigDecimal velocity = motion.velocity();
    BigDecimal diffusion = motion.diffusion();
    BigDecimal noise = NOISE.multiply(diffusion.add(island.fastestRate()));
    hold("velocity", noise, () -> velocity);
    hold("velocity_transverse", noise, motion::transverseVelocity);
    hold("diffusion", () -> diffusion);
    hold("perimeter", () -> motion.mean(island::perimeter));
    hold("width", () -> motion.mean(island::width));
    hold("thickness", () -> motion.mean(island::thickness));
    if (draw.has("attempt_frequency")) {
      BigDecimal length = draw.number("lattice_constant");
      BigDecimal speed = length.multiply(draw.number("attempt_frequency"));
      hold("velocity_nm_per_s", noise.multiply(speed), () -> velocity.multiply(speed));
      hold("diffusion_nm2_per_s", () -> diffusion.multiply(speed).multiply(length));
    }
  }

  void shapes() {
    List<BigDecimal> p =
        IntStream.range(0, island.states.graph().states())
            .mapToObj(shape -> motion.mean(other -> other == shape ? ONE : ZERO))
            .toList();
    int named =
        IntStream.range(0, p.size())
            .filter(
                shape ->
                    island
                        .states
                        .shape(shape)
                        .toString()
                        .replace('\n', '/')
                        .equals(row.text("likeliest_shape")))
            .findFirst()
            .orElseThrow();
    hold("likeliest_probability", () -> Collections.max(p));
    hold("likeliest_probability", () -> p.get(named));
    hold(
        "width_variance",
        NOISE,
        () ->
            motion
                .mean(shape -> island.width(shape).pow(2))
                .subtract(motion.mean(island::width).pow(2)));
  }

  void sensitivity() {
    sensitivity("", Motion::velocity);
    if (row.has("diffusion_controlling_move")) {
      sensitivity("diffusion_", Motion::diffusion);
    }
  }

  private void sensitivity(String prefix, Function<Motion, BigDecimal> result) {
    BigDecimal value = result.apply(motion);
    BigDecimal faster = ONE.add(NUDGE);
    Function<Motion, BigDecimal> response =
        nudged -> result.apply(nudged).subtract(value).divide(value.multiply(NUDGE), ALL);
    Function<Predicate<MoveClass>, BigDecimal> to =
        moves ->
            response.apply(
                island.motion(island.beta, move -> moves.test(move) ? faster : ONE, ONE));
    BigDecimal noise = NUDGE.multiply(Digits.of(1000));
    for (int lost = 0; lost < island.states.size(); lost++) {
      int bonds = lost;
      hold(
          prefix + "sensitivity_hop_" + lost,
          noise,
          () -> to.apply(move -> !move.isCornerJump() && TrueIsland.bondsLost(move) == bonds));
      hold(
          prefix + "sensitivity_corner_" + lost,
          noise,
          () -> to.apply(move -> move.isCornerJump() && move.before() == bonds));
    }
    Supplier<BigDecimal> switching =
        () -> response.apply(island.motion(island.beta, move -> ONE, faster));
    hold(prefix + "sensitivity_switching", noise, switching);
    String control = row.text(prefix + "controlling_move");
    hold(
        prefix + "controlling_sensitivity",
        noise,
        control.equals("switching")
            ? switching
            : () -> to.apply(move -> saddle(move).equals(control)));
  }

  private static String saddle(MoveClass move) {
    return "%s %d<->%d"
        .formatted(
            move.isCornerJump() ? "corner jump" : "hop",
            Math.max(move.before(), move.after()),
            Math.min(move.before(), move.after()));
  }

  void arrhenius() {
    Motion colder = island.motion(island.beta.add(NUDGE), move -> ONE, ONE);
    Function<Function<Motion, BigDecimal>, BigDecimal> energy =
        y -> ONE.subtract(y.apply(colder).divide(y.apply(motion), ALL)).divide(NUDGE);
    hold("velocity_activation_energy", () -> energy.apply(Motion::velocity));
    hold("diffusion_activation_energy", () -> energy.apply(Motion::diffusion));
  }

  void cycles() {
    var cycles = new TrueCycles((TrueChain) motion);
    BigDecimal value = value("cycle_velocity");
    BigDecimal error = error("cycle_velocity");
    if (cycles.beat(value.add(error)) || !cycles.beat(value.subtract(error))) {
      misses.add(
          "cycle_velocity is not %s ± %.1e at {%s}"
              .formatted(row.get("cycle_velocity"), error, draw));
    }
  }

  /** Each time must be that of the slowest mode which no earlier column may stand for. */
  void relaxation() {
    List<Complex> left = new ArrayList<>(TrueSpectrum.of((TrueChain) motion));
    Complex slowest = left.get(0);
    hold("relaxation_frequency", () -> slowest.im().abs());
    hold("relaxation_time", () -> ONE.divide(slowest.re(), ALL));
    Complex listed = slowest;
    for (String column : List.of("relaxation_time_2", "relaxation_time_3")) {
      if (!row.has(column)) {
        return;
      }
      listed = nextListed(left, listed, column);
      BigDecimal time = ONE.divide(listed.re(), ALL);
      hold(column, () -> time);
    }
  }

  /** Modes at about the resolution from the last may or may not have been listed with it. */
  private Complex nextListed(List<Complex> left, Complex last, String column) {
    ToDoubleFunction<Complex> distance =
        z ->
            new Complex(z.re(), z.im().abs())
                    .minus(new Complex(last.re(), last.im().abs()))
                    .modulus()
                / last.modulus();
    left.removeIf(
        z ->
            distance.applyAsDouble(z) < RESOLUTION / 1000
                || (distance.applyAsDouble(z) < 2 * RESOLUTION
                    && ONE.divide(z.re(), ALL)
                            .subtract(value(column))
                            .abs()
                            .compareTo(error(column))
                        > 0));
    return left.get(0);
  }

  /** Seeks the true optimum by golden sections, within the stated error of the one reported. */
  void optimum(String over, double from, double to) {
    Function<Double, BigDecimal> velocity =
        place -> new TrueIsland(draw.with(over + ": " + new BigDecimal(place))).motion().velocity();
    double low = Math.max(from, row.number("optimum") - 2 * row.number("optimum_error"));
    double high = Math.min(to, row.number("optimum") + 2 * row.number("optimum_error"));
    NavigableMap<Double, BigDecimal> tried = new TreeMap<>();
    Stream.of(from, low, row.number("optimum"), high, to)
        .forEach(place -> tried.computeIfAbsent(place, velocity));
    for (int round = 0; round < 20; round++) {
      double best = Collections.max(tried.entrySet(), Map.Entry.comparingByValue()).getKey();
      double below = best == from ? 0 : best - tried.lowerKey(best);
      double above = best == to ? 0 : tried.higherKey(best) - best;
      tried.computeIfAbsent(best + 0.382 * (above > below ? above : -below), velocity);
    }
    Map.Entry<Double, BigDecimal> best =
        Collections.max(tried.entrySet(), Map.Entry.comparingByValue());
    hold("optimum_velocity", NOISE.multiply(island.fastestRate()), best::getValue);
    if (row.integer("optimum_count") == 1) {
      hold("optimum", new BigDecimal(Math.ulp(to - from)), () -> new BigDecimal(best.getKey()));
    }
  }
}
