package org.skerry.montecarlo;

import java.util.Locale;
import java.util.stream.IntStream;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;
import org.skerry.api.Workbench;
import org.skerry.islands.Drawing;

/** Where the shape of a new replica comes from. */
@FunctionalInterface
interface Start {
  Parameter<String> OPTION =
      Parameter.text(
              "start",
              "the first shape: equilibrium, compact, or a drawing such as '###/##.', top row first")
          .byDefault("equilibrium");

  Cluster shape(Dice dice, Workbench bench);

  /**
   * Reads the value of {@link #OPTION}.
   *
   * @throws InvalidValueException if it is no known word, nor a drawing of a state of the model
   */
  static Start parse(String text, Conditions conditions) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "equilibrium" -> (dice, bench) -> Equilibrium.sample(conditions, dice, bench);
      case "compact" -> (dice, bench) -> Cluster.compact(conditions.size());
      default -> {
        Cluster drawn = drawing(text, conditions);
        yield (dice, bench) -> drawn;
      }
    };
  }

  private static Cluster drawing(String text, Conditions conditions) {
    Cluster cluster = read(text);
    if (cluster.size() != conditions.size()) {
      throw new InvalidValueException(
          OPTION,
          "the drawing has " + cluster.size() + " atoms, but size is " + conditions.size(),
          "make the two agree; put the drawing in quotes, since # starts a comment");
    }
    if (!new Lattice(cluster).isStateOf(conditions.model())) {
      throw new InvalidValueException(
          OPTION,
          "the drawing is not a shape of the " + conditions.model() + " model",
          "join all atoms by edges; only full allows joins at corners, and reduced has no vacancy");
    }
    if (new Kernel(conditions, new Lattice(cluster)).isLocked()) {
      throw new InvalidValueException(
          OPTION,
          "no atom of the drawing can move in the " + conditions.model() + " model",
          "draw another shape, or take the full model");
    }
    return cluster;
  }

  private static Cluster read(String text) {
    try {
      return new Cluster(
          Drawing.read(text, OPTION).stream()
              .flatMapToInt(atom -> IntStream.of(atom.x(), atom.y()))
              .toArray());
    } catch (InvalidValueException fault) {
      throw new InvalidValueException(
          OPTION,
          "start is neither equilibrium, compact nor a drawing: " + fault.getMessage(),
          fault.cure());
    }
  }
}
