package org.skerry.markov.market;

/** A file is not the matrix that it should be. */
final class MatrixFault extends RuntimeException {
  private final String cure;

  MatrixFault(String file, String cause, String cure) {
    super(file + ": " + cause);
    this.cure = cure;
  }

  String cure() {
    return cure;
  }
}
