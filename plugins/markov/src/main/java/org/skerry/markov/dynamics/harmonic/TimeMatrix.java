package org.skerry.markov.dynamics.harmonic;

import java.util.Arrays;

/** A small dense matrix that combines long vectors, such as those of the nodes of a period. */
final class TimeMatrix {
  /** So many entries of every vector stay in the cache together. */
  private static final int BLOCK = 512;

  private final double[][] entries;

  /** An entry by its place. */
  @FunctionalInterface
  interface Entry {
    double at(int row, int column);
  }

  TimeMatrix(int rows, int columns, Entry entry) {
    entries = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      int fixed = row;
      Arrays.setAll(entries[row], column -> entry.at(fixed, column));
    }
  }

  /** Adds to the sum of each row its combination of the vectors, one for each column. */
  void addProduct(double[][] vectors, double[][] sums) {
    int length = vectors[0].length;
    for (int first = 0; first < length; first += BLOCK) {
      int end = Math.min(length, first + BLOCK);
      for (int row = 0; row < entries.length; row++) {
        int column = 0;
        for (; column + 4 <= vectors.length; column += 4) {
          addFour(entries[row], vectors, column, sums[row], first, end);
        }
        for (; column < vectors.length; column++) {
          addOne(entries[row][column], vectors[column], sums[row], first, end);
        }
      }
    }
  }

  private static void addFour(
      double[] factors, double[][] vectors, int column, double[] sum, int first, int end) {
    double a = factors[column];
    double b = factors[column + 1];
    double c = factors[column + 2];
    double d = factors[column + 3];
    double[] w = vectors[column];
    double[] x = vectors[column + 1];
    double[] y = vectors[column + 2];
    double[] z = vectors[column + 3];
    for (int i = first; i < end; i++) {
      sum[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
    }
  }

  private static void addOne(double factor, double[] x, double[] sum, int first, int end) {
    for (int i = first; i < end; i++) {
      sum[i] += factor * x[i];
    }
  }
}
