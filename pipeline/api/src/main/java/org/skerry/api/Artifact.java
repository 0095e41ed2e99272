package org.skerry.api;

import java.util.function.Supplier;

/**
 * What a task wrote. Arrays are loaded when first asked for and shared between readers, who must
 * not change them. Asking for a name that is not there throws {@link
 * java.util.NoSuchElementException}.
 */
public interface Artifact {

  /** Whether there is a column value, a dataset or a link of this name. */
  boolean has(String name);

  /** A column's value, whether it was written as a real or as an integer. */
  double number(String column);

  long integer(String column);

  boolean flag(String column);

  /** The text of a column or a dataset. */
  String text(String name);

  double[] doubles(String dataset);

  long[] longs(String dataset);

  int[] ints(String dataset);

  byte[] bytes(String dataset);

  Artifact linked(String name);

  /**
   * A value that follows from this artifact and {@code key} alone, made once and shared by all
   * readers while the artifact is in memory. Calls with other keys may be nested in {@code make}.
   */
  <T> T shared(Object key, Supplier<T> make);
}
