package org.skerry.islands.exact.adaptive;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.skerry.api.Changes;
import org.skerry.api.Context;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.Angle;
import org.skerry.islands.Island;
import org.skerry.islands.exact.growth.FirstSet;
import org.skerry.islands.exact.growth.GrownSet;
import org.skerry.islands.exact.growth.Growth;
import org.skerry.islands.exact.states.GrownShapes;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.exact.transport.Averaging;
import org.skerry.islands.exact.transport.LongTimeAverages;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.surface.Projection;
import org.skerry.islands.surface.Site;
import org.skerry.islands.waveform.Waveform;

/** Computes a {@link Round} from the one before, and from the steady state on that. */
final class RoundPlugin implements Plugin<Stored> {
  /** A displacement with a smaller component along the direction does not count as travel. */
  private static final double SIDEWAYS = 1e-3;

  @Override
  public Stage<Stored> stage() {
    return Round.STAGE;
  }

  @Override
  public String name() {
    return "invasion";
  }

  @Override
  public String meaning() {
    return "follows the largest exits of the last set until they lead back to it";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Averaging.PARAMETERS;
  }

  @Override
  public Task<Stored> plan(Point point) {
    Kinetics kinetics = Kinetics.at(point);
    var guide = new Guide(kinetics, Waveform.at(point));
    int size = Math.toIntExact(point.get(Island.SIZE));
    long number = point.get(Round.NUMBER);
    if (number == 0) {
      Projection along = kinetics.surface().along(Angle.of(point.get(Island.DIRECTION)));
      Predicate<Site> travels = shift -> Math.abs(along.of(shift).high()) > SIDEWAYS;
      point.expect(new SetCosts(guide, size).ofRound(SetCosts.USUAL_FIRST_STATES));
      return context ->
          stored(
              guide,
              FirstSet.of(kinetics, guide.rates(), guide.symmetry(), size, travels, context));
    }
    long firstStates = point.get(Round.FIRST_STATES);
    Changes before = Round.at(number - 1, firstStates);
    Input<Stored> last = point.input(Round.STAGE, before);
    Function<Context, LongTimeAverages> solution = Averaging.plan(point, before, kinetics);
    point.expect(new SetCosts(guide, size).ofRound(Round.aim(number, firstStates, 0)));
    return context -> {
      GrownSet set = Round.read(context.get(last).artifact());
      return stored(
          guide,
          Growth.next(
              kinetics,
              guide.rates(),
              guide.symmetry(),
              set,
              guide.occupation(solution.apply(context)),
              (int) Round.aim(number, firstStates, set.shapes().count()),
              context));
    };
  }

  static Stored stored(Guide guide, GrownSet set) {
    Kinetics kinetics = guide.kinetics();
    return Round.storing(
        new StateSpace(
            kinetics.surface(),
            kinetics.moves().kind(),
            new GrownShapes(set.shapes()),
            set.graph(),
            Optional.of(guide.symmetry())),
        set);
  }
}
