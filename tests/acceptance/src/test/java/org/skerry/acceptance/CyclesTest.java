package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.acceptance.Reply.Fields;

class CyclesTest {
  @TempDir Path folder;

  @Test
  void matchesTheReference() {
    ReferenceTable.read("cycles.csv")
        .check(
            new Skerry(folder),
            "stages: [cycles]",
            (row, expected) -> {
              assertThat(row.number("cycle_velocity")).isCloseTo(expected, withinPercentage(1e-4));
              assertThat(row.number("cycle_velocity_error")).isLessThan(1e-4 * expected);
            });
  }

  @Test
  void eachCriterionWinsByItsOwnMeasure() {
    List<Fields> rows =
        new Skerry(folder)
            .run(
                """
                parameters: {size: 7, temperature: 600, field: 0.1}
                stages:
                  cycles: {criterion: [distance-over-time, mean-per-edge]}
                """)
            .ok()
            .rows();
    assertThat(rows.get(0).number("cycle_velocity"))
        .isGreaterThanOrEqualTo(rows.get(1).number("cycle_velocity"));
    assertThat(rows.get(1).number("cycle_mean_flow"))
        .isGreaterThanOrEqualTo(rows.get(0).number("cycle_mean_flow"));
  }

  @Test
  void aCycleGoesOnlyWhereTheFieldPushes() {
    List<Fields> rows =
        new Skerry(folder)
            .run(
                """
                parameters: {size: 6, temperature: 500, field: [-0.05, 0, 0.05]}
                stages:
                  cycles: {goal: [maximum, minimum]}
                """)
            .ok()
            .rows();
    List<Fields> found = rows.stream().filter(row -> row.has("cycle_velocity")).toList();
    assertThat(found)
        .extracting(row -> row.text("cycles.goal") + " " + row.number("field"))
        .containsExactlyInAnyOrder("minimum -0.05", "maximum 0.05");
    assertThat(found.get(0).number("cycle_velocity"))
        .isCloseTo(-found.get(1).number("cycle_velocity"), withinPercentage(1e-5));
  }
}
