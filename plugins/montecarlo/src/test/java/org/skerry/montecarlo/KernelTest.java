package org.skerry.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skerry.islands.Model.FULL;
import static org.skerry.islands.Model.REDUCED;
import static org.skerry.islands.Model.VACANCIES;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.Model;
import org.skerry.islands.MoveClass;
import org.skerry.montecarlo.NaiveSampler.Move;

class KernelTest {
  private static final String RING = "######/#....#/#....#/#....#/######";
  private static final String NEARLY_A_RING = "###.##/#....#/#....#/#....#/######";
  private static final String ROD = "#".repeat(16);
  private static final String DIAMOND = "...#/..#.#/.#...#/#.....#/.#...#/..#.#/...#";
  private static final String CHESSBOARD = "#.#.#/.#.#./#.#.#/.#.#./#.#.#";

  static Stream<Arguments> shapes() {
    return Stream.of(
        Arguments.of(REDUCED, NEARLY_A_RING),
        Arguments.of(REDUCED, ROD),
        Arguments.of(VACANCIES, RING),
        Arguments.of(VACANCIES, ROD),
        Arguments.of(FULL, RING),
        Arguments.of(FULL, ROD),
        Arguments.of(FULL, DIAMOND),
        Arguments.of(FULL, CHESSBOARD));
  }

  /** At 20,000 K bonds hardly count, so the walk passes through the most ragged shapes. */
  @ParameterizedTest
  @MethodSource("shapes")
  void allowsJustTheMovesThatAGlobalSearchAllows(Model model, String drawing) {
    int size = (int) drawing.chars().filter(site -> site == '#').count();
    Conditions conditions = Laboratory.copper(model, size, 20_000, new Field(0.1, Angle.of(20)), 0);
    Dice dice = Dice.of(conditions);
    Cluster first = Start.parse(drawing, conditions).shape(dice, Workbench.plain());
    var lattice = new Lattice(first);
    var kernel = new Kernel(conditions, lattice);
    var survey = new Survey(conditions);
    long compared = 0;
    for (int walk = 0; compared < 300_000; walk++) {
      lattice.reset(first.turned(walk % Cluster.SYMMETRIES));
      kernel.restart();
      var naive = new NaiveSampler(model, lattice.cluster());
      for (int hop = 0; hop < 10 + 40 * (walk % 5); hop++) {
        List<Move> expected = naive.moves();
        if (!allowed(kernel, lattice).equals(expected)) {
          assertThat(allowed(kernel, lattice)).isEqualTo(expected);
        }
        compared += expected.size();
        if (hop % 8 == 0) {
          assertThat(survey.measure(lattice, new Measures()).firstBreakups)
              .isCloseTo(NaiveSampler.rate(naive.breakups(), conditions), within(1e-10));
        }
        int heading = hop(kernel, dice);
        naive.make(kernel.mover(), heading);
      }
    }
  }

  @Test
  void aRodLongerThanAnyWordTravelsWithoutLimit() {
    Conditions conditions = Laboratory.copper(FULL, 150, 900, 0.5);
    Dice dice = Dice.of(conditions);
    var lattice =
        new Lattice(Start.parse("#".repeat(150), conditions).shape(dice, Workbench.plain()));
    var kernel = new Kernel(conditions, lattice);
    long travelled = 0;
    for (int hop = 0; hop < 200_000; hop++) {
      travelled += MoveClass.dx(hop(kernel, dice));
    }
    assertThat(travelled / 150).isGreaterThan(500);
    assertThat(allowed(kernel, lattice))
        .isEqualTo(new NaiveSampler(FULL, lattice.cluster()).moves());
    assertThat(kernel.totalRate(0)).isEqualTo(new Kernel(conditions, lattice).totalRate(0));
  }

  @Test
  void aHopAllocatesNothing() {
    var walker = new NFoldWalker(Laboratory.copper(FULL, 20, 600, 0.06));
    var tally = new Tally();
    walker.advance(200_000, tally);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    walker.advance(200_000, tally);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
  }

  private static int hop(Kernel kernel, Dice dice) {
    int heading;
    do {
      assertThat(kernel.totalRate(0) > 0).isTrue();
      heading = kernel.attempt(0, dice.uniform());
    } while (heading == Kernel.REFUSED);
    return heading;
  }

  private static List<Move> allowed(Kernel kernel, Lattice lattice) {
    List<Move> moves = new ArrayList<>();
    for (int atom = 0; atom < lattice.size(); atom++) {
      for (int heading = 0; heading < MoveClass.HEADINGS; heading++) {
        if (kernel.allows(atom, heading)) {
          moves.add(new Move(atom, heading, Window.moveClass(lattice.window(atom), heading)));
        }
      }
    }
    return moves;
  }
}
