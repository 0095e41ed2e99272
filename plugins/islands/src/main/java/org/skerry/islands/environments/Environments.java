package org.skerry.islands.environments;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skerry.api.Changes;
import org.skerry.api.Column;
import org.skerry.api.Context;
import org.skerry.api.Dataset;
import org.skerry.api.Input;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Output;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Range;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.Drive;
import org.skerry.islands.Island;
import org.skerry.islands.RateLaw;
import org.skerry.islands.environments.EnvironmentTable.Line;
import org.skerry.islands.exact.States;
import org.skerry.islands.exact.Truncation;
import org.skerry.islands.exact.states.StateSpace;
import org.skerry.islands.exact.transport.Averaging;
import org.skerry.islands.exact.transport.DiffusionFlows;
import org.skerry.islands.exact.transport.LongTimeAverages;
import org.skerry.islands.moves.BondCatalogue;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.rates.Catalogues;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.rates.MoveRates;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.Bounded;

/** The {@code environments} stage: how much v and D depend on the barrier of each environment. */
final class Environments implements Plugin<Environments.Listing> {
  private static final Column COUNT =
      Column.of("environments", "", "number of distinct environments of the island's moves");
  private static final Column LEFT_OF_VELOCITY = leftToOtherwise("velocity", "v");
  private static final Column LEFT_OF_DIFFUSION = leftToOtherwise("diffusion", "D");

  static final Dataset TABLE = new Dataset("csv", "", "the environments, as a file of rules");
  static final Dataset SLABS =
      new Dataset("xyz", "", "the start and the end of each move on a slab");

  /** It is written for people and their programs; no stage reads it. */
  interface Listing {
    void write(Output out);
  }

  static final Stage<Listing> STAGE =
      Stage.of(
          "environments",
          "which barrier to compute next",
          List.of(
              COUNT,
              LEFT_OF_VELOCITY,
              LEFT_OF_VELOCITY.errorBound(),
              LEFT_OF_DIFFUSION,
              LEFT_OF_DIFFUSION.errorBound()),
          Listing::write,
          artifact -> out -> {});

  private static final Parameter<String> ELEMENT =
      Parameter.text("element", "chemical symbol of the slab's atoms").byDefault("Cu");
  private static final Parameter<Long> LAYERS =
      Parameter.integer(
              "layers", "layers of the slab below the island", Range.atLeast(1).atMost(20))
          .byDefault(3L);

  private static final double ANGSTROMS_PER_NM = 10;
  private static final double DOUBTFUL = 1e-3;

  /** The text of some hundred slabs. */
  private static final double BYTES_OF_TEXT = 1e7;

  private static Column leftToOtherwise(String name, String symbol) {
    return Column.of(
        "otherwise_share_" + name,
        "",
        "share of the absolute sensitivities of " + symbol + " that moves without a rule have");
  }

  @Override
  public Stage<Listing> stage() {
    return STAGE;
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
    return Stream.concat(Drive.parameters().stream(), Stream.of(Island.LATTICE_CONSTANT))
        .distinct()
        .toList();
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(ELEMENT, LAYERS);
  }

  @Override
  public Task<Listing> plan(Point point) {
    Waveform waveform = Waveform.at(point);
    // The paper's catalogue tells moves apart only by their bonds.
    MoveCatalogue own = Catalogues.at(point);
    boolean coarse = own instanceof BondCatalogue;
    Kinetics kinetics =
        Kinetics.of(
            coarse ? Catalogues.general(own.model()) : own,
            point.get(RateLaw.ROLE),
            point.get(Island.TEMPERATURE));
    Changes changes = coarse ? Changes.none().with(Catalogues.GENERAL_MOVES, true) : Changes.none();
    Function<Context, LongTimeAverages> solution = Averaging.plan(point, changes, kinetics);
    Input<States> states = point.input(States.STAGE, changes);
    Function<Context, DiffusionFlows> spreading =
        DiffusionFlows.plan(point, changes, kinetics.moves(), STAGE.name());
    List<MoveRates> rates = waveform.rates(kinetics);
    Slab slab = slab(point, own);
    Truncation truncation = Truncation.of(point, STAGE, states);
    point.expect(DiffusionFlows.cost(states.cost(), waveform.phases(), BYTES_OF_TEXT));
    return context -> {
      StateSpace space = context.get(states).space();
      List<MoveEnvironment> environments = MoveEnvironment.among(space.classesInUse(), kinetics);
      var influence = new Influence(environments, kinetics.moves().classes());
      influence.addDrift(space.graph(), solution.apply(context), rates);
      influence.addDiffusion(spreading.apply(context));
      var table = new EnvironmentTable(kinetics, influence.lines(environments));
      warnIfDoubtful(table, context);
      return truncation.widen(out -> write(table, slab, out), context)::accept;
    };
  }

  private static Slab slab(Point point, MoveCatalogue moves) {
    String element = point.get(ELEMENT);
    if (!element.matches("[A-Z][a-z]?")) {
      throw new InvalidValueException(
          ELEMENT, "'" + element + "' is no chemical symbol", "write one such as Cu or Ag");
    }
    Optional<Double> nm = point.find(Island.LATTICE_CONSTANT);
    return new Slab(
        moves.surface(),
        moves.kind(),
        Math.toIntExact(point.get(LAYERS)),
        element,
        nm.map(it -> it * ANGSTROMS_PER_NM).orElse(1.0),
        nm.isPresent() ? "angstrom" : "lattice_constant");
  }

  private static void warnIfDoubtful(EnvironmentTable table, Context context) {
    if (table.lines().stream()
        .flatMap(it -> Stream.concat(it.velocity().stream(), it.diffusion().stream()))
        .map(Bounded::error)
        .anyMatch(error -> error > DOUBTFUL)) {
      context.warn(
          "the sensitivity of an environment is less certain than 0.001; lower the tolerance of steady-state");
    }
  }

  private static void write(EnvironmentTable table, Slab slab, Output out) {
    out.put(COUNT, table.lines().size());
    table.leftToOtherwise(Line::velocity).ifPresent(it -> it.write(out, LEFT_OF_VELOCITY));
    table.leftToOtherwise(Line::diffusion).ifPresent(it -> it.write(out, LEFT_OF_DIFFUSION));
    out.put(TABLE, table.csv());
    var xyz = new StringBuilder();
    for (int k = 0; k < table.lines().size(); k++) {
      int number = k + 1;
      table.lines().get(k).environment().drawing().ifPresent(it -> slab.append(number, it, xyz));
    }
    out.put(SLABS, xyz.toString());
  }
}
