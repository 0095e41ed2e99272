package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.measured.MeasuredRow;
import org.skerry.engine.measured.MeasuredTable;
import org.skerry.engine.workflow.FitRequest;
import org.skerry.engine.workflow.Workflow;
import org.skerry.engine.workflow.WorkflowException;
import org.skerry.islands.exact.Transport;

/** Files of measurements, as people save them. A | in a test's text ends a line. */
class MeasuredDataTest {
  private static final Catalog CATALOG = Catalog.load(List.of());

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private List<MeasuredRow> read(String text) {
    var files = new Skerry(folder);
    files.write("data.csv", text.replace('|', '\n'));
    Path file =
        files.write(
            "fit.yaml",
            "stages: [transport]\nfit: {data: data.csv, vary: {barrier: 1},"
                + " columns: {T: temperature, D: diffusion, dD: diffusion_stderr}}");
    Workflow workflow = Workflow.read(file, "", List.of(), CATALOG);
    FitRequest fit = workflow.fit().orElseThrow();
    return MeasuredTable.read(
            fit.data(), workflow, Transport.STAGE.columns(), fit.columns(), warnings::add)
        .rows();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "temperature,diffusion_nm2_per_s,diffusion_nm2_per_s_stderr|300.15,2.5,0.125",
        "temperature,diffusion_nm2_per_s,diffusion_stderr|300.15,2.5,0.125",
        "\uFEFFDiffusion of islands;;\r||Temperature (K);Diffusion (nm²/s);Error\r|300,15;2,5;0,125\r|;;",
        "temperature\tdiffusion\tdiffusion stderr|°C\tcm^2/s\tcm^2/s|27\t2.5E-14\t1.25e-15",
        "# temperature diffusion (m2 s-1) diffusion_stderr|3.0015e+02   2.5D-18  1.25e-19",
        "T / K,D [10⁻¹⁶ cm²/s],dD (%),note|300.15,250,5,\"first, and|only\"",
        "temperature_K,diffusion|300.15 K,250 ± 12.5 Å²/s",
        "\"temperature,diffusion_cm2_per_s,diffusion_cm2_per_s_stderr\"|\"300.15,2.5×10⁻¹⁴,1.25e−15\"",
        "sep=;|temperature;DIFFUSION in NM2/MIN;sigma|'300.15;150;7.5"
      })
  void allFormsGiveOneRow(String text) {
    assertThat(read(text))
        .extracting(MeasuredRow::cells)
        .containsExactly(
            Map.of(
                "temperature", 300.15,
                "diffusion_nm2_per_s", 2.5,
                "diffusion_nm2_per_s_stderr", 0.125));
    assertThat(warnings).isEmpty();
  }

  @Test
  void whatIsSkippedIsSaid() {
    assertThat(read("temprature,velocity,diffusion|300,1,|400,,n/a|500,,2")).hasSize(2);
    assertThat(warnings.toString())
        .contains("data.csv:3: this line has no", "'temprature' names no");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '"',
      textBlock =
          """
          temperature,diffusion|300,2,5            > data.csv:2: 3 cells, but the header has 2
          temperature;diffusion|1,000;2.5          > a mark for thousands
          temperature;diffusion|1.000;2,5          > a mark for thousands
          diffusion (nm/s)|2.5                     > is no unit that diffusion can be converted from
          diffusion,diffusion_stderr (nm2/s)|2,1   > has a unit, and its value has none
          diffusion,diffusion|1,2                  > two columns hold diffusion
          temperature,diffusion|-5,2               > temperature is -5, which is out of range
          diffusion|1|<0.1                         > data.csv:3: diffusion is not one finite number
          size,diffusion|2,1|#REF!,1                > data.csv:3: size is '#REF!'
          diffusion|1e999                          > beyond the range
          a,b|1,2                                  > no line is a header
          temperature,diffusion                    > there is no measured value
          """)
  void aDoubtfulFileIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(WorkflowException.class)
        .hasMessageContaining(cause);
  }
}
