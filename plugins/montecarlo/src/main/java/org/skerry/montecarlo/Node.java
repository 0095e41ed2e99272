package org.skerry.montecarlo;

import org.jspecify.annotations.Nullable;
import org.skerry.islands.MoveClass;

/**
 * A shape that a simulation has met, with its moves and its measures.
 *
 * <p>Threads fill in {@link #next} and the basins without locks. That is safe because whatever they
 * write is equal, and reaches other threads through final fields.
 */
final class Node {
  private static final int CLASS_BITS = 7;

  final Outline outline;

  /** The allowed moves, the likely ones first. */
  final int[] moves;

  /** Where each move leads, once somebody has looked. */
  final @Nullable Node[] next;

  final Measures measures;

  private final double firstRate;
  private final double secondRate;
  private @Nullable Basin firstBasin;
  private @Nullable Basin secondBasin;

  /** Takes the total rate of the moves in each phase, which are equal if there is only one. */
  Node(Outline outline, int[] moves, double firstRate, double secondRate, Measures measures) {
    this.outline = outline;
    this.moves = moves;
    this.firstRate = firstRate;
    this.secondRate = secondRate;
    this.measures = measures;
    next = new Node[moves.length];
  }

  double totalRate(int phase) {
    return phase == 0 ? firstRate : secondRate;
  }

  /** The basin of which this shape is the bottom, once somebody has looked. */
  @Nullable Basin basin(int phase) {
    return phase == 0 ? firstBasin : secondBasin;
  }

  void setBasin(int phase, Basin basin) {
    if (phase == 0) {
      firstBasin = basin;
    } else {
      secondBasin = basin;
    }
  }

  static int move(int atom, int moveClass) {
    return (atom << CLASS_BITS) | moveClass;
  }

  static int atom(int move) {
    return move >> CLASS_BITS;
  }

  static int moveClass(int move) {
    return move & (MoveClass.COUNT - 1);
  }

  static int heading(int move) {
    return moveClass(move) >> 4;
  }

  /** The rate of the moves, but for those that {@link #choose} is to skip. */
  double rate(double[] rateOfClass, long skipped) {
    double rate = 0;
    for (int index = 0; index < moves.length; index++, skipped >>>= 1) {
      rate += (skipped & 1) == 0 ? rateOfClass[moveClass(moves[index])] : 0;
    }
    return rate;
  }

  /**
   * The index of the move at which the running sum of the rates passes {@code mark}.
   *
   * @param skipped a bit for each of the first 64 moves that is left out
   */
  int choose(double mark, double[] rateOfClass, long skipped) {
    int chosen = -1;
    for (int index = 0; index < moves.length && mark >= 0; index++, skipped >>>= 1) {
      if ((skipped & 1) == 0) {
        mark -= rateOfClass[moveClass(moves[index])];
        chosen = index;
      }
    }
    return chosen;
  }
}
