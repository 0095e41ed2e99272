package org.skerry.api;

/**
 * Where a stage writes its result. All of it enters the content digest. Arrays may be empty, are
 * kept by reference and must not change afterwards.
 */
public interface Output {

  /** Sets a column. Leave out one whose value does not exist; NaN is refused. */
  void put(Column column, double value);

  void put(Column column, long value);

  void put(Column column, boolean value);

  void put(Column column, String value);

  void put(Dataset dataset, double[] values);

  void put(Dataset dataset, long[] values);

  void put(Dataset dataset, int[] values);

  void put(Dataset dataset, byte[] values);

  void put(Dataset dataset, String text);

  /** Makes an input's artifact part of this one, by its digest and without a copy. */
  void link(String name, Artifact input);
}
