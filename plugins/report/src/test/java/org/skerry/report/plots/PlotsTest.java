package org.skerry.report.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.api.PlotOptions.AxisOptions;
import org.skerry.api.Row;
import org.skerry.report.Runs;
import org.skerry.report.rows.RowSet;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PlotsTest {

  private static List<PlotSpec> plots(List<Row> rows) {
    return new DefaultPlots(RowSet.of(Runs.of("run", rows)), MeasuredPoints.NONE.measured())
        .leading();
  }

  private static Chart chart(List<Row> rows) {
    return Chart.of(plots(rows).get(0), MeasuredPoints.NONE);
  }

  private static Axis.Plan plan(AxisOptions options) {
    var field = new AxisQuantity("field", RowSet.of(Runs.of("run", List.of())));
    return new Axis.Plan(field, options, Optional.empty(), 7, Axis.MARGIN);
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  @Test
  void drawsEstimatesOverTheExactCurveAgainstTheLongestSweep() {
    List<PlotSpec> plots = plots(Runs.grid("a", 3, 5));
    assertThat(plots).hasSize(1);
    Chart chart = Chart.of(plots.get(0), MeasuredPoints.NONE);
    assertThat(chart.x().title()).hasToString("E (eV)");
    assertThat(chart.y().title()).hasToString("v (10⁻⁷ nm/s)");
    assertThat(chart.curves())
        .extracting(curve -> curve.label().toString())
        .containsExactly("N = 1", "N = 2", "N = 3");
    Chart.Curve first = chart.curves().get(0);
    assertThat(first.samples()).hasSize(5);
    assertThat(first.samples().get(0).estimate().orElseThrow().error())
        .isCloseTo(0.05 * 6e-6 / 11, within(1e-20));
  }

  @Test
  void casesWithOtherSweepsGetTheirOwnPlots() {
    List<Row> rows = new ArrayList<>(Runs.grid("fields", 1, 4));
    rows.addAll(Runs.grid("sizes", 4, 1));
    assertThat(plots(rows)).extracting(it -> it.x().name()).containsExactly("field", "size");
  }

  @Test
  void ticksStandWhereTheirValuesAreDrawn() {
    Axis axis = plan(AxisOptions.USUAL).linear(new double[] {-1.2e-7, 3.3e-7}, false);
    assertThat(axis.ticks()).extracting(Axis.Tick::label).containsExactly("−1", "0", "1", "2", "3");
    assertThat(axis.ticks().get(3).position())
        .isCloseTo(axis.place().applyAsDouble(2e-7), within(1e-12));
  }

  @Test
  void anOwnLabelDoesNotLoseThePowerOfTen() {
    Axis axis =
        plan(new AxisOptions("$E_\\mathrm{B}$ / $\\tau^{-1}$", 0, 3e-7))
            .linear(new double[0], false);
    assertThat(axis.title()).hasToString("E_B / τ⁻¹");
    assertThat(axis.ticks().get(2).label()).isEqualTo("1.0×10⁻⁷");
    assertThat(axis.ticks().get(2).position()).isCloseTo(1.0 / 3, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"5 $", "$\\frac{a}{b}$", "$x^$", "${x$", "$x}$"})
  void aLabelThatIsNoKnownMathematicsStaysAsTyped(String label) {
    assertThat(TexMath.typeset(label)).hasToString(label);
  }

  @Test
  void aLogarithmicSweepKeepsZeroAndInfinityAtItsEnds() {
    double[] periods = {0, 10, 1e3, 1e5, Double.POSITIVE_INFINITY};
    Axis axis = plan(AxisOptions.USUAL).ofSweep(periods);
    double[] places = Arrays.stream(periods).map(axis.place()).toArray();
    assertThat(places).isSorted();
    assertThat(places[2] - places[1]).isCloseTo(places[3] - places[2], within(1e-12));
    assertThat(axis.ticks()).extracting(Axis.Tick::label).contains("0", "10³", "∞");
    assertThat(axis.onScale().test(0)).isFalse();
  }

  @Test
  void aSignChangeIsNeverHiddenByALogarithmicAxis() {
    List<Row> rows =
        List.of(Runs.row("a", 1, 1, -1e-9), Runs.row("a", 1, 2, 1e-6), Runs.row("a", 1, 3, 1));
    assertThat(chart(rows).size()).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, -3, 1e300})
  void aSinglePointStillHasAPlot(double velocity) throws Exception {
    Map<String, String> files =
        Runs.report().render(Runs.of("one", List.of(Runs.row("a", 7, 0.1, velocity))));
    assertThat(files).containsOnlyKeys("report.html", "velocity-vs-size.svg");
    String svg = files.get("velocity-vs-size.svg");
    assertThat(svg).doesNotContain("NaN", "Infinity");
    assertThat(parse(svg).getDocumentElement().getTagName()).isEqualTo("svg");
  }

  @Test
  void anEstimateWithoutAnErrorDoesNotLookPrecise() {
    List<Row> rows = Runs.grid("a", 1, 3);
    String sure = Runs.report().render(Runs.of("x", rows)).get("velocity-vs-field.svg");
    rows.get(1).values().remove("mc_velocity_stderr");
    String unsure = Runs.report().render(Runs.of("x", rows)).get("velocity-vs-field.svg");

    assertThat(sure).doesNotContain(Palette.CROSS);
    assertThat(unsure).contains("1 value has no error bar");
    assertThat(unsure.split(Palette.CROSS, -1)).as("the marker and its explanation").hasSize(3);
  }

  @Test
  void aRunWithoutRowsHasAPage() {
    assertThat(Runs.report().render(Runs.of("none", List.of()))).containsOnlyKeys("report.html");
  }

  @Test
  void namesStayTextInASavedPlot() throws Exception {
    List<Row> rows = new ArrayList<>(Runs.grid("<b>&\"\u0001", 1, 3));
    rows.addAll(Runs.grid("other", 1, 3));
    Document svg = parse(Runs.report().render(Runs.of("x", rows)).get("velocity-vs-field.svg"));
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&\"");
  }
}
