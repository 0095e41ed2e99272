package org.skerry.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.api.Row;

/** Opens a report of 10,000 rows in Chromium, and works its controls. */
class BrowserTest {
  private static final String NAME = "</script><script>console.log('ran')</script><img src=x>";

  private static final String USER =
      """
      <script>
      const say = (what, value) => console.log(`${what}=${value};`);
      const firstRow = () => [...table.tBodies[0].rows[0].cells].map((cell) => cell.textContent);
      say("heading", document.querySelector("h1").textContent.length);
      say("case", firstRow()[0].length);
      say("images", document.images.length);
      say("requests", performance.getEntriesByType("resource").length);
      element("next").click();
      say("paged", element("position").textContent);
      headings[1].click();
      headings[1].click();
      say("largest", firstRow()[1]);
      filter.value = "0.37 <IMG";
      filter.dispatchEvent(new Event("input"));
      say("filtered", element("position").textContent);
      table.tBodies[0].rows[0].cells[4].click();
      const film = document.querySelector(".film svg");
      say("resting", film.animationsPaused());
      document.querySelector(".film button").click();
      say("playing", !film.animationsPaused());
      say("traced", [...element("provenance").rows].map((row) => row.cells[2].textContent));
      </script>
      """;

  @Test
  void theControlsWorkAndTextStaysText(@TempDir Path folder) throws Exception {
    assumeTrue(
        isInstalled("chromium") || System.getProperty("skerry.thorough") != null, "needs Chromium");
    List<Row> rows = Runs.grid(NAME, 100, 100);
    rows.get(0).values().put("cycle_length", 2L);
    String page = new HtmlReport().render(Runs.of(NAME, rows)).get("report.html");
    Path file = Files.writeString(folder.resolve("report.html"), page + USER);

    assertThat(console(file))
        .containsExactly(
            "heading=" + NAME.length() + ";",
            "case=" + NAME.length() + ";",
            "images=0;",
            "requests=0;",
            "paged=rows 101 to 200 of 10000;",
            "largest=100;",
            "filtered=rows 1 to 100 of 100;",
            "resting=true;",
            "playing=true;",
            "traced=transport-id,states-id;");
  }

  /** All that the page writes to the console, which includes errors and refused requests. */
  private static List<String> console(Path page) throws Exception {
    Path log = page.resolveSibling("log");
    List<String> command = new ArrayList<>(List.of("chromium", "--headless", "--disable-gpu"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(
        List.of(
            "--disable-background-networking",
            "--enable-logging=stderr",
            "--user-data-dir=" + page.resolveSibling("profile"),
            "--dump-dom",
            page.toUri().toString()));
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    return Pattern.compile(":CONSOLE[^\\]]*\\] \"(.*)\", source")
        .matcher(Files.readString(log))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static boolean isInstalled(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
