package org.skerry.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.provenance.Run;
import org.skerry.provenance.compare.Comparison;

class ComparisonTest {
  private static final String EXACT = "{parameters: {length: [8, 1000]}, stages: root}";
  private static final String ROUGH = "stages.sum.plugin=rough";

  @TempDir Path folder;
  private Sandbox box;
  private Run exact;

  @BeforeEach
  void open() throws IOException {
    box = new Sandbox(folder);
    exact = box.run(EXACT);
  }

  /** A bias of 9e-4 is within the sum's stated 1e-3, but moves the root of 36 by 1e-5 of itself. */
  @Test
  void aStatedErrorCountsWhereThereIsOneAndTheToleranceElsewhere() throws IOException {
    assertThat(verdicts(box.run(EXACT, ROUGH, "stages.sum.bias=9e-4")))
        .containsExactly(
            "1 sum within_error", "1 root different", "2 sum within_error", "2 root within_error");
    assertThat(verdicts(box.run(EXACT, ROUGH, "stages.sum.bias=11e-4")))
        .contains("1 sum different", "2 sum different");
  }

  @Test
  void rowsArePairedByTheirPointsWithDefaultsFilledIn() throws IOException {
    Run wider = box.run(EXACT, "parameters.length=[3, 8]", "parameters.scale=[2, 1]");

    var comparison = new Comparison(exact, wider, 0);

    assertThat(verdicts(wider)).containsExactly("1 sum identical", "1 root identical");
    assertThat(comparison.rowsOnlyInFirst()).isEqualTo(1);
    assertThat(comparison.rowsOnlyInSecond()).isEqualTo(3);
  }

  @Test
  void aPointThatNowFailsIsDifferent() throws IOException {
    assertThat(verdicts(box.run(EXACT, "parameters.scale=-1")))
        .contains("1 status different", "1 root different");
  }

  private List<String> verdicts(Run other) {
    return new Comparison(exact, other, Comparison.TOLERANCE)
        .cells().stream()
            .map(it -> it.row() + " " + it.column() + " " + it.verdict().label())
            .toList();
  }
}
