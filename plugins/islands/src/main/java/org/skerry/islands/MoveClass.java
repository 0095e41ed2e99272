package org.skerry.islands;

/**
 * All that a move's rate depends on, packed into seven bits as {@code 16·heading + 4·before +
 * after}.
 *
 * @param heading 0 to 7, in steps of 45° from the x axis; odd ones are corner jumps
 * @param before the moving atom's bonds before the move, 0 to 3
 * @param after its bonds afterwards, 0 to 3
 */
public record MoveClass(int heading, int before, int after) {
  public static final int HEADINGS = 8;
  public static final int COUNT = 128;

  private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};

  public static MoveClass of(int code) {
    return new MoveClass(code >> 4, (code >> 2) & 3, code & 3);
  }

  public static int code(int heading, int before, int after) {
    return (heading << 4) | (before << 2) | after;
  }

  public int code() {
    return code(heading, before, after);
  }

  public static int dx(int heading) {
    return DX[heading];
  }

  public int dx() {
    return dx(heading);
  }

  public static int dy(int heading) {
    return DX[(heading + 6) & 7];
  }

  public int dy() {
    return dy(heading);
  }

  public boolean isCornerJump() {
    return heading % 2 == 1;
  }

  public MoveClass reverse() {
    return new MoveClass((heading + 4) % HEADINGS, after, before);
  }
}
