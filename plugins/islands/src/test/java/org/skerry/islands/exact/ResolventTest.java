package org.skerry.islands.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skerry.api.Workbench;
import org.skerry.islands.Model;
import org.skerry.markov.Generator;
import org.skerry.markov.Graph;
import org.skerry.markov.SteadyState;
import org.skerry.markov.solve.Resolvent;
import org.skerry.markov.solve.Side;

class ResolventTest {
  @ParameterizedTest
  @CsvSource({
    "FORWARD, 0",
    "FORWARD, 1e-7",
    "FORWARD, 1",
    "BACKWARD, 0",
    "BACKWARD, 1e-7",
    "BACKWARD, 1"
  })
  void recoversTheVectorBehindARightSide(Side side, double shift) {
    Setting setting = new Setting(Model.REDUCED, 7, 600, 0.05, 20, 0);
    Generator chain = setting.chain();
    SteadyState steady = setting.solve();
    double[] p = steady.probability().high();
    double[] f = new Random(1).doubles(p.length).toArray();
    double mean = shift > 0 ? 0 : IntStream.range(0, p.length).mapToDouble(k -> p[k] * f[k]).sum();
    double[] x = new double[p.length];
    Arrays.setAll(x, k -> (f[k] - mean) * (side == Side.FORWARD ? p[k] : 1));

    double[] found =
        new Resolvent(chain, steady, shift, Workbench.plain())
            .solve(side, apply(chain, shift, side, x), 1e-12)
            .values();

    double error =
        IntStream.range(0, p.length)
            .mapToDouble(k -> Math.abs(found[k] - x[k]) * (side == Side.FORWARD ? 1 : p[k]))
            .sum();
    assertThat(error).isLessThan(1e-9);
  }

  private static double[] apply(Generator chain, double shift, Side side, double[] x) {
    Graph graph = chain.graph();
    double[] b = Arrays.stream(x).map(value -> shift * value).toArray();
    for (int from = 0; from < x.length; from++) {
      for (int move = graph.firstMove(from); move < graph.firstMove(from + 1); move++) {
        double rate = chain.rates()[graph.classOf(move)];
        int to = graph.target(move);
        b[from] += rate * x[from];
        b[side == Side.FORWARD ? to : from] -= rate * x[side == Side.FORWARD ? from : to];
      }
    }
    return b;
  }
}
