package org.skerry.markov.market;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.skerry.api.Cost;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Plugin;
import org.skerry.api.Point;
import org.skerry.api.Range;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.api.TaskFailure;
import org.skerry.api.Unit;
import org.skerry.api.UserFile;
import org.skerry.api.Workbench;
import org.skerry.markov.Generator;

/** The {@code generator} stage for any continuous-time chain, given as a rate matrix. */
final class MarketGenerator implements Plugin<Generator> {
  static final Parameter<UserFile> FILE =
      Parameter.file("file", "the rate matrix, in Matrix Market format");
  static final Parameter<String> ORIENTATION =
      Parameter.choice(
              "orientation",
              "whether the rows or the columns are the states that moves leave",
              Arrays.stream(Orientation.values()).map(Orientation::toString).toList())
          .byDefault(Orientation.AUTO.toString());
  static final Parameter<UserFile> DISPLACEMENTS =
      Parameter.file("displacements", "a matrix of how far each move goes, for v and D");
  static final Parameter<Double> SPEED_SCALE =
      Parameter.number(
              "speed_scale",
              "the error of the velocity is judged against this where the velocity is smaller",
              Unit.NONE,
              Range.atLeast(0))
          .byDefault(0.0);

  /** A matrix up to this size is read while planning, so that a fault stops the run at once. */
  private static final int SMALL = 100_000;

  private static final double BYTES_PER_MOVE = 40;

  @Override
  public Stage<Generator> stage() {
    return Generator.STAGE;
  }

  @Override
  public String name() {
    return "matrix-market";
  }

  @Override
  public String meaning() {
    return "any continuous-time chain, from a rate matrix in a file";
  }

  @Override
  public List<Parameter<?>> options() {
    return List.of(FILE, ORIENTATION, DISPLACEMENTS, SPEED_SCALE);
  }

  /** All that defines the chain. */
  record Source(
      UserFile file, Orientation orientation, Optional<UserFile> displacements, double speedScale) {

    Generator read(Workbench bench) {
      Entries rates = MarketFile.read(file, bench);
      Optional<Entries> steps = displacements.map(given -> MarketFile.read(given, bench));
      if (orientation.of(rates) == Orientation.COLUMNS) {
        rates.transpose();
        steps.ifPresent(Entries::transpose);
      }
      MatrixChain chain = new MatrixChain(rates);
      return chain.generator(steps.map(chain::displacement).orElseGet(chain::nowhere), speedScale);
    }
  }

  @Override
  public Task<Generator> plan(Point point) {
    Source source =
        new Source(
            point.get(FILE),
            Orientation.valueOf(point.get(ORIENTATION).toUpperCase(Locale.ROOT)),
            point.find(DISPLACEMENTS),
            point.get(SPEED_SCALE));
    MarketFile.Size size = check(source);
    long moves = 2 * size.entries();
    double bytes = BYTES_PER_MOVE * moves + Integer.BYTES * (double) size.order();
    point.expect(
        Cost.of(3 * bytes, bytes, 1e-6 * moves)
            .counting(Generator.STATES, size.order())
            .counting(Generator.MOVES, moves));
    return context -> {
      try {
        return source.read(context);
      } catch (MatrixFault fault) {
        throw new TaskFailure(fault.getMessage() + "; " + fault.cure(), fault);
      }
    };
  }

  private static MarketFile.Size check(Source source) {
    try {
      MarketFile.Size size = MarketFile.sizeOf(source.file);
      if (size.order() <= SMALL && size.entries() <= SMALL) {
        source.read(Workbench.plain());
      }
      return size;
    } catch (MatrixFault fault) {
      throw new InvalidValueException(FILE, String.valueOf(fault.getMessage()), fault.cure());
    }
  }
}
