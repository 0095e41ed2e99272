package org.skerry.islands.exact.square;

import java.util.Arrays;
import java.util.List;
import org.skerry.api.Internal;
import org.skerry.api.Workbench;
import org.skerry.islands.Model;
import org.skerry.islands.MoveClass;
import org.skerry.markov.Graph;

/**
 * Joins the shapes of a model by their moves. Reflecting a shape in the x axis and in the diagonal
 * by turns visits all its eight images, so only the first of them is searched for moves, and the
 * others get the reflections of those.
 */
@Internal
public final class ShapeGraph {
  /** The graph's symmetries: the mirror images in the x axis and in the diagonal y = x. */
  private static final int FLIP = 0;

  private static final int TRANSPOSE = 1;

  private static final int IMAGES = 8;
  private static final int BLOCK = 1 << 13;

  private final long[] shapes;
  private final Workbench bench;
  private final int states;
  private final int[] indptr;

  /** The image of each state, and of each class, under each of the two symmetries. */
  private final int[][] images;

  private final byte[][] classImages = new byte[2][MoveClass.COUNT];

  /** Set by the first image. A thread that gets there before it only repeats a search. */
  private final boolean[] isLaterImage;

  /** The work on the states from {@code first} up to {@code end}. */
  private interface Pass {
    void over(int block, int first, int end);
  }

  private ShapeGraph(long[] shapes, Workbench bench) {
    this.shapes = shapes;
    this.bench = bench;
    states = shapes.length / 2;
    indptr = new int[states + 1];
    images = new int[2][states];
    isLaterImage = new boolean[states];
    for (int code = 0; code < MoveClass.COUNT; code++) {
      classImages[FLIP][code] = reflected(MoveClass.of(code), 0);
      classImages[TRANSPOSE][code] = reflected(MoveClass.of(code), 1);
    }
  }

  private static byte reflected(MoveClass move, int mirrorHeading) {
    int heading = Math.floorMod(2 * mirrorHeading - move.heading(), MoveClass.HEADINGS);
    return (byte) MoveClass.code(heading, move.before(), move.after());
  }

  /** The graph of all the shapes of one size, given as pairs of words. */
  public static Graph of(Model model, int size, long[] shapes, Workbench bench) {
    ShapeGraph graph = new ShapeGraph(shapes, bench);
    return graph.assemble(graph.search(model, size));
  }

  private MoveFinder[] search(Model model, int size) {
    ShapeIndex index = new ShapeIndex(shapes);
    var finders = new MoveFinder[blocks()];
    Arrays.setAll(finders, block -> new MoveFinder(model, size, index));
    pass(0, (block, first, end) -> findMoves(finders[block], first, end));
    return finders;
  }

  private void findMoves(MoveFinder finder, int first, int end) {
    int[] orbit = new int[IMAGES];
    for (int state = first; state < end; state++) {
      if (!isLaterImage[state] && findImages(finder, state, orbit) == state) {
        finder.load(BoxedShape.at(shapes, state));
        int moves = finder.findMoves();
        for (int turn = 0; turn < IMAGES; turn++) {
          int image = orbit[turn];
          int next = orbit[(turn + 1) % IMAGES];
          images[turn % 2][image] = next;
          images[turn % 2][next] = image;
          indptr[image + 1] = moves;
          isLaterImage[image] = image != state;
        }
      }
    }
  }

  /** Lists a state's images in the order of the reflections, and returns the first by number. */
  private int findImages(MoveFinder finder, int state, int[] orbit) {
    finder.load(BoxedShape.at(shapes, state));
    orbit[0] = state;
    finder.findImages(orbit);
    int least = state;
    for (int image : orbit) {
      least = Math.min(least, image);
    }
    return least;
  }

  private Graph assemble(MoveFinder[] finders) {
    for (int state = 0; state < states; state++) {
      indptr[state + 1] = Math.addExact(indptr[state + 1], indptr[state]);
    }
    int[] targets = new int[indptr[states]];
    byte[] classes = new byte[targets.length];
    pass(
        1,
        (block, first, end) -> {
          for (int state = first; state < end; state++) {
            if (!isLaterImage[state]) {
              finders[block].handOver(targets, classes, indptr[state], indptr[state + 1]);
              fillImages(state, targets, classes);
            }
          }
        });
    int[] reverse = new int[MoveClass.COUNT];
    Arrays.setAll(reverse, code -> MoveClass.of(code).reverse().code());
    return new Graph(indptr, targets, classes, reverse, List.of(images));
  }

  private void fillImages(int first, int[] targets, byte[] classes) {
    for (int turn = 0, state = first; turn < IMAGES - 1; state = images[turn++ % 2][state]) {
      int[] image = images[turn % 2];
      byte[] classImage = classImages[turn % 2];
      int offset = indptr[image[state]] - indptr[state];
      for (int move = indptr[state]; move < indptr[state + 1]; move++) {
        targets[move + offset] = image[targets[move]];
        classes[move + offset] = classImage[classes[move]];
      }
    }
  }

  private int blocks() {
    return (states + BLOCK - 1) / BLOCK;
  }

  /** Runs the first or second of the two passes. */
  private void pass(int number, Pass pass) {
    bench.inParallel(
        blocks(),
        block -> {
          bench.checkCancelled();
          pass.over(block, block * BLOCK, Math.min(states, (block + 1) * BLOCK));
          bench.progress((number + (block + 1.0) / blocks()) / 2);
        });
  }
}
