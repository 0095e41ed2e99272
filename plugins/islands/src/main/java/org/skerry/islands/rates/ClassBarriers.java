package org.skerry.islands.rates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skerry.api.InvalidValueException;
import org.skerry.islands.Barrier;
import org.skerry.islands.EnvironmentLaw;
import org.skerry.islands.RateLaw;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.moves.MoveType;
import org.skerry.islands.moves.RuleCatalogue;
import org.skerry.islands.surface.Surfaces;

/** Asks any kind of rate law for the barrier of each class of move. */
final class ClassBarriers {
  /** {@link RateLaw#barrier} is promised no more. */
  private static final int MOST_BONDS = 3;

  private ClassBarriers() {}

  /** An entry is empty where the law gives none. */
  static List<Optional<Barrier>> of(MoveCatalogue moves, RateLaw law) {
    if (moves instanceof RuleCatalogue sorted) {
      return IntStream.range(0, moves.classes()).mapToObj(it -> of(sorted, it, law)).toList();
    }
    // Classes with the same bonds share one object, which makes them quick to compare.
    Map<List<Integer>, Optional<Barrier>> known = new HashMap<>();
    List<Optional<Barrier>> barriers = new ArrayList<>();
    for (int moveClass = 0; moveClass < moves.classes(); moveClass++) {
      MoveType type = moves.type(moveClass);
      List<Integer> bonds = List.of(type.bondsBefore(), type.bondsAfter(), type.bondsBroken());
      barriers.add(known.computeIfAbsent(bonds, it -> Optional.of(byBonds(moves, type, law))));
    }
    return barriers;
  }

  private static Optional<Barrier> of(RuleCatalogue moves, int moveClass, RateLaw law) {
    MoveType type = moves.type(moveClass);
    if (law instanceof RuleLaw rules) {
      return moves.rule(moveClass) == MoveCatalogue.NONE
          ? rules.otherwise().flatMap(otherwise -> of(moves, moveClass, otherwise))
          : Optional.of(rules.rules().get(moves.rule(moveClass)).barrier());
    }
    if (type.kind() != MoveType.Kind.HOP) {
      return Optional.empty();
    }
    return Optional.of(
        law instanceof EnvironmentLaw seeing
            ? seeing.barrier(new ClassHop(moves, moveClass))
            : byBonds(moves, type, law));
  }

  private static Barrier byBonds(MoveCatalogue moves, MoveType type, RateLaw law) {
    if (Math.max(type.bondsBefore(), type.bondsAfter()) > MOST_BONDS) {
      throw new InvalidValueException(
          Surfaces.NAME,
          "the rate law knows only up to 3 bonds, but on "
              + moves.surface()
              + " an atom hops with more",
          "use the rate plugin bond-counting or rules, or a plugin that is an EnvironmentLaw");
    }
    return Barrier.of(law.barrier(type.bondsBefore(), type.bondsBefore() - type.bondsBroken()));
  }
}
