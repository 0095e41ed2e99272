package org.skerry.islands.exact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.skerry.api.Artifact;
import org.skerry.api.Changes;
import org.skerry.api.Column;
import org.skerry.api.Context;
import org.skerry.api.Input;
import org.skerry.api.Internal;
import org.skerry.api.Output;
import org.skerry.api.Parameter;
import org.skerry.api.Point;
import org.skerry.api.Stage;
import org.skerry.islands.surface.SiteSet;
import org.skerry.markov.Bounded;

/**
 * Adds to a stage's errors what the shapes that a grown set leaves out may change. On the whole
 * chain it does nothing. See docs/methods.md, "The error of a truncated chain".
 */
@Internal
public final class Truncation {
  /**
   * A count of 1 in the cost of the states, or of a later stage, says that they are a grown set.
   */
  public static final String COUNT = "truncated";

  /** Where it is set, the states are the set of an earlier round. */
  public static final Parameter<Long> COARSER =
      Parameter.betweenTasks("coarser", "1 for the set that the final one is compared with");

  /** Where it is set, the states also hold these drawings, which have spaces between them. */
  public static final Parameter<String> HOLDING =
      Parameter.textBetweenTasks("holding", "shapes that a grown set must hold");

  /** The link from the final states to that round. */
  public static final String COARSER_LINK = "coarser";

  private static final Parameter<Long> LEFT_OUT =
      Parameter.betweenTasks("truncation_left_out", "1 for errors that hold on the set itself");

  private final Optional<Input<States>> states;
  private final Optional<Input<Artifact>> coarser;

  private Truncation(Optional<Input<States>> states, Optional<Input<Artifact>> coarser) {
    this.states = states;
    this.coarser = coarser;
  }

  /** For {@code transport}, whose errors the growth has followed from round to round. */
  public static Truncation ofTransport(Point point, Input<States> states) {
    return new Truncation(grownStates(point, states), Optional.empty());
  }

  /**
   * For any other stage, which is computed on the coarser set too.
   *
   * @param chain an input that the stage works on; a chain from a file has no states
   */
  public static Truncation of(Point point, Stage<?> stage, Input<?> chain) {
    Optional<Input<States>> states = grownStates(point, chain);
    var asStored =
        new Stage<Artifact>(stage.name(), "", stage.columns(), (it, out) -> {}, it -> it, false);
    return new Truncation(
        states, states.map(it -> point.input(asStored, Changes.none().with(COARSER, 1L))));
  }

  private static Optional<Input<States>> grownStates(Point point, Input<?> chain) {
    return chain.cost().count(COUNT) > 0 && point.find(LEFT_OUT).isEmpty()
        ? Optional.of(point.input(States.STAGE))
        : Optional.empty();
  }

  /** Leads to inputs like this one on states that hold some shapes, which a grown set may lack. */
  public static Changes holding(List<SiteSet> shapes, Point point, Input<?> chain) {
    String drawings =
        shapes.stream()
            .map(shape -> shape.toString().replace('\n', '/'))
            .collect(Collectors.joining(" "));
    boolean grown = chain.cost().count(COUNT) > 0 || point.find(COARSER).isPresent();
    return grown && !shapes.isEmpty() ? Changes.none().with(HOLDING, drawings) : Changes.none();
  }

  /** Asks for results like this one that are to be subtracted, so that their truncation cancels. */
  public static Changes leavingItOut(Input<?> result) {
    return result.cost().count(COUNT) > 0 ? Changes.none().with(LEFT_OUT, 1L) : Changes.none();
  }

  /** Where the states hold the truncation error of a column of {@code transport}. */
  public static Column errorOf(Column observable) {
    return Column.of(
        observable.name() + "_truncation",
        observable.unit(),
        "estimated change of " + observable.name() + " if no shape were left out");
  }

  /** The values of {@code transport}, with their errors widened. */
  public Map<Column, Bounded> widen(Map<Column, Bounded> values, Context context) {
    Optional<Artifact> stored = states.map(context::get).flatMap(States::stored);
    return values.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                it ->
                    stored
                        .map(errors -> errors.number(errorOf(it.getKey()).name()))
                        .map(it.getValue()::widened)
                        .orElse(it.getValue())));
  }

  /** What writes the same result with its errors widened. */
  public Consumer<Output> widen(Consumer<Output> result, Context context) {
    if (states.isEmpty() || coarser.isEmpty()) {
      return result;
    }
    Omitted omitted = Omitted.read(context.get(states.get()).stored().orElseThrow());
    if (omitted.flux() == 0) {
      return result;
    }
    var widened = new WidenedOutput(context.get(coarser.get()), omitted);
    result.accept(widened);
    widened.warning().ifPresent(context::warn);
    return widened::writeTo;
  }
}
