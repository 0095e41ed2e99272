package org.skerry.report.islands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skerry.api.IslandReader.CycleMove;
import org.skerry.api.IslandReader.Jump;
import org.skerry.api.IslandReader.LikelyShape;
import org.skerry.api.IslandReader.Position;
import org.skerry.api.IslandReader.Sites;

class CyclePictureTest {
  private static final double ROW = Math.sqrt(3) / 2;

  /** On a triangular lattice, two sites slide together over a third. */
  private static CycleMove shear(boolean vacant, int phase) {
    return new CycleMove(
        new Sites(List.of(new Position(0, 0)), vacant, new Position(0.5, ROW)),
        List.of(
            new Jump(new Position(-1.5, ROW), new Position(-0.5, ROW)),
            new Jump(new Position(-0.5, ROW), new Position(0.5, ROW))),
        phase,
        List.of(60.0 * phase));
  }

  @Test
  void sitesStandAtTheirTruePositionsAndEachJumpIsDrawn() {
    var picture = new CyclePicture("cycle", List.of(shear(false, 0)));

    assertThat(picture.strip(""))
        .contains("cx=\"-19.5\" cy=\"-11.26\"", "cx=\"6.5\" cy=\"-11.26\"")
        .contains("width=\"52\" height=\"24\"");
    assertThat(picture.strip("").split("data-step=\"13 0\"", -1)).hasSize(3);
    assertThat(picture.caption()).contains("orange atoms").doesNotContain("field");
  }

  @Test
  void aVacancyIslandIsAHoleInTheLayerAndAnyPhaseHasAShade() {
    var hole = new Sites(List.of(new Position(0, 0)), true, new Position(0.5, ROW));
    var picture = new CyclePicture("cycle", List.of(shear(true, 0), shear(true, 6)));

    assertThat(Viewport.around(hole.positions().stream(), hole).restingAtoms(hole, List.of()))
        .hasSize(6)
        .allMatch(atom -> Math.abs(Math.hypot(atom.x(), atom.y()) - 1) < 1e-12);
    assertThat(picture.strip(""))
        .doesNotContain("cx=\"0\" cy=\"0\"")
        .contains("cx=\"13\" cy=\"0\"");
    assertThat(picture.caption()).contains("the hole", "The shade tells the field");
  }

  @Test
  void anArrowPointsAlongTheForceAndASavedStripNamesItsPoint() {
    String strip =
        new CyclePicture("cycle", List.of(shear(false, 0), shear(false, 1))).strip("size 3");

    assertThat(strip)
        .contains("move 1 of 2, force at 0°", "l14 0l", "move 2 of 2, force at 60°", "l7 -12.12l")
        .contains(">size 3<");
  }

  @Test
  void aPathwayEndsWithItsGoal() {
    String strip = new CyclePicture("pathway", List.of(shear(false, 0))).strip("");

    assertThat(strip.substring(strip.indexOf(">goal<")))
        .contains("cx=\"0\"", "cx=\"-6.5\"", "cx=\"6.5\"")
        .doesNotContain("cx=\"-19.5\"", "moving");
  }

  @Test
  void anUncertainProbabilityShowsItsError() {
    Sites atom = shear(false, 0).resting();
    var shapes =
        List.of(new LikelyShape(atom, 0.51234, 1e-9, 1), new LikelyShape(atom, 0.1234, 0.005, 1));

    assertThat(new ShapesPicture(shapes).strip("")).contains("p ≈ 0.512<", "p = 0.1234 ± 0.0050<");
  }

  @Test
  void atomsDoNotOverlapOnACompressedSurface() {
    var pair =
        new Sites(List.of(new Position(0, 0), new Position(0, 0.5)), false, new Position(0, 0.5));

    assertThat(new ShapesPicture(List.of(new LikelyShape(pair, 1, 0, 1))).strip(""))
        .contains("cy=\"-13\"");
  }
}
