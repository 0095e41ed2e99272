package org.skerry.islands.exact;

import java.util.List;
import java.util.Map;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Island;
import org.skerry.islands.Observables;
import org.skerry.markov.Bounded;
import org.skerry.markov.SteadyState;

/** The {@code transport} stage. */
final class ExactTransport implements Plugin<Transport> {
  /** What summing the states in blocks can lose, relative to the sum. */
  private static final double ROUNDING = 1e-12;

  @Override
  public Stage<Transport> stage() {
    return Transport.STAGE;
  }

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String meaning() {
    return "averages over the steady state";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Island.DIRECTION);
  }

  @Override
  public Task<Transport> plan(Point point) {
    Input<States> states = point.input(States.STAGE);
    Input<SteadyState> steadyState = point.input(SteadyState.STAGE);
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    return context -> measure(context.get(states), context.get(steadyState), direction, context);
  }

  static Transport measure(States states, SteadyState steady, Angle direction, Workbench bench) {
    Geometry mean = Geometry.of(states, steady.probability().high(), direction, bench);
    // A mean is off by at most half the range of the values times the error of p.
    double error = steady.probabilityError() * (states.size() - 1);
    return new Transport(
        Map.of(
            Observables.VELOCITY, steady.velocity(),
            Observables.VELOCITY_TRANSVERSE, steady.transverseVelocity(),
            Observables.DIFFUSION, steady.diffusion(),
            Observables.PERIMETER, bounded(mean.perimeter(), 2 * error),
            Observables.WIDTH, bounded(mean.width(), error),
            Observables.THICKNESS, bounded(mean.thickness(), error)));
  }

  private static Bounded bounded(double mean, double error) {
    return new Bounded(mean, error + ROUNDING * mean);
  }
}
