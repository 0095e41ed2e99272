package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A workflow past a limit is refused by name, before it can fill a small heap. */
@EnabledIfSystemProperty(
    named = "skerry.thorough",
    matches = "true",
    disabledReason = "each case starts a JVM; -Dskerry.thorough runs them")
class LimitsTest {
  @TempDir Path folder;

  static Stream<Named<String>> workflows() {
    String aliases =
        IntStream.range(1, 40)
            .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
            .collect(Collectors.joining("", "a0: &a0 [1]\n", ""));
    String range = "{from: 1, to: 999999, step: 1}";
    return Stream.of(
        Named.of("size", "# a\n".repeat(10_000_000)),
        Named.of("nesting", "a: " + "[".repeat(3_000_000)),
        Named.of("aliases", aliases),
        Named.of("values", "parameters:\n  size:\n" + "  - 1\n".repeat(650_000)),
        Named.of(
            "points",
            "{parameters: {size: %s, field: %s}, stages: states}".formatted(range, range)),
        Named.of(
            "points for this heap",
            """
            parameters: {size: 3, temperature: 500, field: {from: 0, to: 0.1, count: 100000}}
            stages: [transport]
            """));
  }

  @ParameterizedTest
  @MethodSource("workflows")
  @Timeout(120)
  void isRefusedIn256Megabytes(String workflow) throws Exception {
    var skerry = new Skerry(folder);
    skerry.write("large.yaml", workflow);

    Reply reply = Reply.of(skerry.process(List.of("-Xmx256m"), "run", "large.yaml").start());

    assertThat(reply.exits(2).err()).contains("large.yaml", "the limit of");
  }
}
