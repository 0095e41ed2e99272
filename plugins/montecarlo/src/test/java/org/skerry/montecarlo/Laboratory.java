package org.skerry.montecarlo;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Drive;
import org.skerry.islands.Field;
import org.skerry.islands.Model;
import org.skerry.islands.RateLaw;

/** Runs simulations without an engine or a store. */
public final class Laboratory {
  public static final RateLaw COPPER =
      (before, after) -> BigDecimal.valueOf(258 + 260L * Math.max(0, before - after), 3);

  private Laboratory() {}

  static Conditions copper(Model model, int size, double temperature, double field) {
    return copper(model, size, temperature, new Field(field, Angle.of(0)), 0);
  }

  static Conditions copper(Model model, int size, double temperature, Drive drive, double along) {
    return new Conditions(model, size, temperature, COPPER, drive, Angle.of(along));
  }

  /** A reduced island at 500 K in a field of 0.06 along x, with the default options. */
  public static Estimates simulate(int size, RateLaw law) {
    var field = new Field(0.06, Angle.of(0));
    return run(new Conditions(Model.REDUCED, size, 500, law, field, Angle.of(0)), 1, null);
  }

  static Estimates run(Conditions conditions, long seed, Object until) {
    return run(conditions, seed, until, 1_000_000_000, "compact", Workbench.plain());
  }

  static Estimates run(
      Conditions conditions, long seed, Object until, long maxHops, String start, Workbench bench) {
    Goal goal =
        Goal.of(
            Optional.ofNullable(until), each -> conditions.has(each) && !conditions.forbids(each));
    int replicas = MonteCarlo.defaultReplicas(conditions.size());
    List<Simulation> simulations =
        conditions.branches().stream()
            .map(
                branch -> new Simulation(branch, Start.parse(start, branch), seed, walkers(branch)))
            .toList();
    Map<List<Object>, Segment> done = new HashMap<>();
    Experiment.Source source =
        (branch, stretches) -> {
          for (Stretch stretch : stretches) {
            List<Segment.Leg> before =
                stretch
                    .previous()
                    .map(last -> done.get(List.of(branch, last)).legs())
                    .orElse(List.of());
            done.put(List.of(branch, stretch), simulations.get(branch).run(stretch, before, bench));
          }
          return stretches.stream().map(stretch -> done.get(List.of(branch, stretch))).toList();
        };
    return new Experiment(conditions, replicas, goal, maxHops).run(source, bench);
  }

  private static Supplier<Walker> walkers(Conditions conditions) {
    return () -> new NFoldWalker(conditions);
  }
}
