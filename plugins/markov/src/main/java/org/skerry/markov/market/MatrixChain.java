package org.skerry.markov.market;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.skerry.markov.DoubleDouble;
import org.skerry.markov.Generator;
import org.skerry.markov.Generator.Displacement;
import org.skerry.markov.Graph;

/** The chain of a rate matrix whose rows are the states left. Each move is a class of its own. */
final class MatrixChain {
  private final Entries matrix;

  /** The place of each move, ascending. A one-way move has a reverse too, of rate zero. */
  private final long[] moves;

  private final double[] rates;
  private final double[] ratesLow;

  MatrixChain(Entries matrix) {
    this.matrix = matrix;
    long[] both =
        offDiagonal(matrix)
            .boxed()
            .flatMapToLong(
                k ->
                    LongStream.of(
                        Entries.place(matrix.row(k), matrix.column(k)),
                        Entries.place(matrix.column(k), matrix.row(k))))
            .sorted()
            .toArray();
    moves =
        IntStream.range(0, both.length)
            .filter(k -> k == 0 || both[k] != both[k - 1])
            .mapToLong(k -> both[k])
            .toArray();
    rates = new double[moves.length];
    ratesLow = new double[moves.length];
    offDiagonal(matrix).forEach(this::addRate);
  }

  private static IntStream offDiagonal(Entries entries) {
    return IntStream.range(0, entries.count()).filter(k -> entries.row(k) != entries.column(k));
  }

  private void addRate(int entry) {
    int move = move(matrix.row(entry), matrix.column(entry));
    if (matrix.value(entry).high() < 0) {
      throw matrix.fault(
          "the rate " + between(moves[move]) + " is negative",
          "only the diagonal may be; if the matrix is a Laplacian, change every sign");
    }
    DoubleDouble sum = new DoubleDouble(rates[move], ratesLow[move]).plus(matrix.value(entry));
    rates[move] = sum.high();
    ratesLow[move] = sum.low();
  }

  /** Negative if there is none. */
  private int move(int from, int to) {
    return Arrays.binarySearch(moves, Entries.place(from, to));
  }

  private int reverse(int move) {
    return move(Entries.columnOf(moves[move]), Entries.rowOf(moves[move]));
  }

  Displacement nowhere() {
    return Displacement.none(moves.length);
  }

  /** A move that the matrix leaves out gets the opposite of its reverse, or else zero. */
  Displacement displacement(Entries given) {
    if (given.order() != matrix.order()) {
      throw given.fault(
          "it has " + given.order() + " rows, but the chain has " + matrix.order() + " states",
          "give both matrices the same size");
    }
    double[] steps = new double[moves.length];
    for (int entry = 0; entry < given.count(); entry++) {
      int move = move(given.row(entry), given.column(entry));
      double step = given.value(entry).high();
      if (move < 0) {
        throw given.fault(
            "there is no move " + between(Entries.place(given.row(entry), given.column(entry))),
            "give displacements only where the rate matrix has a move");
      }
      if (steps[move] != 0 && steps[move] != step) {
        throw given.fault(
            "the move " + between(moves[move]) + " is given two displacements",
            "a move and its reverse must have opposite ones; it is enough to give one");
      }
      steps[move] = step;
      steps[reverse(move)] = -step;
    }
    return new Displacement(steps, given.count() == 0);
  }

  Generator generator(Displacement along, double speedScale) {
    int[] indptr = new int[matrix.order() + 1];
    Arrays.stream(moves).forEach(place -> indptr[Entries.rowOf(place) + 1]++);
    for (int state = 0; state < matrix.order(); state++) {
      indptr[state + 1] += indptr[state];
    }
    int[] targets = Arrays.stream(moves).mapToInt(Entries::columnOf).toArray();
    int[] reverses = IntStream.range(0, moves.length).map(this::reverse).toArray();
    Graph graph = new Graph(indptr, targets, new byte[0], reverses, List.of());
    return new Generator(graph, rates, ratesLow, along, nowhere(), List.of(), speedScale);
  }

  private static String between(long place) {
    return String.format(
        Locale.ROOT,
        "from state %d to state %d",
        Entries.rowOf(place) + 1,
        Entries.columnOf(place) + 1);
  }
}
