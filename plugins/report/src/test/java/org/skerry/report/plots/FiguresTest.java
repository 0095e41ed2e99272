package org.skerry.report.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.skerry.api.Column;
import org.skerry.api.FitTables;
import org.skerry.api.PlotOptions;
import org.skerry.api.PlotOptions.AxisOptions;
import org.skerry.api.Results;
import org.skerry.api.Row;
import org.skerry.report.Runs;
import org.skerry.report.html.SvgFiles;
import org.skerry.report.rows.RowSet;
import org.skerry.report.rows.TaskLinks;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What the plots of made-up runs show. */
class FiguresTest {
  private static final Column WIDTH = Column.of("width", "", "width");

  private static Results run(List<Row> rows, List<Results.Appendix> tables, Results.Plot... plots) {
    Results plain = Runs.of("run", rows);
    List<Column> columns = new ArrayList<>(List.of(WIDTH, WIDTH.errorBound()));
    columns.addAll(plain.columns());
    if (rows.get(0).values().containsKey("velocity_low")) {
      columns.addAll(List.of(Runs.VELOCITY.intervalLow(), Runs.VELOCITY.intervalHigh()));
    }
    return new Results(
        "",
        "",
        "",
        plain.parameters(),
        columns,
        rows,
        plain.tasks(),
        List.of(),
        tables,
        List.of(plots));
  }

  private static Results.Plot plot(int rows, String x, String y, String z, PlotOptions options) {
    List<Integer> all = IntStream.range(0, rows).boxed().toList();
    return new Results.Plot("", "", all, x, y, List.of(), List.of(), Optional.empty(), z, options);
  }

  private static List<Figure> figures(Results results) {
    return Figures.of(results, new SvgFiles(List.of()), new TaskLinks(results));
  }

  private static Figure figure(List<Row> rows, String x, String y, String z) {
    return figures(run(rows, List.of(), plot(rows.size(), x, y, z, PlotOptions.USUAL))).get(0);
  }

  private static List<Element> paths(Figure figure, Predicate<Element> wanted) throws Exception {
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(figure.svg())))
            .getElementsByTagName("path");
    return IntStream.range(0, all.getLength())
        .mapToObj(k -> (Element) all.item(k))
        .filter(wanted)
        .toList();
  }

  private static List<Element> paths(Figure figure, String kind) throws Exception {
    return paths(figure, it -> it.getAttribute("class").equals(kind));
  }

  /** Such as "MLLML" for a line with one break. */
  private static String strokes(Figure figure) throws Exception {
    return paths(figure, "exact").get(0).getAttribute("d").replaceAll("[^ML]", "");
  }

  private static double[] coordinates(Element path) {
    return Stream.of(path.getAttribute("d").substring(1).split("[L z]+", 0))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static void fail(Row row) {
    row.values().keySet().retainAll(List.of("case", "size", "field"));
    row.values().put("status", "failed: no luck");
  }

  @Test
  void aCurveBreaksAtAFailedPointWhichIsMarkedAndCounted() throws Exception {
    List<Row> rows = Runs.grid("a", 1, 6);
    assertThat(strokes(figure(rows, "field", "velocity", ""))).isEqualTo("MLLLLL");
    fail(rows.get(3));
    for (Figure figure :
        List.of(
            figures(run(rows, List.of())).get(0),
            figure(rows, "field", "velocity", ""),
            figure(rows, "1/field", "velocity/field", ""),
            figure(rows, "mc_velocity", "velocity", ""))) {
      assertThat(strokes(figure)).isIn("MLLML", "MLMLL");
      assertThat(figure.notes()).containsExactly("1 of 6 points failed.");
      assertThat(figure.svg()).contains("1 of 6 points failed.");
    }
    assertThat(paths(figure(rows, "field", "velocity", ""), "failed"))
        .singleElement()
        .matches(it -> it.getTextContent().contains("no luck"));
  }

  @Test
  void aRowThatIsNotOkIsLeftOffTheLineEvenIfItHasAValue() throws Exception {
    List<Row> rows = Runs.grid("a", 1, 5);
    rows.get(2).values().put("status", "the methods disagree");
    Figure figure = figure(rows, "field", "velocity", "");
    assertThat(strokes(figure)).isEqualTo("MLML");
    assertThat(paths(figure, "failed").get(0).getAttribute("d")).endsWith(Palette.RING);
  }

  @Test
  void aMissingValueBreaksItsCurveWithoutAlarm() throws Exception {
    List<Row> rows = Runs.grid("a", 1, 5);
    rows.get(2).values().keySet().removeIf(name -> name.contains("velocity"));
    Figure figure = figure(rows, "field", "velocity", "");
    assertThat(strokes(figure)).isEqualTo("MLML");
    assertThat(figure.notes()).isEmpty();
  }

  @Test
  void aPlotWithNothingToDrawSaysSo() {
    List<Row> rows = Runs.grid("a", 1, 3);
    Figure unmatched =
        figures(run(rows, List.of(), plot(0, "field", "velocity", "", PlotOptions.USUAL))).get(0);
    for (Figure figure :
        List.of(
            unmatched,
            figure(rows, "field", "width", ""),
            figure(rows, "field", "size", "width"))) {
      assertThat(figure.notes()).singleElement().asString().startsWith("No rows");
      assertThat(figure.svg()).contains("No rows").doesNotContain("NaN");
    }
    rows.forEach(FiguresTest::fail);
    assertThat(figures(run(rows, List.of())).get(0).notes()).contains("3 of 3 points failed.");
  }

  @Test
  void aWildValueWithoutAnErrorIsRedAndDoesNotFlattenTheRest() throws Exception {
    List<Row> rows = Runs.grid("a", 1, 4);
    double[] before = coordinates(paths(figure(rows, "field", "velocity", ""), "exact").get(0));
    rows.get(1).values().put("mc_velocity", 1e6);
    rows.get(1).values().remove("mc_velocity_stderr");
    Figure figure = figure(rows, "field", "velocity", "");
    assertThat(coordinates(paths(figure, "exact").get(0))).isEqualTo(before);
    Element cross = paths(figure, "doubtful").get(0);
    assertThat(cross.getAttribute("stroke")).isEqualTo(Palette.ALARM);
    assertThat(cross.getAttribute("d")).contains(Palette.FAR_ABOVE);
    assertThat(cross.getTextContent())
        .contains("exact: v = ", "simulated: v = 1e6 nm/s (no error bar)");
  }

  @Test
  void aFormulaCarriesTheEstimateTheBandAndTheUnit() {
    List<Row> rows = List.of(Runs.row("a", 1, 0.5, 4));
    rows.get(0).values().putAll(Map.of("velocity_low", 2.0, "velocity_high", 10.0));
    var axis = new AxisQuantity("field / velocity", RowSet.of(run(rows, List.of())));
    Sample sample = Sample.of(rows.get(0), 0, axis, true);
    assertThat(sample.exact().orElseThrow().value()).isEqualTo(0.125);
    assertThat(sample.estimate().orElseThrow().error())
        .isCloseTo(0.2 * 0.5 / (4.08 * 4.08), within(1e-15));
    assertThat(sample.band()).contains(new AxisQuantity.Band(0.05, 0.25));
    assertThat(axis.symbol() + ", " + axis.unit()).isEqualTo("E/v, eV·s/nm");
  }

  @Test
  void linesAndBandsEndAtTheFrame() throws Exception {
    List<Row> rows = List.of(Runs.row("a", 1, 0, 0), Runs.row("a", 1, 1, 4));
    rows.forEach(
        it ->
            it.values()
                .putAll(Map.of("velocity_low", 0.5, "velocity_high", Double.POSITIVE_INFINITY)));
    PlotOptions low = PlotOptions.withY(new AxisOptions("", 0, 1));
    Figure figure = figures(run(rows, List.of(), plot(2, "field", "velocity", "", low))).get(0);
    double[] line = coordinates(paths(figure, "exact").get(0));
    double[] band = coordinates(paths(figure, "band").get(0));
    var xs = IntStream.range(0, band.length / 2).mapToDouble(k -> band[2 * k]).summaryStatistics();
    var ys =
        IntStream.range(0, band.length / 2).mapToDouble(k -> band[2 * k + 1]).summaryStatistics();
    assertThat(line[2] - line[0]).isCloseTo((xs.getMax() - xs.getMin()) / 4, within(0.02));
    assertThat(ys.getMin()).isEqualTo(line[3]);
    assertThat(ys.getMax()).isEqualTo((line[1] + line[3]) / 2);
  }

  @Test
  void theDataOfAFitLieOnTheirOwnCurvesOrSayHowTheyDiffer() throws Exception {
    List<Map<String, Object>> lines = new ArrayList<>();
    for (long size : new long[] {1, 2, 9}) {
      lines.add(
          Map.of(
              "line",
              size,
              "size",
              size,
              "field",
              0.02,
              "quantity",
              "velocity",
              "measured",
              5e-7,
              "measured_stderr",
              1e-8,
              "residual",
              0.5));
    }
    var residuals =
        new Results.Appendix(
            FitTables.RESIDUALS,
            List.of(FitTables.LINE, Runs.SIZE, Runs.FIELD, FitTables.QUANTITY),
            List.of(FitTables.MEASURED, FitTables.RESIDUAL),
            lines);
    List<Figure> figures =
        figures(
            run(
                Runs.grid("a", 2, 3),
                List.of(residuals),
                plot(6, "field", "velocity", "", PlotOptions.USUAL),
                plot(3, "field", "velocity", "", PlotOptions.USUAL)));
    Predicate<Element> measured = it -> it.getTextContent().contains("measured: ");
    assertThat(paths(figures.get(1), measured)).as("the rows of one atom").hasSize(1);
    assertThat(paths(figures.get(0), measured))
        .extracting(
            it -> it.getTextContent().substring(0, 6),
            it -> ((Element) it.getParentNode()).getAttribute("fill"))
        .containsExactly(
            tuple("size 1", "#0072b2"), tuple("size 2", "#d55e00"), tuple("size 9", "#ffffff"));
    assertThat(figures.get(0).svg().replaceAll("<[^>]*>", "")).contains("measured, N = 9");
    assertThat(figures.get(2).id()).isEqualTo("residual-vs-size");
  }

  @Test
  void aPictureStatesTheFittedParametersAndAPoorVerdict() {
    var fit =
        new Results.Appendix(
            FitTables.FIT, List.of(), List.of(), List.of(Map.of("verdict", "poor")));
    Map<String, Object> barrier =
        Map.of("parameter", "barrier", "value", 0.29455, "stderr", 0.0066, "unit", "eV");
    var parameters =
        new Results.Appendix(FitTables.PARAMETERS, List.of(), List.of(), List.of(barrier));
    Figure figure = figures(run(Runs.grid("a", 1, 3), List.of(fit, parameters))).get(0);
    assertThat(figure.svg().replaceAll("<[^>]*>", ""))
        .contains("fitted ES = 0.2946 ± 0.0066 eV", "The verdict of the fit: poor.");
  }

  @Test
  void aHeatMapHasACellForEachRowInTheColourOfItsValue() throws Exception {
    List<Row> rows = Runs.grid("a", 2, 3);
    fail(rows.get(1));
    Figure figure = figure(rows, "field", "size", "velocity");
    List<String> colours =
        paths(figure, it -> it.hasAttribute("data-tasks")).stream()
            .map(it -> it.getAttribute("fill"))
            .toList();
    assertThat(colours).hasSize(6);
    assertThat(List.of(colours.get(3), colours.get(2), colours.get(1)))
        .as("the lowest, the highest and the failed")
        .containsExactly("#440154", "#fde725", "#dddddd");
    assertThat(figure.notes()).containsExactly("1 of 6 points failed.");
  }

  @Test
  void theVelocityLeadsAndTheFixedParametersAreStated() {
    List<Row> rows = Runs.grid("a", 1, 3);
    rows.forEach(it -> it.values().putAll(Map.of("width", 2.0, "width_error", 0.0)));
    List<Figure> figures = figures(run(rows, List.of()));
    assertThat(figures)
        .extracting(Figure::y, Figure::leading)
        .containsExactly(tuple("velocity", true), tuple("width", false));
    assertThat(figures.get(0).svg().replaceAll("<[^>]*>", "")).contains("a, N = 1");
  }
}
