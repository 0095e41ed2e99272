package org.example.peclet;

import java.util.List;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Range;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.api.TaskFailure;
import org.skerry.api.Unit;

/** The Péclet number v·L/D, which is above 1 where drift outruns diffusion over a length L. */
public final class Peclet implements Plugin<Double> {
  private static final Parameter<Double> LENGTH =
      Parameter.number("length", "L, in lattice constants", Unit.NONE, Range.above(0))
          .byDefault(1.0);

  private static final Column PECLET = Column.of("peclet", "", "Péclet number");

  private static final Stage<Double> STAGE =
      Stage.of(
          "peclet",
          "drift against diffusion",
          List.of(PECLET),
          (number, output) -> output.put(PECLET, number),
          stored -> stored.number(PECLET.name()));

  @Override
  public Stage<Double> stage() {
    return STAGE;
  }

  @Override
  public String name() {
    return "ratio";
  }

  @Override
  public String meaning() {
    return "velocity × length / diffusion, from the exact transport";
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(LENGTH);
  }

  @Override
  public Task<Double> plan(Point point) {
    double length = point.get(LENGTH);
    Input<Artifact> input = point.input("transport");
    return context -> {
      Artifact transport = context.get(input);
      if (!transport.has("diffusion")) {
        throw new TaskFailure("this drive has no diffusion coefficient");
      }
      return transport.number("velocity") * length / transport.number("diffusion");
    };
  }
}
