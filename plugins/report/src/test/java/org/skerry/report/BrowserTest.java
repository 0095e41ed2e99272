package org.skerry.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.api.Column;
import org.skerry.api.FitTables;
import org.skerry.api.PlotOptions;
import org.skerry.api.Report;
import org.skerry.api.Report.Chapter;
import org.skerry.api.Results;
import org.skerry.api.Results.Appendix;
import org.skerry.api.Row;

/** Opens the pages in one Chromium, and works them with the mouse and the keys. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BrowserTest {
  private static final String NAME = "</script><script>console.log('ran')</script><img src=x>";
  private static final int DESKTOP = 1300;
  private static final int PHONE = 390;

  /** A4 less its margins. */
  private static final int PAPER = 680;

  private static final String TABLE = "#table + .table";
  private static final String FILTER = TABLE + " input";
  private static final String POSITION = TABLE + " output";
  private static final String TRACED = "$$('#provenance tr').map((it) => it.cells[2].innerText)";
  private static final Column STATES = Column.of("states", "", "shapes");

  /** It outlives each test, since the browser may still be loading from it. */
  @TempDir static Path pages;

  private static Chromium browser;

  private Path folder;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(
        Chromium.isInstalled() || System.getProperty("skerry.thorough") != null, "needs Chromium");
    browser = new Chromium(pages.resolve("profile"));
  }

  @AfterAll
  static void quit() throws Exception {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory(pages, "");
  }

  @AfterEach
  void thePageRaisedNoErrorAndFetchedNothing() {
    assertThat(browser.takeComplaints()).isEmpty();
  }

  @Test
  void aLargeRunIsPagedSortedAndTracedAndItsTextStaysText() throws IOException {
    open(Runs.of(NAME, Runs.grid(NAME, 100, 100)), DESKTOP);
    assertThat(browser.text("h1")).isEqualTo(NAME);
    assertThat(browser.ask(cell(0, "case") + ".innerText")).isEqualTo(NAME);

    String pane = "$('" + TABLE + " .scroll')";
    browser.ask(pane + ".scrollTop = 900");
    browser.click("$$('" + TABLE + " .controls button')[1]");
    assertThat(browser.text(POSITION)).isEqualTo("rows 101 to 200 of 10000");
    assertThat(browser.ask(pane + ".scrollTop")).isEqualTo("0");

    browser.ask(pane + ".scrollTop = 900");
    browser.click(heading("size"));
    browser.click(heading("size"));
    assertThat(browser.ask(pane + ".scrollTop")).isEqualTo("0");
    assertThat(browser.ask(cell(0, "size") + ".innerText")).isEqualTo("100");

    browser.type(FILTER, "0.37 \"<IMG\"");
    assertThat(browser.text(POSITION)).isEqualTo("rows 1 to 100 of 100, out of 10000");
  }

  @Test
  void theFilterGoesByColumn() throws IOException {
    List<Row> rows = Runs.grid("a b", 5, 10);
    rows.get(3).values().put("status", "transport: out of memory");
    rows.get(4).values().remove("mc_velocity");
    open(Runs.of("x", rows), DESKTOP);

    Map.ofEntries(
            Map.entry("field=0.06", 5),
            Map.entry("field = 6e-2 size>=4", 2),
            Map.entry("size=1,5 field<0.03", 4),
            Map.entry("size>3 field=70 meV", 2),
            Map.entry("field<=0.02eV", 10),
            Map.entry("status!=ok", 1),
            Map.entry("status~memory", 1),
            Map.entry("MEMORY", 1),
            Map.entry("mc_velocity= size=1", 1),
            Map.entry("case=\"a b\" size!=2", 40),
            Map.entry("5", 10),
            Map.entry("velocity>1.8e-6", 1))
        .forEach(
            (filter, count) -> {
              browser.type(FILTER, filter);
              assertThat(browser.text(POSITION)).as(filter).contains(" of " + count + ",");
            });
    browser.type(FILTER, "feld=1");
    assertThat(browser.text(POSITION)).isEqualTo("no column is named feld");
    browser.type(FILTER, "field=60K");
    assertThat(browser.text(POSITION)).isEqualTo("compare field with a number, in eV");
  }

  @Test
  void badPointsLookBad() throws IOException {
    List<Row> rows = Runs.grid("a", 1, 10);
    rows.forEach(row -> row.values().put("velocity_error", 5.2e-20));
    rows.subList(0, 3)
        .forEach(row -> row.values().putAll(Map.of("agrees", true, "velocity_z", 2.0)));
    rows.subList(3, 10).forEach(row -> row.values().remove("mc_velocity_stderr"));
    rows.get(3).values().put("mc_velocity", 1.234e6);
    List<Column> verdicts =
        List.of(Column.diagnostic("velocity_z", "", ""), Column.diagnostic("agrees", "", ""));
    open(with(Runs.of("x", rows), verdicts, List.of()), DESKTOP);

    assertThat(browser.text("strong.failed")).contains("7 with a value that has no error bar");
    assertThat(browser.text("#cross-validation + p"))
        .contains(
            "at 3 of 10 points; 7 could not be judged", "At 3 of those that were judged, only one");
    assertThat(browser.ask(cell(1, "velocity") + ".innerText")).isEqualTo("≈1.090909e-6");
    assertThat(browser.text(TABLE + " > .note:last-child")).contains("≈ marks a value");
    String ground = "getComputedStyle(" + cell(0, "status") + ".parentElement).backgroundColor";
    String sound = browser.ask(ground);

    browser.click("$('a[data-filter]')");
    assertThat(browser.text(POSITION)).isEqualTo("rows 1 to 7 of 7, out of 10");
    assertThat(browser.ask(cell(0, "status") + ".innerText"))
        .isEqualTo("no error bar on mc_velocity");
    assertThat(browser.ask(cell(0, "mc_velocity") + ".innerText")).isEqualTo("1.2e6 ± ?");
    assertThat(browser.ask(ground)).isNotEqualTo(sound);
  }

  @Test
  void aCellLeadsToTheTaskOfItsOwnStageByMouseOrKeys() throws IOException {
    open(wide(), DESKTOP);
    browser.click(cell(0, "states"));
    assertThat(browser.ask(TRACED)).isEqualTo("states-id");

    browser.press("Escape");
    assertThat(browser.ask("$('#trail').hidden")).isEqualTo("true");
    browser.ask("$('" + FILTER + "').focus()");
    browser.press("Tab", "Enter", "Enter", "ArrowDown");
    assertThat(browser.ask("document.activeElement.innerText"))
        .as("the largest size")
        .isEqualTo("3");
    browser.press("ArrowRight", "ArrowRight", "ArrowRight", "Enter");
    assertThat(browser.ask(TRACED)).isEqualTo("transport-id,states-id");
    assertThat(browser.text("#provenance .maker td")).isEqualTo("transport");
    browser.press("Escape");
    assertThat(browser.ask("document.activeElement === " + cell(0, "velocity"))).isEqualTo("true");
  }

  @Test
  void aCycleIsSteppedByButtonsAndKeys() throws IOException {
    open(wide(), DESKTOP);
    assertThat(browser.text(".cycle figcaption")).contains("0.01 eV", "2 moves");
    assertThat(browser.text(".player output")).isEqualTo("move 1 of 2, force at 45°");
    assertThat(browser.ask("$('.player .force').getBoundingClientRect().width > 10"))
        .isEqualTo("true");
    String atom = "$('.player .moving circle').getAttribute('cx')";
    assertThat(browser.ask(atom)).isEqualTo("0");

    browser.click("$('.player [aria-label=\"Next move\"]')");
    assertThat(browser.text(".player output")).startsWith("move 2 of 2");
    assertThat(browser.ask(atom)).isEqualTo("13");
    browser.press("ArrowRight");
    assertThat(browser.text(".player output")).startsWith("move 1 of 2");
    browser.click("$$('.strip .move rect')[1]");
    assertThat(browser.text(".player output")).startsWith("move 2 of 2");

    browser.press("Enter");
    assertThat(browser.ask("$('.player .moving').getAnimations().length")).isEqualTo("1");
    browser.press("Home");
    assertThat(browser.text(".player")).contains("Play", "move 1 of 2");
  }

  @Test
  void aMarkerGivesItsValuesAndItsTasks() throws IOException {
    open(Runs.of("few", Runs.grid("a", 1, 3)), DESKTOP);
    browser.hover("$('.plots [data-tasks]')");
    assertThat(browser.text("#tip"))
        .contains(
            "0.01 eV",
            "exact: v = 3.636364e-7 nm/s (rounded",
            "simulated: v = 3.71e-7 ± 1.9e-8 nm/s");

    browser.click("$('.plots [data-tasks]')");
    assertThat(browser.ask(TRACED)).isEqualTo("transport-id,states-id");
    browser.press("Escape", "End");
    assertThat(browser.text("#tip")).contains("0.03 eV");
  }

  @Test
  void soDoesAValueInAPlotThatIsTooCrowdedForMarkers() throws IOException {
    open(Runs.of("many", Runs.grid("a", 4, 200)), DESKTOP);
    assertThat(browser.ask("$$('.plots [data-tasks]').length")).isEqualTo("0");
    browser.ask("$('.plots svg').focus()");
    browser.press("End");
    String last = browser.text("#tip");
    assertThat(last)
        .contains("size 4, field 2 eV", "velocity = 2.857143e-5 nm/s (rounded; error 2.9e-14)")
        .contains("mc_velocity = 2.91e-5 ± 1.5e-6 nm/s");

    browser.click("$('.plots .ring')");
    assertThat(browser.text("#tip")).isEqualTo(last);
    assertThat(browser.ask(TRACED)).isEqualTo("transport-id,states-id");
  }

  @Test
  void soDoesACellOfALargeHeatMap() throws IOException {
    Results run = Runs.of("map", Runs.grid("a", 30, 25));
    List<Integer> rows = IntStream.range(0, run.rows().size()).boxed().toList();
    var map =
        new Results.Plot(
            "",
            "",
            rows,
            "field",
            "size",
            List.of(),
            List.of(),
            Optional.empty(),
            "velocity",
            PlotOptions.USUAL);
    open(with(run, List.of(), List.of(), List.of(map)), DESKTOP);

    browser.click("$$('[data-rows] path').at(-1)");
    assertThat(browser.text("#tip"))
        .contains("size 30, field 0.25 eV", "velocity = 1.25e-6 ± 1.3e-15 nm/s");
    assertThat(browser.text("#provenance .maker td")).isEqualTo("transport");
  }

  @Test
  void theReportLeadsWithVelocityAndALinkUnfoldsALesserPlot() throws IOException {
    Column width = Column.of("width", "nm", "width");
    List<Row> rows = Runs.grid("a", 1, 3);
    rows.forEach(row -> row.values().putAll(Map.of("width", 2.0, "width_error", 1e-3)));
    Appendix checks = table("checks", Map.of("verdict", "holds", "of", "width", "rows", "1"));
    open(with(Runs.of("x", rows), List.of(width, width.errorBound()), List.of(checks)), DESKTOP);
    String visible = "$$('.plots figure').filter((it) => it.checkVisibility()).map((it) => it.id)";
    assertThat(browser.ask(visible)).isEqualTo("plot-velocity-vs-field");

    browser.click("$('.checks a')");
    assertThat(browser.ask(visible)).isEqualTo("plot-velocity-vs-field,plot-width-vs-field");
  }

  @Test
  void aPhoneScrollsOnlyTheTableAndKeepsItsParametersInView() throws IOException {
    open(wide(), PHONE);
    assertThat(browser.ask("document.documentElement.scrollWidth <= innerWidth")).isEqualTo("true");

    browser.ask("$('" + TABLE + " .scroll').scrollLeft = 1e5");
    browser.ask("$('" + TABLE + " .scroll').scrollIntoView()");
    for (String column : List.of("size", "field", "case")) {
      String box = cell(1, column) + ".getBoundingClientRect()";
      String seen = "document.elementFromPoint(%s.x + 9, %s.y + 9)".formatted(box, box);
      assertThat(browser.ask(seen + " === " + cell(1, column))).as(column).isEqualTo("true");
    }
    assertThat(browser.ask(cell(1, "status") + ".getBoundingClientRect().right < 0"))
        .isEqualTo("true");
  }

  @Test
  void printingKeepsEveryColumnOnThePaper() throws IOException {
    open(wide(), PAPER);
    String names = ".map((it) => it.textContent))].sort()";
    String all = browser.ask("[...new Set($$('" + TABLE + " th button')" + names);
    browser.previewPrint();

    String onPaper =
        ".filter((it) => it.checkVisibility() && it.getBoundingClientRect().right <= innerWidth)";
    assertThat(browser.ask("[...new Set($$('" + TABLE + " th > :first-child')" + onPaper + names))
        .isEqualTo(all)
        .contains("extra_column_49");
    assertThat(browser.text(".printed .note")).contains("rows 1 to 9 of 9; 59 columns in");
    assertThat(browser.ask("document.documentElement.scrollWidth <= innerWidth")).isEqualTo("true");
    assertThat(browser.ask("$$('details').every((it) => it.open)")).isEqualTo("true");
  }

  @Test
  void linksLeadFromTheOverviewToACheckItsPlotAndBack() throws IOException {
    List<Map<String, Object>> checks =
        List.of(
            Map.of("check", NAME, "verdict", "holds", "evidence", "all is well", "of", "states"),
            Map.of(
                "check",
                "fast",
                "verdict",
                "differs",
                "evidence",
                "it is slow",
                "of",
                "mc_velocity",
                "rows",
                "2..3"));
    Results results =
        with(wide(), List.of(), List.of(new Appendix("checks", List.of(), List.of(), checks)));
    Path run = Files.createDirectory(folder.resolve("a #1 50% (&+)"));
    List<String> files =
        write(Runs.report().underOverview(), results, run).stream()
            .map(file -> run.getFileName() + "/" + file)
            .toList();
    var chapter = new Chapter(NAME, "# " + NAME, false, List.of(NAME), files, checks);
    browser.open(
        Files.writeString(folder.resolve("overview.html"), Overview.of(List.of(chapter))), PHONE);
    assertThat(browser.text(".checks")).contains("it is slow").doesNotContain("all is well");
    assertThat(browser.ask("$('img').decode().then(() => $('img').naturalWidth > 0)"))
        .isEqualTo("true");

    browser.awaitPage(() -> browser.click("$$('.checks a')[1]"));
    assertThat(browser.text(":target")).contains("fast");
    assertThat(browser.text("#check-1 a")).isEqualTo("the table");
    browser.click("$(':target a')");
    String file = browser.ask("$('figure:target a').getAttribute('href')");
    assertThat(file).startsWith("velocity-vs-");
    assertThat(run.resolve(file)).exists();
    browser.awaitPage(() -> browser.click("$('nav a')"));
    assertThat(browser.text("h1")).isEqualTo("Overview");
  }

  @Test
  void aFitShowsItsNumbersAndItsDoubts() throws IOException {
    List<Appendix> fit =
        List.of(
            table(
                FitTables.FIT,
                Map.of(
                    "verdict",
                    "poor",
                    "message",
                    NAME,
                    "chi_squared",
                    41.26,
                    "measurements",
                    6L,
                    "degrees_of_freedom",
                    4L,
                    "p_value",
                    2.4e-8,
                    "data",
                    "mine.csv")),
            table(
                FitTables.PARAMETERS,
                Map.of("parameter", "a", "value", 0.258123, "stderr", 0.0042, "unit", "eV"),
                Map.of("parameter", "b", "value", 0.3, "stderr", Double.POSITIVE_INFINITY)),
            table(
                FitTables.CORRELATIONS,
                Map.of("parameter", "a", "other", "b", "correlation", -0.999872)),
            new Appendix(
                FitTables.RESIDUALS,
                List.of(FitTables.LINE),
                List.of(FitTables.RESIDUAL),
                List.of(Map.of("line", 2L, "residual", -5.5))));
    var high = new Column("velocity_high", "", "", Column.Kind.INTERVAL_HIGH, "velocity");
    List<Row> rows = Runs.grid("a", 1, 2);
    rows.get(0).values().put(high.name(), Double.POSITIVE_INFINITY);
    rows.get(1).values().put(high.name(), 1.0);
    open(with(Runs.of("x", rows), List.of(high), fit), PHONE);

    assertThat(browser.text("#fit + .warning"))
        .contains("is poor", "χ² = 41.3", "4 degrees", "2.4e-8");
    assertThat(browser.text("body"))
        .contains(NAME, "0.2581 ± 0.0042 eV", "not fixed by the data", "-5.5");
    assertThat(browser.ask("$$('td.status').map((it) => it.innerText)"))
        .isEqualTo("no error bar on velocity,ok");
    assertThat(browser.text("td.doubtful")).isEqualTo("-0.99987");
    assertThat(browser.ask("document.documentElement.scrollWidth <= innerWidth")).isEqualTo("true");
  }

  /** Nine rows of 59 columns, and a cycle. */
  private static Results wide() {
    List<Column> more = new ArrayList<>(List.of(STATES));
    IntStream.range(0, 50).forEach(k -> more.add(Column.of("extra_column_" + k, "nm/s", "")));
    List<Row> rows = Runs.grid("a", 3, 3);
    rows.forEach(row -> more.forEach(column -> row.values().put(column.name(), -Math.PI * 1e-11)));
    rows.get(0).values().put("cycle_length", 2L);
    return with(Runs.of("wide", rows), more, List.of());
  }

  private static Results with(Results run, List<Column> columns, List<Appendix> appendices) {
    return with(run, columns, appendices, List.of());
  }

  private static Results with(
      Results run, List<Column> columns, List<Appendix> appendices, List<Results.Plot> plots) {
    List<Column> all = new ArrayList<>(run.columns());
    all.addAll(columns);
    return new Results(
        run.name(),
        run.run(),
        run.workflow(),
        run.parameters(),
        all,
        run.rows(),
        run.tasks(),
        run.warnings(),
        appendices,
        plots);
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  private static Appendix table(String name, Map<String, Object>... rows) {
    return new Appendix(name, List.of(), List.of(), List.of(rows));
  }

  private static String heading(String column) {
    return "$$('%s .scroll th').find((it) => it.firstChild.textContent === '%s')"
        .formatted(TABLE, column);
  }

  private static String cell(int row, String column) {
    return "$('%s tbody').rows[%s].cells[%s.cellIndex]".formatted(TABLE, row, heading(column));
  }

  private void open(Results results, int width) throws IOException {
    write(Runs.report(), results, folder);
    browser.open(folder.resolve(HtmlReport.FILE), width);
  }

  private static List<String> write(Report report, Results results, Path into) throws IOException {
    Map<String, String> files = report.render(results);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(into.resolve(file.getKey()), file.getValue());
    }
    return List.copyOf(files.keySet());
  }
}
