package org.skerry.markov.market;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Which index of a rate matrix is the state that a move leaves. Both habits are common. */
enum Orientation {
  /** Whichever the diagonal fits; rows if there is no diagonal. */
  AUTO,
  /** Entry (i, j) is the rate from i to j, so rows add up to zero. */
  ROWS,
  /** Entry (i, j) is the rate from j to i, so columns add up to zero. */
  COLUMNS;

  /** Files are often written to six digits. The diagonal is only checked, and never used. */
  private static final double SLACK = 2e-5;

  /**
   * Rows or columns, whichever this means for a matrix.
   *
   * @throws MatrixFault if its diagonal does not fit that
   */
  Orientation of(Entries matrix) {
    if (IntStream.range(0, matrix.count()).allMatch(k -> matrix.row(k) != matrix.column(k))) {
      return this == AUTO ? ROWS : this;
    }
    OptionalInt badRow = firstUnbalanced(matrix, matrix::row);
    OptionalInt badColumn = firstUnbalanced(matrix, matrix::column);
    if (this != COLUMNS && badRow.isEmpty()) {
      return ROWS;
    }
    if (this != ROWS && badColumn.isEmpty()) {
      return COLUMNS;
    }
    String row = "row " + (badRow.orElse(0) + 1);
    String column = "column " + (badColumn.orElse(0) + 1);
    throw matrix.fault(
        (this == AUTO ? row + " and " + column + " do" : (this == ROWS ? row : column) + " does")
            + " not add up to zero",
        badRow.isEmpty() || badColumn.isEmpty()
            ? "leave out orientation, since the matrix fits the other one"
            : "a diagonal entry is minus the rate of leaving its state; or leave them all out");
  }

  private static OptionalInt firstUnbalanced(Entries matrix, IntUnaryOperator line) {
    double[] sums = new double[matrix.order()];
    double[] sizes = new double[matrix.order()];
    for (int entry = 0; entry < matrix.count(); entry++) {
      sums[line.applyAsInt(entry)] += matrix.value(entry).high();
      sizes[line.applyAsInt(entry)] += Math.abs(matrix.value(entry).high());
    }
    return IntStream.range(0, sums.length)
        .filter(k -> Math.abs(sums[k]) > SLACK * sizes[k])
        .findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
