package org.skerry.montecarlo.square;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.api.Workbench;
import org.skerry.islands.Angle;
import org.skerry.islands.Field;
import org.skerry.islands.Model;
import org.skerry.islands.MoveClass;
import org.skerry.islands.surface.Site;
import org.skerry.montecarlo.InMemoryRun;
import org.skerry.montecarlo.process.Conditions;
import org.skerry.montecarlo.process.Configuration;
import org.skerry.montecarlo.process.RandomStream;
import org.skerry.montecarlo.square.NaiveSampler.Move;
import org.skerry.montecarlo.walk.StartingShape;

class CachedKernelTest {
  private static final int HOPS = 6000;

  /**
   * Each wait, times the true rate of its shape, has the mean 1 and at most the variance 1. The hot
   * islands go over to fuller lists and to the plain kernel, and the small ones leave their frame.
   */
  @ParameterizedTest
  @CsvSource({
    "REDUCED, 500, ####/###/###/##",
    "REDUCED, 3000, ###.##/#....#/#....#/######",
    "VACANCIES, 700, ######/#....#/#....#/######",
    "FULL, 600, ...#/..#.#/.#...#/#.....#/.#...#/..#.#/...#",
    "FULL, 900, ###",
    "REDUCED, 900, ####"
  })
  void makesOnlyTrueMovesAndWaitsAsTheirRatesSay(Model model, double temperature, String drawing) {
    int size = (int) drawing.chars().filter(site -> site == '#').count();
    Conditions conditions =
        InMemoryRun.copper(model, size, temperature, new Field(0.05, Angle.of(20)), 0);
    RandomStream random = RandomStream.of(conditions);
    Configuration first = StartingShape.parse(drawing, conditions).shape(random, Workbench.plain());
    var kernel = new CachedKernel(conditions, new SquareLattice(first));
    var naive = new NaiveSampler(model, kernel.configuration());
    long[] x = new long[size];
    long[] y = new long[size];
    double waits = 0;
    for (int hop = 0; hop < HOPS; hop++) {
      List<Move> moves = naive.moves();
      do {
        waits += NaiveSampler.rate(moves, conditions) / kernel.totalRate(0);
      } while (!kernel.attempt(0, random.uniform()));
      assertThat(moves).anyMatch(move -> wasMade(move, kernel, size));
      naive.follow(kernel);
      kernel.repeatIn(x, y);
    }
    assertThat(waits / HOPS).isCloseTo(1, within(4 / Math.sqrt(HOPS)));
    Configuration last = kernel.configuration();
    for (int atom = 0; atom < size; atom++) {
      assertThat(last.x(atom) - last.x(0)).isEqualTo(first.x(atom) - first.x(0) + x[atom] - x[0]);
      assertThat(last.y(atom) - last.y(0)).isEqualTo(first.y(atom) - first.y(0) + y[atom] - y[0]);
    }
  }

  private static boolean wasMade(Move move, CachedKernel kernel, int size) {
    long[] x = new long[size];
    long[] y = new long[size];
    kernel.repeatIn(x, y);
    var step = new Site(MoveClass.dx(move.heading()), MoveClass.dy(move.heading()));
    return step.equals(new Site((int) x[move.atom()], (int) y[move.atom()]));
  }
}
