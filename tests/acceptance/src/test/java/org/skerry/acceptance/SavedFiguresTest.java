package org.skerry.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that the key plots leaves in the output folder. */
class SavedFiguresTest {
  private static final String ATOM =
      """
      parameters: {size: 1, temperature: [400, 500, 600], field: [0.01, 0.02],
                   attempt_frequency: 1 THz, lattice_constant: 2 Å}
      stages: [transport]
      """;
  private static final String DATA =
      """
      T (K);D (cm²/s);D err (cm²/s)
      450;5,0e-7;1e-7
      550;1,7e-6;2e-7
      """;
  private static final String ARRHENIUS =
      """
      plots:
        - name: fig.1
          x: 1000/temperature
          y: diffusion_nm2_per_s
          where: {field: 0.01}
          data: {file: d.csv, label: STM, columns: {T: temperature, D: diffusion, D err: diffusion_stderr}}
          size: [50, 40]
          font_size: 6
          colours: "#0f0"
          formats: [%s]
      """;

  @TempDir Path folder;

  private static List<String> pictures(Path out) throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return files
          .map(it -> it.getFileName().toString())
          .filter(it -> it.matches(".*\\.(svg|pdf|png)"))
          .toList();
    }
  }

  private Skerry withData() {
    var skerry = new Skerry(folder);
    skerry.write("d.csv", DATA);
    return skerry;
  }

  @Test
  void aPdfHasItsSizeItsFontAndItsTextAndCanBeMadeAgainWithoutTheData() throws IOException {
    Skerry skerry = withData();
    skerry.run(ATOM + ARRHENIUS.formatted("svg, pdf")).ok();
    Path pdf = skerry.out().resolve("fig.1.pdf");
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      PDPage page = document.getPage(0);
      assertThat(page.getMediaBox().getWidth() / 72 * 25.4).isCloseTo(50, within(1e-3));
      assertThat(page.getResources().getFont(COSName.getPDFName("F1")).isEmbedded()).isTrue();
      assertThat(new PDFTextStripper().getText(document).replaceAll("\\s", ""))
          .contains("1000/T(1/K)", "STM", "N=1", "E=0.01eV");
    }
    assertThat(skerry.out().resolve("fig.1.svg"))
        .content()
        .contains("width=\"50mm\"", "@font-face", "nm²/s) against 1000/T (1/K)")
        .contains("measured: D = 5.0e7 ± 1.0e7 nm²/s");

    Files.delete(folder.resolve("d.csv"));
    Path again = folder.resolve("again");
    new Skerry(again)
        .json("report", skerry.out().resolve("results.h5").toString(), "--out", again.toString())
        .ok();
    assertThat(again.resolve("fig.1.pdf")).hasSameBinaryContentAs(pdf);
  }

  @Test
  @Tag("thorough")
  void aSecondRunRemovesTheFirstOnesFiguresAndNoOtherFile() throws IOException {
    var skerry = new Skerry(folder);
    skerry.run(ATOM + "formats: pdf\nplots: {x: field, y: temperature, z: velocity}").ok();
    Path map = skerry.out().resolve("velocity-vs-field-and-temperature.pdf");
    Files.copy(map, skerry.out().resolve("mine.pdf"));
    Reply reply = skerry.run(ATOM + "plots: {x: field, y: velocity, where: {size: 2}}").ok();
    assertThat(pictures(skerry.out()))
        .containsExactlyInAnyOrder("mine.pdf", "velocity-vs-field.svg");
    assertThat(reply.err()).contains("the plot of velocity has no rows");
  }

  @Test
  @Tag("thorough")
  void allPicturesAreConvertedWithoutFontsOrADisplayAndOnlyIfAsked() throws Exception {
    Skerry skerry = withData();
    String island =
        ATOM.replace("size: 1", "size: 3").replace("transport", "transport, cycles, shapes");
    skerry.write("plain.yaml", island);
    skerry.write("print.yaml", island + "formats: [pdf]\n" + ARRHENIUS.formatted("png"));
    for (String name : List.of("plain", "print")) {
      ProcessBuilder process =
          skerry.process(
              List.of("-Xlog:class+load:file=" + name + ".log"),
              "run",
              name + ".yaml",
              "--out",
              name);
      // Without a colon this names no display, and Java fails if it tries to open one.
      process.environment().put("DISPLAY", "none");
      process.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile());
      assertThat(process.start().waitFor()).as(Files.readString(folder.resolve("log"))).isZero();
    }
    assertThat(Files.readString(folder.resolve("plain.log")))
        .doesNotContain("pdfbox", "fontbox", "java.awt.geom", "report.print");
    assertThat(Files.readString(folder.resolve("print.log")))
        .contains("org.apache.pdfbox")
        .doesNotContain(
            "sun.font.SunFontManager", "sun.awt.X11FontManager", "FileSystemFontProvider");
    assertThat(pictures(folder.resolve("print"))).contains("fig.1.png", "cycle.pdf", "shapes.pdf");

    BufferedImage image = ImageIO.read(folder.resolve("print/fig.1.png").toFile());
    assertThat(image.getWidth()).isEqualTo((int) (50 / 25.4 * 600));
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(IntStream.of(pixels).filter(it -> it == 0xff00ff00).count()).isGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y: velocity, name: ../up                 | cannot name its file",
        "y: velocity, name: a.pdf                 | has no ending",
        "y: velocity, formats: [eps]              | unknown format: 'eps'",
        "y: velocity, size: [3.4, 2]              | size",
        "y: velocity, size: [30, 30], font_size: 12 | too small for its letters",
        "y: velocity, y_range: [2, 1]             | does not rise",
        "y: velocity, y_range: [0, 1], log: y     | cannot end at or below 0",
        "y: velocity, colours: [bleu]             | did you mean 'blue'",
        "y: velocity, legend: middle              | top-left",
        "y: velocity / feild                      | did you mean 'field'",
        "y: temperature                           | a heat map is",
        "y: velocity, z: diffusion                | takes one parameter",
        "y: size, z: velocity, series: temperature | has both z and series",
        "y: velocity, data: none.csv              | cannot read 'none.csv'",
        "y: velocity, data: v.csv                 | the file has field, velocity_nm_per_s"
      })
  void aWrongPlotStopsTheRunBeforeItBegins(String keys, String cause) {
    var skerry = new Skerry(folder);
    skerry.write("v.csv", "field,velocity (nm/s)\n0.01,3\n");
    Reply reply = skerry.run(ATOM + "plots: {x: field, " + keys + "}");
    assertThat(reply.status()).isEqualTo(2);
    assertThat(reply.err()).contains("workflow.yaml:4", cause);
  }
}
