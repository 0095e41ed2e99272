package org.skerry.montecarlo;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.skerry.islands.MoveClass;

/**
 * A byte for each heading of an atom, as a function of its {@link Window}. Of the 16 million
 * windows an island shows a few thousand, so they are worked out on demand and remembered.
 */
final class WindowTable {
  private static final int INDEX_BITS = 13;

  private final IntBinaryOperator byteOfHeading;
  private final int[] windows = new int[1 << INDEX_BITS];
  private final long[] values = new long[1 << INDEX_BITS];

  /** Tabulates a function of the window and the heading. */
  WindowTable(IntBinaryOperator byteOfHeading) {
    this.byteOfHeading = byteOfHeading;
    Arrays.fill(windows, -1);
  }

  /** The eight bytes, with that of heading 0 lowest. */
  long get(int window) {
    int index = (window * 0x9E3779B1) >>> (Integer.SIZE - INDEX_BITS);
    return windows[index] == window ? values[index] : learn(window, index);
  }

  static int byteOf(long bytes, int heading) {
    return (int) (bytes >>> (Byte.SIZE * heading)) & 0xFF;
  }

  private long learn(int window, int index) {
    long bytes = 0;
    for (int heading = 0; heading < MoveClass.HEADINGS; heading++) {
      bytes |= (long) byteOfHeading.applyAsInt(window, heading) << (Byte.SIZE * heading);
    }
    windows[index] = window;
    values[index] = bytes;
    return bytes;
  }
}
