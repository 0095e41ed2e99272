package org.skerry.api;

/**
 * Lets {@code skerry export} write the results of a stage as a sparse matrix.
 *
 * @param <A> the stage's result
 */
public interface MatrixExport<A> {

  Stage<A> stage();

  Matrix matrix(A result);

  /**
   * A square matrix in compressed sparse rows, with each row's columns ascending and distinct.
   *
   * @param description its name, its unit and what an entry means
   */
  @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
  record Matrix(Dataset description, int[] indptr, int[] indices, double[] data) {}
}
