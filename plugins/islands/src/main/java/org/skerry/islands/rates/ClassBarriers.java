package org.skerry.islands.rates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skerry.api.InvalidValueException;
import org.skerry.islands.Barrier;
import org.skerry.islands.EnvironmentLaw;
import org.skerry.islands.Memo;
import org.skerry.islands.RateLaw;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.moves.MoveType;
import org.skerry.islands.moves.RuleCatalogue;
import org.skerry.islands.surface.PointOperation;
import org.skerry.islands.surface.Site;
import org.skerry.islands.surface.Surfaces;

/** The barrier that any kind of rate law gives each class of move. A sweep's points share it. */
final class ClassBarriers {
  /** {@link RateLaw#barrier} is promised no more. */
  private static final int MOST_BONDS = 3;

  private static final Memo<List<Object>, ClassBarriers> KNOWN = new Memo<>();

  private final MoveCatalogue moves;
  private final List<Optional<Barrier>> barriers;
  private final List<Rounded> distinct;
  private final List<Site> steps;
  private volatile @Nullable List<PointOperation> symmetry;

  /** A barrier in doubles, for checking the range of its rate. */
  record Rounded(double energy, double logOfPrefactor) {
    Rounded(Barrier barrier) {
      this(barrier.energy().doubleValue(), StrictMath.log(barrier.prefactor().doubleValue()));
    }
  }

  private ClassBarriers(MoveCatalogue moves, RateLaw law) {
    this.moves = moves;
    barriers = list(moves, law);
    distinct = stream().distinct().map(Rounded::new).toList();
    steps =
        IntStream.range(0, moves.classes())
            .filter(it -> barriers.get(it).isPresent())
            .mapToObj(moves::atomStep)
            .distinct()
            .toList();
  }

  /** Only a record is known to stay the same; and rules would take long to compare. */
  static ClassBarriers of(MoveCatalogue moves, RateLaw law) {
    return law instanceof Record && !(law instanceof RuleLaw)
        ? KNOWN.get(List.of(moves, law), key -> new ClassBarriers(moves, law))
        : new ClassBarriers(moves, law);
  }

  /** Empty where the law gives none. */
  Optional<Barrier> get(int moveClass) {
    return barriers.get(moveClass);
  }

  Stream<Barrier> stream() {
    return barriers.stream().flatMap(Optional::stream);
  }

  List<Rounded> distinct() {
    return distinct;
  }

  /** The atoms' steps in the moves that have a barrier, each once. */
  List<Site> steps() {
    return steps;
  }

  /** As {@link Kinetics#symmetry}. */
  List<PointOperation> symmetry() {
    List<PointOperation> known = symmetry;
    if (known == null) {
      known = moves.symmetry().operations().stream().filter(this::areKeptBy).toList();
      symmetry = known;
    }
    return known;
  }

  private boolean areKeptBy(PointOperation operation) {
    return IntStream.range(0, moves.classes())
        .allMatch(it -> get(it).equals(get(moves.image(it, operation))));
  }

  private static List<Optional<Barrier>> list(MoveCatalogue moves, RateLaw law) {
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
