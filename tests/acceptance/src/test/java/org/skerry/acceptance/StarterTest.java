package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarterTest {
  @Test
  void itRunsAndItsCommentedLinesAreSound(@TempDir Path folder) throws IOException {
    var skerry = new Skerry(folder);
    Path file = folder.resolve("new/island.yaml");

    skerry.text("init", file.toString()).ok();

    assertThat(skerry.run(file).ok().rows()).hasSize(15);
    assertThat(skerry.text("init", file.toString()).exits(2).err()).contains("exists");
    String all = Files.readString(file).replaceAll("(?m)^( *)# ([a-z_-]+:(?: |$)|  - )", "$1$2");
    assertThat(skerry.run(all, "--dry-run").ok().counts("computed"))
        .containsEntry("cross-validation", 30L);
  }
}
