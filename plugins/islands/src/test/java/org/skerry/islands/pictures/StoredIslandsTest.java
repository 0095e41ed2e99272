package org.skerry.islands.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.skerry.api.Artifact;
import org.skerry.api.IslandReader.CycleMove;
import org.skerry.api.IslandReader.Jump;
import org.skerry.api.IslandReader.LikelyShape;
import org.skerry.api.IslandReader.Position;
import org.skerry.api.Row;

class StoredIslandsTest {
  /** A pair of atoms rolls one site to the right, and then the field flips. */
  @Test
  void eachMoveStartsWhereTheLastOneEnded() {
    Row row =
        new Stored(
            Map.of(
                "cycle_length", 3L,
                "shapes", "##\n\n#\n#\n\n##",
                "atom_x", new int[] {0, 0, 0},
                "atom_y", new int[] {0, 1, 0},
                "dx", new int[] {1, 1, 0},
                "dy", new int[] {1, -1, 0},
                "phases", new int[] {0, 0, 1}));

    List<CycleMove> moves = new StoredIslands().cycle(row).orElseThrow().read().get().orElseThrow();

    assertThat(moves)
        .map(CycleMove::jumps)
        .containsExactly(
            List.of(new Jump(new Position(0, 0), new Position(1, 1))),
            List.of(new Jump(new Position(1, 1), new Position(2, 0))),
            List.of());
    assertThat(moves.get(2).resting().positions())
        .containsExactly(new Position(1, 0), new Position(2, 0));
    assertThat(moves.get(2).phase()).isEqualTo(1);
  }

  @Test
  void positionsFollowTheSurface() {
    Row row =
        new Stored(
            Map.of(
                "surface",
                "fcc111",
                "row_step",
                new double[] {1, 0},
                "likeliest_shape",
                "#./##",
                "shapes",
                "#.\n##",
                "probabilities",
                new double[] {0.25},
                "probabilities_error",
                new double[] {0.01},
                "escape_times",
                new double[] {8}));

    LikelyShape shape =
        new StoredIslands().shapes(row).orElseThrow().read().get().orElseThrow().get(0);

    Position top = shape.sites().positions().get(0);
    assertThat(top.x()).isCloseTo(0.5, within(1e-15));
    assertThat(top.y()).isCloseTo(Math.sqrt(3) / 2, within(1e-15));
    assertThat(List.of(shape.probability(), shape.error(), shape.meanStay()))
        .containsExactly(0.25, 0.01, 8.0);
    assertThat(new StoredIslands().cycle(row)).isEmpty();
  }

  /** A row whose every stage wrote the same columns and datasets. */
  private record Stored(Map<String, Object> values) implements Row {
    @Override
    public Optional<String> task(String stage) {
      return Optional.of(stage);
    }

    @Override
    public Optional<Artifact> artifact(String stage) {
      return Optional.of(
          (Artifact)
              Proxy.newProxyInstance(
                  getClass().getClassLoader(),
                  new Class<?>[] {Artifact.class},
                  (self, method, names) ->
                      method.getName().equals("has")
                          ? values.containsKey(names[0])
                          : values.get(names[0])));
    }
  }
}
