package org.skerry.islands.exact;

import java.util.List;
import java.util.Locale;
import org.skerry.api.Cost;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.Island;
import org.skerry.islands.Model;
import org.skerry.markov.Generator;

/** The {@code states} stage. */
final class Enumeration implements Plugin<States> {
  private static final String ADVICE =
      "for an island this large, use Monte Carlo: stages: [monte-carlo]";

  /** A packed shape, its first move and two mirror images. */
  private static final int BYTES_PER_STATE = 28;

  private static final int BYTES_PER_MOVE = 5;

  @Override
  public Stage<States> stage() {
    return States.STAGE;
  }

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String meaning() {
    return "lists all shapes by Redelmeier's method";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Model.PARAMETER, Island.SIZE);
  }

  @Override
  public Task<States> plan(Point point) {
    Model model = Model.at(point);
    long size = point.get(Island.SIZE);
    ChainSize chain = ChainSize.of(model, size);
    double bytes = BYTES_PER_STATE * chain.states() + BYTES_PER_MOVE * chain.moves();
    if (size > ChainSize.largestIsland(model)) {
      throw new InvalidValueException(Island.SIZE, tooLarge(model, size, chain, bytes), ADVICE);
    }
    // The index of the shapes and an eighth of the moves are held besides.
    point.expect(
        Cost.of(1.5 * bytes, bytes, 1e-7 * chain.moves())
            .counting(Generator.STATES, (long) chain.states())
            .counting(Generator.MOVES, (long) chain.moves())
            .advising(ADVICE));
    return context -> States.enumerate(model, (int) size, context);
  }

  private static String tooLarge(Model model, long size, ChainSize chain, double bytes) {
    String need =
        Double.isFinite(bytes)
            ? String.format(
                Locale.ROOT,
                "about %.1e shapes, which need %.1e bytes of memory",
                chain.states(),
                bytes)
            : "more shapes than any memory holds";
    return String.format(
        Locale.ROOT,
        "%d atoms have %s; the exact method ends at %d atoms in the %s model",
        size,
        need,
        ChainSize.largestIsland(model),
        model);
  }
}
