package org.skerry.islands.exact.growth;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.skerry.api.Internal;
import org.skerry.api.TaskFailure;
import org.skerry.api.Workbench;
import org.skerry.islands.exact.growth.ExitQueue.Exit;
import org.skerry.islands.exact.growth.Invasion.Ending;
import org.skerry.islands.rates.Kinetics;
import org.skerry.islands.surface.PointGroup;
import org.skerry.islands.surface.SiteSet;
import org.skerry.markov.Graph;

/**
 * One round of growth. The moves that leave the set are taken in the order of their flux, and each
 * brings in all the shapes by which the island would come back. A shape without its natural way out
 * would be a false trap. No step depends on threads, and the few random ones have a fixed seed.
 */
@Internal
public final class Growth {
  /** The search for traps may meet this share of the set's number of shapes, and so many more. */
  private static final double PROBING = 0.05;

  private static final int LEAST_PROBING = 5000;

  /** Drawing a trial shape costs as much as meeting so many. */
  private static final int PROBE_OVERHEAD = 4;

  /** A way that is cut short ends in a false trap, so a round may overshoot by so many shapes. */
  private static final int LEAST_ROOM = 100_000;

  private static final int BETWEEN_CHECKS = 1 << 14;

  private final Kinetics kinetics;
  private final ShapeSet set;
  private final List<PhaseRates> phases;
  private final Workbench bench;
  private final MoveForms forms;
  private final Invasion invasion;
  private final ExitQueue exits = new ExitQueue();
  private final Bitboard shape = new Bitboard();
  private final Bitboard result = new Bitboard();

  /** By operation and phase, the phase that has the image of its rates, or −1. */
  private final int[][] phaseImages;

  /** At K·s + k: shape s has its way out in phase k of K. */
  private final BitSet drained = new BitSet();

  private double longestDetour;

  /** The probability of a shape and a phase. */
  @FunctionalInterface
  public interface Occupation {
    double of(int shape, int phase);
  }

  Growth(Kinetics kinetics, List<double[]> rates, ShapeSet set, Workbench bench) {
    this.kinetics = kinetics;
    this.set = set;
    this.bench = bench;
    phases = rates.stream().map(it -> new PhaseRates(kinetics.moves(), it)).toList();
    forms = new MoveForms(kinetics.moves());
    invasion = new Invasion(forms, bench);
    phaseImages =
        set.operations.stream()
            .map(
                operation ->
                    phases.stream().mapToInt(it -> indexOf(other -> it.mapsTo(other, operation))))
            .map(IntStream::toArray)
            .toArray(int[][]::new);
    drained.set(0, Math.multiplyExact(set.count(), phases.size()));
  }

  private int indexOf(Predicate<PhaseRates> wanted) {
    return IntStream.range(0, phases.size())
        .filter(it -> wanted.test(phases.get(it)))
        .findFirst()
        .orElse(-1);
  }

  /**
   * The next set.
   *
   * @param rates by phase and class
   * @param group the operations under which the set is closed
   * @param occupation in the steady state of the last one
   * @param wanted the number of shapes to reach
   */
  public static GrownSet next(
      Kinetics kinetics,
      List<double[]> rates,
      PointGroup group,
      GrownSet last,
      Occupation occupation,
      int wanted,
      Workbench bench) {
    var growth =
        new Growth(kinetics, rates, new ShapeSet(group, last.shapes(), last.graph()), bench);
    growth.longestDetour = last.longestDetour();
    growth.queueExits(occupation);
    double exitFlux = growth.takeExits(wanted);
    if (exitFlux > 0) {
      growth.probe(last.shapes().sites(0).size());
    }
    return growth.finish(last.graph(), exitFlux);
  }

  /**
   * A set with some more shapes, their ways into it, and the likeliest detours from those ways.
   *
   * @param wanted the number of shapes to reach, if the set lacks any of those
   */
  public static GrownSet around(
      Kinetics kinetics,
      List<double[]> rates,
      PointGroup group,
      GrownSet last,
      List<SiteSet> shapes,
      int wanted,
      Workbench bench) {
    var growth =
        new Growth(kinetics, rates, new ShapeSet(group, last.shapes(), last.graph()), bench);
    growth.longestDetour = last.longestDetour();
    int known = growth.set.count();
    int limit = wanted + LEAST_ROOM;
    for (SiteSet drawn : shapes) {
      Bitboard start = Bitboard.of(drawn);
      if (growth.set.table.find(start) == ShapeTable.ABSENT) {
        growth.include(
            start, 0, 0, growth.backInTheSet(0, Double.NEGATIVE_INFINITY, growth.room(limit)));
      }
    }
    growth.drainAll(known, 0, limit);
    var unusedFlux = growth.takeExits(wanted);
    GrownSet grown = growth.finish(last.graph(), last.exitFlux());
    if (grown.graph().reachedFrom(0).cardinality() < grown.graph().states()) {
      throw new TaskFailure(
          "no way was found from a drawn shape to the adaptive states; use all states, or Monte Carlo");
    }
    return grown;
  }

  /** Where the way from a shape ends. Nothing is added. */
  Bitboard endOfWay(Bitboard start, int phase, Ending ending) {
    invasion.run(start, phases.get(phase), ending, Invasion.Visitor.NONE);
    return invasion.lastMember();
  }

  private void queueExits(Occupation occupation) {
    CandidateMoves moves = invasion.moves;
    for (int number = 0; number < set.count(); number++) {
      if (number % BETWEEN_CHECKS == 0) {
        bench.checkCancelled();
      }
      moves.clear();
      for (int phase = 0; phase < phases.size(); phase++) {
        if (!repeatsAnImage(number, phase, occupation)) {
          if (moves.count() == 0) {
            set.table.shapes.load(number, shape);
            moves.append(shape);
          }
          queue(number, phase, StrictMath.log(occupation.of(number, phase)), 0, moves.count());
        }
      }
    }
  }

  /** Whether an earlier shape has the images of this one's exits, with no less flux. */
  private boolean repeatsAnImage(int number, int phase, Occupation occupation) {
    for (int operation = 1; operation < phaseImages.length; operation++) {
      int image = set.image(number, operation);
      int itsPhase = phaseImages[operation][phase];
      if (image < number
          && itsPhase >= 0
          && 2 * occupation.of(image, itsPhase) >= occupation.of(number, phase)) {
        return true;
      }
    }
    return false;
  }

  private void queue(int number, int phase, double weight, int firstMove, int endOfMoves) {
    CandidateMoves moves = invasion.moves;
    double[] logRate = phases.get(phase).logRate;
    for (int index = firstMove; index < endOfMoves; index++) {
      int moveClass = moves.classOf(index);
      if (logRate[moveClass] > Double.NEGATIVE_INFINITY) {
        exits.add(number, phase, moves.move(index), moveClass, weight + logRate[moveClass]);
      }
    }
  }

  /** Returns the flux of the exits that are left. */
  private double takeExits(int wanted) {
    int before = set.count();
    for (long taken = 0; !exits.isEmpty(); taken++) {
      if (taken % BETWEEN_CHECKS == 0) {
        bench.checkCancelled();
        bench.progress(Math.min(1, (double) (set.count() - before) / (wanted - before)));
      }
      Exit exit = exits.remove();
      if (!leaves(exit)) {
        continue;
      }
      if (set.count() >= wanted) {
        double total = StrictMath.exp(exit.flux()) + exits.totalFlux(this::leaves);
        return Math.max(Double.MIN_NORMAL, set.operations.size() * total);
      }
      int known = set.count();
      double back = phases.get(exit.phase()).logRate[forms.catalogue.reverse(exit.moveClass())];
      int limit = wanted + Math.max(wanted / 4, LEAST_ROOM);
      include(result, exit.phase(), exit.flux(), backInTheSet(exit.phase(), back, room(limit)));
      drainAll(known, exit.flux(), limit);
    }
    return 0;
  }

  /** Whether a move ends in a state outside the set, which is then {@link #result}. */
  private boolean leaves(Exit exit) {
    set.table.shapes.load(exit.shape(), shape);
    return invasion.moves.apply(shape, exit.move(), result)
        && set.table.find(result) == ShapeTable.ABSENT
        && invasion.moves.isState(result);
  }

  private int room(int mostShapes) {
    return (mostShapes - set.count()) / set.operations.size();
  }

  private Ending backInTheSet(int phase, double floor, int mostMembers) {
    return new Ending(
        floor,
        it -> {
          int number = set.table.find(it);
          return number != ShapeTable.ABSENT && drained.get(number * phases.size() + phase);
        },
        winding -> false,
        mostMembers);
  }

  /**
   * Adds the way from a shape, into which this logarithm of a flux goes, and returns its length.
   */
  int include(Bitboard start, int phase, double inflow, Ending ending) {
    double time =
        invasion.run(
            start,
            phases.get(phase),
            ending,
            (member, stay, firstMove, endOfMoves) -> {
              int number = set.include(member);
              drained.set(number * phases.size() + phase);
              for (int operation = 1; operation < phaseImages.length; operation++) {
                int itsPhase = phaseImages[operation][phase];
                if (itsPhase >= 0) {
                  drained.set(set.image(number, operation) * phases.size() + itsPhase);
                }
              }
              queue(number, phase, inflow + stay, firstMove, endOfMoves);
            });
    longestDetour = Math.max(longestDetour, time);
    return invasion.count();
  }

  /**
   * The field may change while the island has a new shape, so each needs a way out in every phase.
   */
  void drainAll(int firstNew, double inflow, int mostShapes) {
    int count = phases.size();
    for (int state = drained.nextClearBit(firstNew * count);
        state < set.count() * count;
        state = drained.nextClearBit(state)) {
      int phase = state % count;
      set.table.shapes.load(state / count, shape);
      include(
          shape,
          phase,
          inflow - 1,
          backInTheSet(phase, Double.NEGATIVE_INFINITY, room(mostShapes)));
    }
  }

  /** Lets the island find its way from unlikely shapes, and notes only how long it is held up. */
  private void probe(int size) {
    var trials = new TrialShapes(forms.catalogue, size, set.count());
    int budget = LEAST_PROBING + (int) (PROBING * set.count());
    for (int left = budget; left > 0; left -= PROBE_OVERHEAD) {
      Bitboard start = Bitboard.of(trials.next());
      if (invasion.moves.isState(start) && set.table.find(start) == ShapeTable.ABSENT) {
        int phase = trials.phase(phases.size());
        Ending ending = backInTheSet(phase, Double.NEGATIVE_INFINITY, budget / 4);
        double time = invasion.run(start, phases.get(phase), ending, Invasion.Visitor.NONE);
        longestDetour = Math.max(longestDetour, time);
        left -= invasion.count();
      }
    }
  }

  /** Takes the graph of the set's first shapes. */
  GrownSet finish(Graph old, double exitFlux) {
    var induced = new InducedGraph(forms, set, phases.get(0).rate);
    Graph graph = induced.extend(old, bench);
    kinetics.requireBarriers(induced.classesWithoutRate());
    return new GrownSet(set.table.shapes, graph, exitFlux, longestDetour);
  }
}
