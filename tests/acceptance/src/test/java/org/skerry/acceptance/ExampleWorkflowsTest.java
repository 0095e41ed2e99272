package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleWorkflowsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"workflows/surfaces", "workflows/copper", "workflows/fit"})
  @EnabledIfSystemProperty(
      named = "skerry.thorough",
      matches = "true",
      disabledReason = "they take ten seconds")
  void theChecksOfTheExamplesHold(String workflows) {
    Reply reply = new Skerry(folder).run(Skerry.ROOT.resolve(workflows)).ok();

    assertThat(reply.json().list("runs"))
        .flatMap(run -> run.list("checks"))
        .isNotEmpty()
        .allMatch(check -> check.text("verdict").equals("holds"));
  }

  @Test
  @Tag("thorough")
  void everyWorkflowOfTheProjectPlans() {
    Skerry skerry = new Skerry(folder);
    skerry.run(Skerry.ROOT.resolve("workflows"), "--dry-run").ok();
    for (String name : List.of("workflows/paper", "workflows/beyond")) {
      skerry.run(Skerry.ROOT.resolve(name), "--dry-run").ok();
      skerry.run(Skerry.ROOT.resolve(name), "--dry-run", "--profile", "quick").ok();
    }
  }
}
