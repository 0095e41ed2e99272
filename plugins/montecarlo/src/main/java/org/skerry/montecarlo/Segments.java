package org.skerry.montecarlo;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.skerry.api.Changes;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Range;
import org.skerry.api.Stage;
import org.skerry.api.Task;

/** The internal stage that computes one {@link Segment} from the one before it. */
final class Segments implements Plugin<Segment> {
  private static final Parameter<Long> FIRST =
      Parameter.integer("first_replica", "first replica in the segment", Range.atLeast(0));
  private static final Parameter<Long> END =
      Parameter.integer("end", "hops of each replica by the end of the segment", Range.atLeast(1));

  private final Crews crews;

  @Inject
  Segments(Crews crews) {
    this.crews = crews;
  }

  /** Leads from a point to one of its segments. */
  static Changes at(Stretch stretch) {
    return Changes.none()
        .with(MonteCarlo.REPLICAS, (long) stretch.replicas())
        .with(FIRST, (long) stretch.first())
        .with(END, stretch.end());
  }

  @Override
  public Stage<Segment> stage() {
    return Segment.STAGE;
  }

  @Override
  public String name() {
    return "replicas";
  }

  @Override
  public String meaning() {
    return "moves some replicas on, from where the last segment left them";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Conditions.PARAMETERS;
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(Method.OPTION, MonteCarlo.SEED, Start.OPTION, MonteCarlo.REPLICAS, FIRST, END);
  }

  @Override
  public Task<Segment> plan(Point point) {
    Conditions conditions = Conditions.at(point);
    var stretch =
        new Stretch(
            conditions.size(),
            point.get(MonteCarlo.REPLICAS).intValue(),
            point.get(FIRST).intValue(),
            point.get(END));
    Method method = Method.at(point);
    Start start = Start.parse(point.get(Start.OPTION), conditions);
    long seed = point.get(MonteCarlo.SEED);
    Optional<Input<Segment>> before =
        stretch.previous().map(previous -> point.input(Segment.STAGE, at(previous)));
    double bytes = stretch.count() * (8.0 * conditions.size() + 4096);
    double hops = (double) stretch.count() * (stretch.end() - stretch.start());
    point.expect(
        Cost.of(2 * bytes + 400.0 * conditions.size() + 1e6, bytes, hops * method.secondsPerHop()));
    return context -> {
      List<Segment.Leg> legs = before.map(input -> context.get(input).legs()).orElse(List.of());
      return crews.with(
          method,
          conditions,
          crew -> new Simulation(conditions, start, seed, crew).run(stretch, legs, context));
    };
  }
}
