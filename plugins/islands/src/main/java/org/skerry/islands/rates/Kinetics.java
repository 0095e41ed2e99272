package org.skerry.islands.rates;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.api.Point;
import org.skerry.api.TaskFailure;
import org.skerry.islands.Barrier;
import org.skerry.islands.Island;
import org.skerry.islands.Model;
import org.skerry.islands.PreciseField;
import org.skerry.islands.RateLaw;
import org.skerry.islands.Rates;
import org.skerry.islands.moves.BondCatalogue;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.moves.MoveType;
import org.skerry.islands.moves.RuleCatalogue;
import org.skerry.islands.moves.RulePattern;
import org.skerry.islands.surface.PointOperation;
import org.skerry.islands.surface.Surface;
import org.skerry.markov.TypedNumbers;

/** An island's moves with their barriers, at a temperature: all of its physics but the force. */
@Internal
public final class Kinetics {
  /** All that {@link #at} may read, besides the rate law. */
  public static final List<Parameter<?>> PARAMETERS =
      Stream.concat(Catalogues.PARAMETERS.stream(), Stream.of(Island.TEMPERATURE)).toList();

  private static final BigDecimal BOLTZMANN = TypedNumbers.shortest(Rates.BOLTZMANN);

  private final MoveCatalogue moves;
  private final List<Rule> rules;
  private final String patterns;
  private final ClassBarriers barriers;
  private final double temperature;
  private final boolean drawsCornerJumps;

  private Kinetics(MoveCatalogue moves, RateLaw law, double temperature) {
    this.moves = moves;
    this.temperature = temperature;
    drawsCornerJumps =
        moves instanceof RuleCatalogue
            && !(law instanceof RuleLaw)
            && moves.geometries().size() > moves.surface().nearest().size();
    RateLaw whole = drawsCornerJumps ? CornerJumps.before(law) : law;
    rules = whole instanceof RuleLaw it ? it.rules() : List.of();
    patterns = law instanceof RuleLaw it ? it.patterns() : "";
    barriers = ClassBarriers.of(moves, whole);
  }

  public static Kinetics at(Point point) {
    return of(Catalogues.at(point), point.get(RateLaw.ROLE), point.get(Island.TEMPERATURE));
  }

  /** The paper's moves, with the barriers of a law, at a temperature in K. */
  public static Kinetics of(Model model, RateLaw law, double temperature) {
    return of(new BondCatalogue(model), law, temperature);
  }

  /** Any moves. If the law has rules, the catalogue must be that of their patterns. */
  public static Kinetics of(MoveCatalogue moves, RateLaw law, double temperature) {
    return new Kinetics(moves, law, temperature);
  }

  public MoveCatalogue moves() {
    return moves;
  }

  public Surface surface() {
    return moves.surface();
  }

  /** In K. */
  public double temperature() {
    return temperature;
  }

  /** An energy in eV, over kT. */
  public BigDecimal inKT(BigDecimal energy) {
    return energy.divide(BOLTZMANN.multiply(TypedNumbers.shortest(temperature)), MoveRates.DIGITS);
  }

  /** Empty for a spare class, and where the rules have a gap. */
  public Optional<Barrier> barrier(int moveClass) {
    return barriers.get(moveClass);
  }

  /** The user's rules in their order; none under another law. */
  public List<Rule> rules() {
    return rules;
  }

  /** The drawings that the user gave, as one text; empty if there are none. */
  public String patterns() {
    return patterns;
  }

  /** The rule that gives a class its barrier, if one does. */
  public Optional<Rule> rule(int moveClass) {
    return moves instanceof RuleCatalogue it && it.rule(moveClass) != MoveCatalogue.NONE
        ? Optional.of(rules.get(it.rule(moveClass)))
        : Optional.empty();
  }

  /** As the catalogue's, but it knows the paper's corner jumps also where they are drawn. */
  public MoveType type(int moveClass) {
    return drawsCornerJumps
            && moves instanceof RuleCatalogue it
            && it.rule(moveClass) != MoveCatalogue.NONE
        ? CornerJumps.type(it.rule(moveClass), it.rule(it.reverse(moveClass)))
        : moves.type(moveClass);
  }

  /** Whether some class of move has no barrier. The island need not make such a move. */
  public boolean hasGaps() {
    return IntStream.range(0, moves.classes())
        .filter(it -> it != moves.spareClass() && it != moves.reverse(moves.spareClass()))
        .anyMatch(it -> barrier(it).isEmpty());
  }

  /**
   * Makes sure that moves which an island does make have barriers.
   *
   * @throws TaskFailure that shows the drawings which the rules lack
   */
  public void requireBarriers(IntStream moveClasses) {
    Optional<String> gaps = RuleGaps.among(moveClasses, this);
    if (gaps.isPresent()) {
      throw new TaskFailure(gaps.get());
    }
  }

  /** The lowest that the law can give, in eV. A glide counts at every size. */
  public BigDecimal lowestBarrier() {
    Stream<Barrier> glides =
        rules.stream().filter(it -> it.pattern() instanceof RulePattern.Glide).map(Rule::barrier);
    return Stream.concat(barriers.stream(), glides)
        .map(Barrier::energy)
        .min(Comparator.naturalOrder())
        .orElse(BigDecimal.ZERO);
  }

  /**
   * The rates in a field.
   *
   * @throws org.skerry.api.InvalidValueException if one of them would overflow or vanish
   */
  public MoveRates ratesIn(PreciseField field) {
    return new MoveRates(this, field);
  }

  /** The operations that map every move to one with the same barrier, the identity first. */
  public List<PointOperation> symmetry() {
    return barriers.symmetry();
  }

  ClassBarriers barriers() {
    return barriers;
  }
}
