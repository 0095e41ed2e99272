package org.skerry.montecarlo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skerry.api.Column;
import org.skerry.api.Cost;
import org.skerry.api.Workbench;
import org.skerry.islands.Alternation;
import org.skerry.montecarlo.Estimates.Estimate;

/**
 * Lengthens the replicas of a point, cut by cut, until its goal is met or its hops are spent.
 *
 * @param maxHops of all replicas together
 */
record Experiment(Conditions conditions, Method method, int replicas, Goal goal, long maxHops) {

  /** A run that has met its goal may become this many times as long, for an error bar on D. */
  private static final int PATIENCE = 8;

  /** Or it may make this many hops, which take some seconds. */
  private static final long CHEAP = 50_000_000;

  /** Where segments come from. */
  @FunctionalInterface
  interface Source {
    /** The segments of some stretches, under one of the {@link Conditions#branches}. */
    List<Segment> segments(int branch, List<Stretch> stretches);
  }

  /** A rough guess, with the memory that the segments share. */
  Cost cost() {
    int size = conditions.size();
    double toMix = 2.0 * (double) method.leastHops(size) + 2e3 * size * size;
    double hops =
        Math.min((double) maxHops, Math.max(toMix, goal.samples() * method.hopsPerSample()));
    double memory = 2e5 * replicas + conditions.branches().size() * method.bytes(size);
    return Cost.of(memory, 1 << 12, hops * method.secondsPerHop());
  }

  Estimates run(Source source, Workbench bench) {
    List<Conditions> branches = conditions.branches();
    List<History> histories = branches.stream().map(branch -> new History()).toList();
    long chains = (long) replicas * branches.size();
    long limit = maxHops / chains;
    long end = 0;
    long patience = Long.MAX_VALUE;
    while (true) {
      end = Math.min(limit, Stretch.cutAfter(conditions.size(), end));
      for (int branch = 0; branch < branches.size(); branch++) {
        List<Stretch> stretches = Stretch.endingAt(conditions.size(), replicas, end);
        histories.get(branch).add(end, source.segments(branch, stretches));
      }
      Analysis analysis = analyse(histories);
      double shortfall = goal.shortfall(analysis);
      boolean reached = shortfall <= 1 && goal.isVouchedFor(analysis.mixing());
      if (reached && patience == Long.MAX_VALUE) {
        patience = Math.max(PATIENCE * end, CHEAP / chains);
      }
      boolean complete = analysis.mixing() == Mixing.MIXED || end >= patience;
      if (end == limit
          || (reached && complete && end * chains >= method.leastHops(conditions.size()))) {
        warn(analysis.mixing(), reached, bench);
        return estimates(analysis, chains, reached);
      }
      bench.progress(Math.max((double) end / limit, Math.min(0.9, 1 / (shortfall * shortfall))));
    }
  }

  private Analysis analyse(List<History> histories) {
    List<Conditions> branches = conditions.branches();
    Analysis first = Analysis.of(histories.get(0), branches.get(0));
    return branches.size() == 2 && conditions.drive() instanceof Alternation drive
        ? first.alternatingWith(Analysis.of(histories.get(1), branches.get(1)), drive.share())
        : first;
  }

  private void warn(Mixing mixing, boolean reached, Workbench bench) {
    String island = "Monte Carlo of " + conditions.size() + " atoms";
    if (mixing != Mixing.MIXED) {
      bench.warn(
          island
              + " has not mixed: "
              + mixing.finding()
              + ". Do not trust a value that has no standard error; "
              + (reached ? "name diffusion in until to go on" : "raise max_hops"));
    } else if (!reached && !goal.targets().isEmpty()) {
      bench.warn(island + " met max_hops before until; raise max_hops to go on from there");
    }
  }

  private Estimates estimates(Analysis analysis, long chains, boolean reached) {
    Map<Column, Estimate> values = new LinkedHashMap<>();
    for (Observable observable : Observable.values()) {
      estimate(observable, analysis).ifPresent(found -> values.put(observable.quantity(), found));
    }
    return new Estimates(
        values,
        conditions.drive() instanceof Alternation drive
            ? OptionalDouble.of(drive.period())
            : OptionalDouble.empty(),
        method.toString(),
        (analysis.warmUp() + analysis.kept()) * chains,
        analysis.warmUp() * chains,
        replicas,
        analysis.mixing() == Mixing.MIXED,
        reached);
  }

  private Optional<Estimate> estimate(Observable observable, Analysis analysis) {
    if (conditions.forbids(observable)) {
      return Optional.of(new Estimate(0, OptionalDouble.of(0)));
    }
    Jackknife found = analysis.estimates().get(observable);
    if (found == null || !conditions.has(observable) || !Double.isFinite(found.value())) {
      return Optional.empty();
    }
    double error = analysis.standardError(observable);
    boolean trusted = analysis.mixing().vouchesFor(observable) && Double.isFinite(error);
    return Optional.of(
        new Estimate(found.value(), trusted ? OptionalDouble.of(error) : OptionalDouble.empty()));
  }
}
