package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The links, the workflows and the options that the manual shows are real. */
class ManualTest {
  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Skerry.ROOT.resolve("docs"))) {
      List<Path> pages = docs.filter(it -> it.toString().endsWith(".md")).sorted().toList();
      return Stream.concat(Stream.of(Skerry.ROOT.resolve("README.md")), pages.stream());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void thePageIsRight(Path page) throws IOException {
    var skerry = new Skerry(folder);
    String text = Files.readString(page);
    Files.copy(Skerry.ROOT.resolve("workflows/fit/synthetic.csv"), folder.resolve("synthetic.csv"));

    for (String link : find("\\]\\(([^):]+)\\)", text)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length == 2) {
        assertThat(anchors(target)).as(link).contains(parts[1]);
      }
    }
    for (String file : find("`((?:workflows|tests|\\.ci)/[\\w./-]*)", text)) {
      assertThat(Skerry.ROOT.resolve(file)).exists();
    }
    Pattern.compile("(?s)as `(\\w+\\.csv)`:\n\n```csv\n(.*?)```")
        .matcher(text)
        .results()
        .forEach(it -> skerry.write(it.group(1), it.group(2)));
    for (String listing : find("(?s)```yaml\n(.*?)```", text)) {
      boolean whole = find("(?m)^(parameters|stages):", listing).size() == 2;
      if (whole && !listing.contains("file:")) {
        skerry.run(listing, "--dry-run").ok();
      }
    }
    for (String command : find("(?m)(?:^ *|`|\\./)skerry ([a-z][^`\n]*)", text)) {
      String help = skerry.text(command.split(" ", 2)[0], "--help").ok().out();
      assertThat(find(" (--[a-z-]+)", command)).as(command).allMatch(help::contains);
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return find("(?m)^#+ (.*)", Files.readString(page)).stream()
        .map(it -> it.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<String> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(it -> it.group(1)).toList();
  }
}
