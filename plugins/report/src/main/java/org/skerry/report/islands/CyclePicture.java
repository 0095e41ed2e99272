package org.skerry.report.islands;

import static java.util.stream.Collectors.joining;
import static org.skerry.report.html.Markup.pixels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skerry.api.IslandReader.CycleMove;
import org.skerry.api.IslandReader.Jump;
import org.skerry.api.IslandReader.Position;
import org.skerry.api.IslandReader.Sites;
import org.skerry.report.html.Markup;
import org.skerry.report.rows.Labels;

/**
 * Some moves, as a strip of islands with the lattice at rest. The page's script steps through the
 * groups of the class "move".
 *
 * @param kind what they are: a cycle or a pathway
 */
record CyclePicture(String kind, List<CycleMove> moves) {
  static final String PATHWAY = "pathway";
  static final String HOLE = "The island is the hole in the layer. ";

  /** By the phase of the drive. */
  private static final List<String> RESTING = List.of("#a9c7dd", "#5b6770", "#8fbf9f", "#c9a9d6");

  private static final String MOVING = "#d55e00";
  private static final int LEAST_WIDTH = 4 * Viewport.PITCH;

  /** The height of the line above an island, which has its number and the force's arrow. */
  private static final int HEAD = 18;

  private static final double FORCE_ARROW = 14;
  private static final double ATOM_ARROW = 7;
  private static final double BARB = 4;
  private static final double BARB_ANGLE = 30;

  /** More forces than this in one phase are the samples of a field that rotates. */
  private static final int MOST_FORCES = 6;

  /** The words that go with the picture. */
  String caption() {
    boolean concerted = moves.stream().anyMatch(move -> move.jumps().size() > 1);
    int phases = 1 + moves.stream().mapToInt(CycleMove::phase).max().orElse(0);
    String shades =
        phases > 2 ? "The shade tells the field. " : "Dark atoms are in the second field. ";
    boolean arrows = moves.stream().anyMatch(move -> !arrows(move).isEmpty());
    return moves.size()
        + (moves.size() == 1 ? " move; " : " moves; ")
        + (concerted
            ? "the orange atoms move together, as their arrows show. "
            : "the orange atom goes to the dashed site. ")
        + (arrows ? "An arrow points along the force on the atoms. " : "")
        + (moves.get(0).resting().vacant() ? HOLE : "")
        + (phases == 1 ? "" : shades);
  }

  String strip(String footnote) {
    var view = Viewport.around(moves.stream().flatMap(CyclePicture::sites), moves.get(0).resting());
    int width = Math.max(view.pixelsWide(), LEAST_WIDTH);
    List<CycleMove> frames = new ArrayList<>(moves);
    if (kind.equals(PATHWAY)) {
      frames.add(after(moves.get(moves.size() - 1)));
    }
    var layout = new StripLayout(frames.size(), width, HEAD + view.pixelsHigh());
    Markup svg = layout.open("the moves of a " + kind, footnote);
    for (int k = 0; k < frames.size(); k++) {
      CycleMove move = frames.get(k);
      boolean isGoal = k == moves.size();
      String corner = "translate(%s %s)".formatted(layout.left(k), layout.top(k));
      svg.open("g", "class", "move", "transform", corner)
          .leaf("title", isGoal ? "the goal" : describe(k));
      String name = isGoal ? "goal" : (k + 1) + (move.jumps().isEmpty() ? " flip" : "");
      svg.leaf("text", name, "y", 13, "font-size", 11);
      for (double angle : arrows(move)) {
        String arrow = arrow(width - FORCE_ARROW / 2, HEAD / 2.0 - 1, FORCE_ARROW, angle);
        svg.empty("path", "class", "force", "d", arrow, "stroke", "#222", "fill", "none");
      }
      svg.empty("rect", "y", HEAD, "width", width, "height", view.pixelsHigh(), "fill", "#f4f4f2");
      svg.open("g", "transform", view.placedAt((width - view.pixelsWide()) / 2, HEAD));
      island(svg, view, move);
      svg.close().close();
    }
    return svg.close().toString();
  }

  /** The island that a move leaves, at rest. */
  private static CycleMove after(CycleMove move) {
    Sites resting = move.resting();
    List<Position> sites = new ArrayList<>(resting.positions());
    move.jumps().forEach(jump -> sites.add(resting.vacant() ? jump.from() : jump.to()));
    return new CycleMove(
        new Sites(sites, resting.vacant(), resting.rowStep()),
        List.of(),
        move.phase(),
        move.forces());
  }

  private static Stream<Position> sites(CycleMove move) {
    return Stream.concat(
        move.resting().positions().stream(),
        move.jumps().stream().flatMap(jump -> Stream.of(jump.from(), jump.to())));
  }

  private static void island(Markup svg, Viewport view, CycleMove move) {
    view.drawResting(svg, move.resting(), move.jumps(), RESTING.get(move.phase() % RESTING.size()));
    for (Jump jump : move.jumps()) {
      if (move.jumps().stream().noneMatch(other -> other.from().equals(jump.to()))) {
        view.circle(svg, jump.to(), "fill", "none", "stroke", MOVING, "stroke-dasharray", "2 1.5");
      }
    }
    for (Jump jump : move.jumps()) {
      double across = view.x(jump.to()) - view.x(jump.from());
      double down = view.y(jump.to()) - view.y(jump.from());
      svg.open("g", "class", "moving", "data-step", pixels(across) + " " + pixels(down));
      view.circle(svg, jump.from(), "fill", MOVING);
      // Where several atoms move, the dashed sites do not tell which goes where.
      if (move.jumps().size() > 1) {
        double angle = Math.toDegrees(StrictMath.atan2(-down, across));
        String arrow = arrow(view.x(jump.from()), view.y(jump.from()), ATOM_ARROW, angle);
        svg.empty("path", "d", arrow, "stroke", "#fff", "fill", "none");
      }
      svg.close();
    }
  }

  /** Such as "move 4 of 8, force at 45°". */
  private String describe(int number) {
    CycleMove move = moves.get(number);
    String place = "move " + (number + 1) + " of " + moves.size();
    String flip = move.jumps().isEmpty() ? ", then the field flips" : "";
    if (move.forces().size() > MOST_FORCES) {
      return place + ", force in all directions by turns";
    }
    String angles =
        move.forces().stream().map(it -> Labels.value(it) + "°").collect(joining(" and "));
    String turns = move.forces().size() > 1 ? " by turns" : "";
    return place + (angles.isEmpty() ? "" : ", force at " + angles + turns) + flip;
  }

  private static List<Double> arrows(CycleMove move) {
    return move.forces().size() > MOST_FORCES ? List.of() : move.forces();
  }

  /** The path of an arrow with its middle at a point. */
  private static String arrow(double x, double y, double length, double degrees) {
    return "M%s %sm%sl%sl%sm%sl%s"
        .formatted(
            pixels(x),
            pixels(y),
            step(-length / 2, degrees),
            step(length, degrees),
            step(-BARB, degrees + BARB_ANGLE),
            step(BARB, degrees + BARB_ANGLE),
            step(-BARB, degrees - BARB_ANGLE));
  }

  private static String step(double length, double degrees) {
    double angle = Math.toRadians(degrees);
    return pixels(length * StrictMath.cos(angle)) + " " + pixels(-length * StrictMath.sin(angle));
  }
}
