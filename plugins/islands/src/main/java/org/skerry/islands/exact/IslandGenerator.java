package org.skerry.islands.exact;

import java.util.List;
import java.util.stream.Stream;
import org.skerry.api.Cost;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.Island;
import org.skerry.islands.RateLaw;
import org.skerry.islands.Rates;
import org.skerry.markov.Generator;

/** The {@code generator} stage for an island. */
final class IslandGenerator implements Plugin<Generator> {
  static final String NAME = "island";

  @Override
  public Stage<Generator> stage() {
    return Generator.STAGE;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String meaning() {
    return "the moves of an island, with rates from the rate law, the field and the temperature";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(Stream.of(Island.TEMPERATURE), Field.PARAMETERS.stream()).toList();
  }

  @Override
  public Task<Generator> plan(Point point) {
    Input<States> states = point.input(States.STAGE);
    Field field = Field.at(point);
    Angle direction = Angle.of(point.get(Island.DIRECTION));
    Rates rates = new Rates(point.get(RateLaw.ROLE), point.get(Island.TEMPERATURE), field);
    Cost graph = states.cost();
    point.expect(
        Cost.SLIGHT
            .counting(Generator.STATES, graph.count(Generator.STATES))
            .counting(Generator.MOVES, graph.count(Generator.MOVES))
            .counting(Generator.FOLDS, field.isSymmetricAbout(direction) ? 2 : 1)
            .advising(graph.advice()));
    return context -> ConstantField.generator(context.get(states), rates, field, direction);
  }
}
