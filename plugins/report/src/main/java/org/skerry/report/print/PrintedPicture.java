package org.skerry.report.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.skerry.api.Internal;
import org.skerry.api.StreamedFile;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** One picture in each format. The PNG is rendered from the PDF, so the two cannot differ. */
@Internal
public final class PrintedPicture {
  /** The longer side, in points, of a picture that gets the finer resolution: about 100 mm. */
  private static final float SMALL = 284;

  private static final int FINE_DPI = 600;
  private static final int COARSE_DPI = 300;
  private static final double METRES_PER_INCH = 0.0254;

  static {
    // Otherwise PDFBox makes Java open the display that DISPLAY names, which may be long gone.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final String svg;

  /** Takes an SVG file of Skerry's own. */
  public PrintedPicture(String svg) {
    this.svg = svg;
  }

  /** Its file as {@code svg}, {@code pdf} or {@code png}. */
  public StreamedFile as(String format) {
    return switch (format) {
      case "svg" -> out -> out.write(withFont().getBytes(UTF_8));
      case "pdf" -> out -> out.write(pdf());
      case "png" -> this::png;
      default -> throw new IllegalArgumentException("there is no format " + format);
    };
  }

  /** Names the letters that the font lacks, if there are any. */
  public List<String> warnings() {
    try (var face = new Typeface()) {
      String missing =
          letters().stream()
              .filter(it -> !face.has(it) && !Character.isWhitespace(it))
              .map(Character::toString)
              .collect(joining(" "));
      return missing.isEmpty()
          ? List.of()
          : List.of(
              "The embedded font lacks %s, for which a PDF or PNG shows %s."
                  .formatted(missing, Character.toString(Typeface.SUBSTITUTE)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Set<Integer> letters() throws IOException {
    Set<Integer> letters = new TreeSet<>();
    NodeList texts = parsed().getElementsByTagName("text");
    for (int k = texts.getLength() - 1; k >= 0; k--) {
      texts.item(k).getTextContent().codePoints().forEach(letters::add);
    }
    return letters;
  }

  private Element parsed() throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(svg)))
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("a picture is no XML", e);
    }
  }

  /** An editor that ignores the embedded font falls back on those of the same widths. */
  private String withFont() throws IOException {
    try (var face = new Typeface()) {
      String style =
          "<style>@font-face{font-family:Embedded;src:url(data:font/ttf;base64,%s)}"
                  .formatted(Base64.getEncoder().encodeToString(face.subset(letters())))
              + "text{font-family:Embedded,'Liberation Sans',Helvetica,Arial,sans-serif}</style>";
      int body = svg.indexOf('>', svg.indexOf("<svg")) + 1;
      return svg.substring(0, body) + style + svg.substring(body);
    }
  }

  /** It has no date and a fixed ID, so the same picture gives the same bytes. */
  private byte[] pdf() throws IOException {
    try (var face = new Typeface();
        var document = new PDDocument()) {
      Element root = parsed();
      PdfPainter.addPage(root, document, face);
      document.getDocumentInformation().setTitle(root.getAttribute("aria-label"));
      document.getDocumentInformation().setCreator("Skerry");
      document.setDocumentId((long) svg.hashCode());
      var bytes = new ByteArrayOutputStream();
      // Object streams would need PDF 1.5 or later, which some journals refuse.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private void png(OutputStream out) throws IOException {

    try (PDDocument document = Loader.loadPDF(pdf())) {
      PDRectangle page = document.getPage(0).getMediaBox();
      int dpi = Math.max(page.getWidth(), page.getHeight()) <= SMALL ? FINE_DPI : COARSE_DPI;
      write(new PDFRenderer(document).renderImageWithDPI(0, dpi), dpi, out);
    }
  }

  private static void write(BufferedImage image, int dpi, OutputStream out) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    var density = new IIOMetadataNode("pHYs");
    String perMetre = Long.toString(Math.round(dpi / METRES_PER_INCH));
    density.setAttribute("pixelsPerUnitXAxis", perMetre);
    density.setAttribute("pixelsPerUnitYAxis", perMetre);
    density.setAttribute("unitSpecifier", "meter");
    var tree = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    tree.appendChild(density);
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), tree);
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }
}
