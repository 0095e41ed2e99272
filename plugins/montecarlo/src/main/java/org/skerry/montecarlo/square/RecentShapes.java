package org.skerry.montecarlo.square;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.skerry.islands.MoveClass;

/**
 * The listed moves of the shapes that an island has had lately, and which of them it has now.
 *
 * <p>A shape is known by two sums over its numbered atoms, of their coordinates times random
 * numbers. One picks its slot, and the other, of 64 bits, tells it from the rest in that slot. So
 * two shapes are confused once in about 2⁶⁴ new ones, which no run comes near.
 */
final class RecentShapes {
  /** The most moves that a shape can have here. */
  static final int CAPACITY = 128;

  private static final int SLOT_BITS = 9;
  private static final int SLOTS = 1 << SLOT_BITS;

  /** What each move, as {@link MoveLists} numbers it, adds to the two sums. */
  private final long[] toAddress;

  private final long[] toTag;
  private final int phases;

  private final long[] tags = new long[SLOTS];
  private final int[] counts = new int[SLOTS];
  private final int[] entries = new int[SLOTS * CAPACITY];
  private final double[] totals;

  private long address;
  private long tag;
  private int slot;

  RecentShapes(int size, int phases) {
    this.phases = phases;
    var random = new SplittableRandom(size);
    toAddress = increments(size, random);
    toTag = increments(size, random);
    totals = new double[SLOTS * phases];
  }

  private static long[] increments(int size, SplittableRandom random) {
    long[] increments = new long[MoveClass.HEADINGS * size];
    for (int atom = 0; atom < size; atom++) {
      long perColumn = random.nextLong();
      long perRow = random.nextLong();
      for (int heading = 0; heading < MoveClass.HEADINGS; heading++) {
        increments[MoveClass.HEADINGS * atom + heading] =
            MoveClass.dx(heading) * perColumn + MoveClass.dy(heading) * perRow;
      }
    }
    return increments;
  }

  /** Forgets all shapes. The present one must then be {@link #enter entered}. */
  void clear() {
    Arrays.fill(tags, -1);
    address = 0;
    tag = 0;
    slot = 0;
  }

  /** Goes to the shape after a move, and says whether its moves are known. */
  boolean follow(int move) {
    address += toAddress[move];
    tag += toTag[move];
    slot = (int) (address >>> (Long.SIZE - SLOT_BITS));
    return tags[slot] == tag;
  }

  /** Takes the present shape's moves from lists that are within the {@link #CAPACITY}. */
  void enter(MoveLists lists) {
    tags[slot] = tag;
    counts[slot] = lists.copyInto(entries, slot * CAPACITY);
    for (int phase = 0; phase < phases; phase++) {
      totals[slot * phases + phase] = lists.totalRate(phase);
    }
  }

  /** As {@link MoveLists#totalRate}. */
  double totalRate(int phase) {
    return totals[slot * phases + phase];
  }

  /** The place of the entry at which the rates add up to more than a mark; -1 if there is none. */
  int choose(double[] rateOfList, double mark) {
    double left = mark;
    for (int place = slot * CAPACITY, end = place + counts[slot]; place < end; place++) {
      left -= rateOfList[MoveLists.listOf(entries[place])];
      if (left < 0) {
        return place;
      }
    }
    return -1;
  }

  /** As {@link MoveLists#copyInto} writes it. */
  int entry(int place) {
    return entries[place];
  }

  /** Notes that a doubtful move keeps the island whole. */
  void confirm(int place) {
    entries[place] = MoveLists.withoutDoubt(entries[place]);
  }

  /**
   * Takes away a move that would break the island. The rates are summed afresh, to lose no digit.
   */
  void strikeOff(int place, MoveLists lists) {
    int first = slot * CAPACITY;
    int end = first + --counts[slot];
    System.arraycopy(entries, place + 1, entries, place, end - place);
    for (int phase = 0; phase < phases; phase++) {
      double total = lists.leftOutRate(phase);
      for (int k = first; k < end; k++) {
        total += lists.rates(phase)[MoveLists.listOf(entries[k])];
      }
      totals[slot * phases + phase] = total;
    }
  }
}
