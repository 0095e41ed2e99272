package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The way that a huge chain takes, with the limit lowered so far that a small one takes it. */
@Tag("thorough")
class HugeChainTest {
  private static final String WORKFLOW =
      """
      parameters: {size: 8, temperature: [200, 500], field: 0.06, field_angle: [0, 20]}
      stages: [transport, cycles]
      """;

  @Test
  void lumpingInATaskOfItsOwnGivesTheSameNumbers(@TempDir Path one, @TempDir Path other)
      throws Exception {
    List<Reply.Fields> usual = new Skerry(one).run(WORKFLOW).ok().rows();
    var skerry = new Skerry(other);
    skerry.write("huge.yaml", WORKFLOW);

    Reply huge =
        Reply.of(
            skerry.process(List.of("-Dskerry.hugeChain=0"), "run", "huge.yaml", "--json").start());

    assertThat(huge.ok().counts("internal_computed")).containsEntry("lumped-chain", 2L);
    assertThat(huge.rows()).hasSize(4);
    for (int row = 0; row < usual.size(); row++) {
      for (String column : List.of("velocity", "diffusion", "perimeter", "width")) {
        Reply.Fields a = usual.get(row);
        Reply.Fields b = huge.rows().get(row);
        double error = a.number(column + "_error") + b.number(column + "_error");
        assertThat(b.number(column)).as(column).isCloseTo(a.number(column), within(error));
      }
    }
    skerry.text("audit").ok();
  }
}
