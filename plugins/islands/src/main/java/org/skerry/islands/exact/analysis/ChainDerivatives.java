package org.skerry.islands.exact.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Changes;
import org.skerry.api.Derivatives;
import org.skerry.api.Derivatives.Slopes;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.Observables;
import org.skerry.islands.PhysicalUnits;
import org.skerry.islands.exact.transport.DiffusionFlows;
import org.skerry.islands.exact.transport.IslandChain;
import org.skerry.markov.Bounded;
import org.skerry.markov.Generator;
import org.skerry.markov.SteadyState;
import org.skerry.markov.dynamics.DiffusionResponse;
import org.skerry.markov.dynamics.Response;

/** The derivatives of v and D by the {@link ChainCoefficients}, from the adjoint equations. */
final class ChainDerivatives implements Plugin<Derivatives> {
  @Override
  public Stage<Derivatives> stage() {
    return Derivatives.STAGE;
  }

  @Override
  public String name() {
    return "adjoint";
  }

  @Override
  public String meaning() {
    return "finds all derivatives of v and D from the steady state and two more linear solves";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return PhysicalUnits.PARAMETERS;
  }

  @Override
  public Task<Derivatives> plan(Point point) {
    Input<Generator> generator = IslandChain.input(point, Changes.none());
    Input<SteadyState> solution = point.input(SteadyState.STAGE);
    Optional<PhysicalUnits> units = PhysicalUnits.at(point);
    point.expect(DiffusionFlows.cost(generator.cost(), 1, 1e5));
    return context -> {
      Generator chain = context.get(generator);
      SteadyState steady = context.get(solution);
      List<Bounded> onVelocity = Response.flows(chain, steady);
      List<Bounded> onDiffusion = new DiffusionResponse(chain, steady, context).byClass();
      double velocity = steady.velocity().value();
      double diffusion = steady.diffusion().value();
      Map<String, Slopes> all = new LinkedHashMap<>();
      all.put(Observables.VELOCITY.name(), slopes(velocity, onVelocity, 1, 0, 0));
      all.put(Observables.DIFFUSION.name(), slopes(diffusion, onDiffusion, 1, 0, 0));
      units.ifPresent(
          it -> {
            all.put(
                PhysicalUnits.VELOCITY.name(),
                slopes(velocity, onVelocity, it.velocity(), velocity, 0));
            all.put(
                PhysicalUnits.DIFFUSION.name(),
                slopes(diffusion, onDiffusion, it.diffusion(), 0, diffusion));
          });
      return new Derivatives(all);
    };
  }

  /** All of it times a factor. The last two are the slopes by the logarithms of the units. */
  private static Slopes slopes(
      double value, List<Bounded> byClass, double factor, double bySpeed, double bySpread) {
    List<Bounded> all = new ArrayList<>(byClass);
    all.addAll(List.of(new Bounded(bySpeed, 0), new Bounded(bySpread, 0)));
    return new Slopes(
        value * factor,
        all.stream().mapToDouble(it -> it.value() * factor).toArray(),
        all.stream().mapToDouble(it -> it.error() * factor).toArray());
  }
}
