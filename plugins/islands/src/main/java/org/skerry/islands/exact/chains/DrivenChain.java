package org.skerry.islands.exact.chains;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.islands.Angle;
import org.skerry.islands.moves.MoveCatalogue;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.rates.MoveRates;
import org.skerry.islands.surface.PointGroup;
import org.skerry.islands.surface.PointOperation;
import org.skerry.islands.surface.Site;
import org.skerry.islands.waveform.Symmetry;
import org.skerry.islands.waveform.Waveform;
import org.skerry.markov.DoubleDouble;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;

/**
 * Gives the moves of an island their rates and steps under a waveform. For a constant field or a
 * period of zero the states are the shapes, and otherwise those of a {@link PhaseGraph}.
 */
@Internal
public final class DrivenChain {
  private static final PointOperation HALF_TURN =
      new PointOperation(new Site(-1, 0), new Site(0, -1), 180);

  /** Relative to the fastest rate. */
  private static final double NEGLIGIBLE_SPEED = 0x1p-60;

  private final MoveCatalogue moves;
  private final Waveform waveform;
  private final List<MoveRates> rates;
  private final Symmetry symmetry;
  private final Angle direction;
  private final PhaseGraph layout;

  /** Takes the rates of each phase. */
  public DrivenChain(
      MoveCatalogue moves,
      Waveform waveform,
      List<MoveRates> rates,
      Symmetry symmetry,
      Angle direction) {
    this.moves = moves;
    this.waveform = waveform;
    this.rates = rates;
    this.symmetry = symmetry;
    this.direction = direction;
    layout = new PhaseGraph(moves, waveform.isAveraged() ? 1 : waveform.phases());
  }

  public static DrivenChain of(Kinetics kinetics, Waveform waveform, Angle direction) {
    return new DrivenChain(
        kinetics.moves(),
        waveform,
        waveform.rates(kinetics),
        new Symmetry(kinetics, waveform),
        direction);
  }

  public PhaseGraph layout() {
    return layout;
  }

  /** The rate of each class of the {@link #layout}. */
  public double[] rates() {
    return IntStream.range(0, layout.classes()).mapToDouble(it -> rate(it).high()).toArray();
  }

  /** The step of each class along the direction, summed over the atoms that move. */
  public double[] steps() {
    return displacement(1, direction).steps();
  }

  /** The word of the mirror whose images the solvers may lump; empty if there is none. */
  public List<Integer> mirror() {
    return mirror(moves.symmetry());
  }

  private List<Integer> mirror(PointGroup group) {
    Optional<PointOperation> plain =
        waveform.isAveraged()
            ? symmetry.mirrorOfTheMeanIn(direction)
            : symmetry.mirrorIn(direction);
    Predicate<PointOperation> known = group.operations()::contains;
    return plain
        .filter(known)
        .map(group::word)
        .or(
            () ->
                symmetry
                    .phaseSwappingMirrorIn(direction)
                    .filter(known)
                    .map(it -> layout.phaseSwapping(group.word(it))))
        .orElse(List.of());
  }

  /** The chain on a graph of the {@link #layout}, for an island of a size. */
  public Generator on(Graph graph, int size) {
    return on(graph, size, moves.symmetry());
  }

  /** The same where the graph's symmetries generate only a group that holds those of the drive. */
  public Generator on(Graph graph, int size, PointGroup group) {
    List<DoubleDouble> all = IntStream.range(0, layout.classes()).mapToObj(this::rate).toList();
    return new Generator(
        graph,
        all.stream().mapToDouble(DoubleDouble::high).toArray(),
        all.stream().mapToDouble(DoubleDouble::low).toArray(),
        displacement(size, direction),
        displacement(size, direction.plus(90)),
        mirror(group),
        speedScale(all, size),
        IntStream.range(0, all.size()).mapToDouble(this::restingRate).toArray());
  }

  /**
   * The mean of two opposite fields speeds up a move and its reverse alike. With detailed balance
   * there is then no drift, even on a surface whose symmetry allows one. The error of such a
   * velocity is judged against the speed that the slowest move would give.
   */
  private double speedScale(List<DoubleDouble> all, int size) {
    if (!symmetry.forbidsDriftAlong(direction) && symmetry.forbidsDriftAtTheLimits(direction)) {
      // Only the order of the phases allows a drift, and an island of one or two sites ignores it.
      return NEGLIGIBLE_SPEED * Arrays.stream(rates.get(0).rounded()).max().orElseThrow();
    }
    boolean even =
        waveform.isAveraged()
            && new Symmetry(List.of(HALF_TURN), waveform).forbidsDriftAlong(direction);
    return even && !symmetry.forbidsDriftAlong(direction)
        ? all.stream().mapToDouble(DoubleDouble::high).filter(it -> it > 0).min().orElse(0) / size
        : 0;
  }

  private DoubleDouble rate(int chainClass) {
    int phase = layout.phaseOfClass(chainClass);
    if (layout.isSwitch(chainClass)) {
      return layout.isNeverTaken(chainClass) ? DoubleDouble.ZERO : switchingRate(phase);
    }
    return layout.phases() == waveform.phases()
        ? rates.get(phase).of(layout.moveClassOf(chainClass))
        : meanRate(chainClass);
  }

  private DoubleDouble switchingRate(int phase) {
    return DoubleDouble.ONE.over(waveform.preciseStay(phase));
  }

  private DoubleDouble meanRate(int moveClass) {
    return IntStream.range(0, waveform.phases())
        .mapToObj(
            phase ->
                rates.get(phase).of(moveClass).times(DoubleDouble.of(waveform.shares().get(phase))))
        .reduce(DoubleDouble::plus)
        .orElseThrow();
  }

  /** Switching both ways at the same rate gives each phase its share, in detailed balance. */
  private double restingRate(int chainClass) {
    return layout.isSwitch(chainClass)
        ? switchingRate(layout.phaseOfClass(chainClass)).high()
        : rates.get(0).resting(layout.moveClassOf(chainClass)).high();
  }

  private Generator.Displacement displacement(int size, Angle axis) {
    return new Generator.Displacement(
        layout.inEachPhase(new ProjectedSteps(moves, size, axis).rounded()),
        symmetry.forbidsDriftAlong(axis));
  }
}
