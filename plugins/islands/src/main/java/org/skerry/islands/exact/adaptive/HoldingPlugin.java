package org.skerry.islands.exact.adaptive;

import java.util.List;
import java.util.stream.Stream;
import org.skerry.api.Changes;
import org.skerry.api.Input;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.Island;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.Truncation;
import org.skerry.islands.exact.growth.GrownSet;
import org.skerry.islands.exact.growth.Growth;
import org.skerry.islands.exact.states.GrownShapes;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.exact.transport.Averaging;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.surface.SiteSet;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Generator;

/** Grows a set further, around the start or the goal that a stage has drawn and the set lacks. */
final class HoldingPlugin implements Plugin<Stored> {
  static final Stage<Stored> STAGE =
      Stage.internal(
          "states-holding", "a grown set with some drawn shapes", Stored::write, Stored::read);

  /**
   * By how many times their shapes the final set and the coarser one grow. These are far apart, so
   * that the difference of the two also shows what is missing around the drawings.
   */
  private static final double FINAL_GROWTH = 2;

  private static final double COARSER_GROWTH = 1.25;

  @Override
  public Stage<Stored> stage() {
    return STAGE;
  }

  @Override
  public String name() {
    return "invasion";
  }

  @Override
  public String meaning() {
    return "follows the island from each drawing until it is in the set";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Averaging.PARAMETERS;
  }

  @Override
  public Task<Stored> plan(Point point) {
    var guide = new Guide(Kinetics.at(point), Waveform.at(point));
    List<SiteSet> shapes =
        Stream.of(point.get(Truncation.HOLDING).split(" ", -1)).map(SiteSet::parse).toList();
    double growth = point.find(Truncation.COARSER).isPresent() ? COARSER_GROWTH : FINAL_GROWTH;
    Input<States> grown = point.input(States.STAGE, Changes.none().without(Truncation.HOLDING));
    point.expect(
        new SetCosts(guide, Math.toIntExact(point.get(Island.SIZE)))
            .ofRound(growth * (double) grown.cost().count(Generator.STATES)));
    return context -> {
      StateSpace space = context.get(grown).space();
      var set = new GrownSet(((GrownShapes) space.shapes()).boxes(), space.graph(), 0, 0);
      return RoundPlugin.stored(
          guide,
          Growth.around(
              guide.kinetics(),
              guide.rates(),
              guide.symmetry(),
              set,
              shapes,
              (int) (growth * set.shapes().count()),
              context));
    };
  }
}
