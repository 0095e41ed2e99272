package org.skerry.islands.exact.square;

/** Finds the state of a shape: a hash table of state numbers with linear probing, half full. */
final class ShapeIndex {
  static final int ABSENT = -1;

  /** Odd numbers with evenly mixed bits, for multiplicative hashing. */
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private static final long SECOND_MULTIPLIER = 0xD6E8FEB86659FD93L;

  private static final int LOOK_AHEAD = 64;

  @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the reads
  private int fetched;

  private final long[] shapes;
  private final int[] slots;
  private final int shift;

  /** Indexes shapes given as pairs of words. */
  ShapeIndex(long[] shapes) {
    this.shapes = shapes;
    int states = shapes.length / 2;
    slots = new int[4 * Integer.highestOneBit(states)];
    shift = Long.numberOfLeadingZeros(slots.length - 1);
    for (int state = 0; state < states; state++) {
      if (state % LOOK_AHEAD == 0) {
        fetchSlots(state, Math.min(states, state + LOOK_AHEAD));
      }
      int slot = home(shapes[2 * state], shapes[2 * state + 1]);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = state + 1;
    }
  }

  private void fetchSlots(int first, int end) {
    int sum = 0;
    for (int k = first; k < end; k++) {
      sum += slots[home(shapes[2 * k], shapes[2 * k + 1])];
    }
    fetched = sum;
  }

  /**
   * Sets the states of some shapes, or {@link #ABSENT}. Each needs two reads that miss the cache;
   * in these short loops the processor waits for those of all shapes at once.
   */
  void lookUp(long[] words, int count, int[] states) {
    for (int k = 0; k < count; k++) {
      states[k] = Math.max(0, slots[home(words[2 * k], words[2 * k + 1])] - 1);
    }
    for (int k = 0; k < count; k++) {
      long difference =
          (shapes[2 * states[k]] ^ words[2 * k]) | (shapes[2 * states[k] + 1] ^ words[2 * k + 1]);
      // All bits are set if there is a difference.
      states[k] |= (int) ((difference | -difference) >> (Long.SIZE - 1));
    }
    for (int k = 0; k < count; k++) {
      if (states[k] == ABSENT) {
        states[k] = stateOf(words[2 * k], words[2 * k + 1]);
      }
    }
  }

  private int stateOf(long low, long high) {
    for (int slot = home(low, high); ; slot = (slot + 1) & (slots.length - 1)) {
      int state = slots[slot] - 1;
      if (state == ABSENT || (shapes[2 * state] == low && shapes[2 * state + 1] == high)) {
        return state;
      }
    }
  }

  private int home(long low, long high) {
    long mixed = (low + Long.rotateLeft(high, 61)) * GOLDEN_RATIO;
    return (int) (((mixed ^ (mixed >>> 32)) * SECOND_MULTIPLIER) >>> shift);
  }
}
