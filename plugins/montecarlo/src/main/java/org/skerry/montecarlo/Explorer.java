package org.skerry.montecarlo;

import java.util.function.Function;
import org.skerry.islands.MoveClass;

/** One thread's way into an {@link Atlas}: it follows moves, and charts the shapes that are new. */
final class Explorer {
  /** A move is listed early if it has this share of the total rate. */
  private static final double LIKELY = 1.0 / 64;

  private final Conditions conditions;
  private final Atlas atlas;
  private final Lattice lattice;
  private final Survey survey;
  private final Function<Outline, Node> chart = this::chart;

  /** For each move, one more than its bonds before and after. */
  private final WindowTable table;

  private final int[] found;

  Explorer(Conditions conditions, Atlas atlas) {
    this.conditions = conditions;
    this.atlas = atlas;
    lattice = new Lattice(Cluster.compact(conditions.size()));
    survey = new Survey(conditions);
    found = new int[MoveClass.HEADINGS * conditions.size()];
    table = WindowTable.ofMoves(conditions.model(), moveClass -> moveClass % 16 + 1);
  }

  Node node(Outline outline) {
    return atlas.node(outline, chart);
  }

  /** Where one of a node's moves leads. */
  Node follow(Node node, int index) {
    Node next = node.next[index];
    if (next == null) {
      int move = node.moves[index];
      next = node(node.outline.after(Node.atom(move), Node.heading(move)));
      node.next[index] = next;
    }
    return next;
  }

  private Node chart(Outline outline) {
    lattice.reset(outline);
    int count = findMoves();
    double[] firstRates = conditions.rates(0);
    double[] secondRates = conditions.rates(conditions.phases() - 1);
    double first = 0;
    double second = 0;
    for (int i = 0; i < count; i++) {
      first += firstRates[Node.moveClass(found[i])];
      second += secondRates[Node.moveClass(found[i])];
    }
    int[] moves = new int[count];
    int front = 0;
    int back = count;
    for (int i = 0; i < count; i++) {
      boolean likely = firstRates[Node.moveClass(found[i])] >= LIKELY * first;
      moves[likely ? front++ : --back] = found[i];
    }
    return new Node(outline, moves, first, second, survey.measure(lattice, new Measures()));
  }

  private int findMoves() {
    boolean corners = conditions.model().connectsThroughCorners();
    int count = 0;
    for (int atom = 0; atom < lattice.size(); atom++) {
      int window = lattice.window(atom);
      long rest = Window.bonds(window) == 4 ? 0 : table.get(window);
      while (rest != 0) {
        int heading = WindowTable.firstHeading(rest);
        int entry = WindowTable.byteOf(rest, heading);
        rest = WindowTable.without(rest, heading);
        if (!WindowTable.isDoubtful(entry) || lattice.survives(atom, heading, corners)) {
          found[count++] = Node.move(atom, 16 * heading + WindowTable.label(entry) - 1);
        }
      }
    }
    return count;
  }
}
