package org.skerry.report.print;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.skerry.api.PlotOptions.PrintSize;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Paints the few elements of SVG that Skerry's pictures use onto a PDF page, and refuses any other.
 * General converters draw text through the fonts of the system, which a compute node may lack.
 */
final class PdfPainter {
  private static final double POINTS_PER_PIXEL = 0.75;

  /** Italics are the upright letters, slanted by 12°. */
  private static final float SLANT = 0.21f;

  private static final Pattern TRANSFORM = Pattern.compile("(\\w+)\\(([^)]*)\\)");

  /** Part of a text, with its shift from the baseline. */
  private record Fragment(String letters, PaintStyle style, float down) {}

  private final PDPageContentStream page;
  private final Typeface face;
  private final PDFont font;
  private final Map<List<Float>, PDExtendedGraphicsState> opacities = new HashMap<>();

  private PdfPainter(PDPageContentStream page, Typeface face, PDFont font) {
    this.page = page;
    this.face = face;
    this.font = font;
  }

  /** Adds a page of the picture's own size. */
  static void addPage(Element svg, PDDocument document, Typeface face) throws IOException {
    float width = points(svg.getAttribute("width"));
    float height = points(svg.getAttribute("height"));
    double[] view = numbers(svg.getAttribute("viewBox"));
    var sheet = new PDPage(new PDRectangle(width, height));
    document.addPage(sheet);
    try (var page = new PDPageContentStream(document, sheet)) {
      page.transform(
          new Matrix(width / (float) view[2], 0, 0, -height / (float) view[3], 0, height));
      page.setMiterLimit(4);
      new PdfPainter(page, face, face.embeddedIn(document)).paint(svg, PaintStyle.INITIAL);
    }
  }

  private static float points(String length) {
    return (float)
        (length.endsWith("mm")
            ? Double.parseDouble(length.replace("mm", "")) / PrintSize.MM_PER_POINT
            : Double.parseDouble(length) * POINTS_PER_PIXEL);
  }

  private static double[] numbers(String list) {
    return Stream.of(list.strip().split("[\\s,]+", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private void paint(Element element, PaintStyle inherited) throws IOException {
    PaintStyle style = inherited.within(element);
    page.saveGraphicsState();
    if (element.hasAttribute("transform")) {
      page.transform(new Matrix(transform(element.getAttribute("transform"))));
    }
    switch (element.getTagName()) {
      case "svg", "g" -> {
        for (Node it = element.getFirstChild(); it != null; it = it.getNextSibling()) {
          if (it instanceof Element child) {
            paint(child, style);
          }
        }
      }
      case "title", "desc" -> {}
      case "text" -> text(element, style);
      default -> shape(outline(element), style);
    }
    page.restoreGraphicsState();
  }

  private static AffineTransform transform(String steps) {
    var all = new AffineTransform();
    for (Matcher step = TRANSFORM.matcher(steps); step.find(); ) {
      double[] by = numbers(step.group(2));
      switch (step.group(1)) {
        case "translate" -> all.translate(by[0], by.length > 1 ? by[1] : 0);
        case "scale" -> all.scale(by[0], by[by.length - 1]);
        case "rotate" ->
            all.rotate(Math.toRadians(by[0]), by.length > 1 ? by[1] : 0, by.length > 2 ? by[2] : 0);
        default -> throw new IllegalArgumentException("a picture has the transform " + steps);
      }
    }
    return all;
  }

  private static Shape outline(Element it) {
    return switch (it.getTagName()) {
      case "path" -> PathData.parse(it.getAttribute("d"));
      case "rect" ->
          new Rectangle2D.Float(
              number(it, "x"), number(it, "y"), number(it, "width"), number(it, "height"));
      case "line" ->
          new Line2D.Float(number(it, "x1"), number(it, "y1"), number(it, "x2"), number(it, "y2"));
      case "circle" -> {
        float radius = number(it, "r");
        yield new Ellipse2D.Float(
            number(it, "cx") - radius, number(it, "cy") - radius, 2 * radius, 2 * radius);
      }
      default -> throw new IllegalArgumentException("a picture has the element " + it.getTagName());
    };
  }

  private static float number(Element element, String name) {
    return element.hasAttribute(name) ? Float.parseFloat(element.getAttribute(name)) : 0;
  }

  private void shape(Shape outline, PaintStyle style) throws IOException {
    PathIterator steps = outline.getPathIterator(null);
    if (steps.isDone() || !(style.fills() || style.strokes())) {
      return;
    }
    choose(style);
    for (float[] to = new float[6]; !steps.isDone(); steps.next()) {
      switch (steps.currentSegment(to)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(to[0], to[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(to[0], to[1]);
        case PathIterator.SEG_CUBICTO -> page.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
        default -> page.closePath();
      }
    }
    if (style.fills() && style.strokes()) {
      page.fillAndStroke();
    } else if (style.fills()) {
      page.fill();
    } else {
      page.stroke();
    }
  }

  private void choose(PaintStyle style) throws IOException {
    if (style.fills()) {
      float[] rgb = style.colour("fill");
      page.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
    }
    if (style.strokes()) {
      float[] rgb = style.colour("stroke");
      page.setStrokingColor(rgb[0], rgb[1], rgb[2]);
      page.setLineWidth(style.number("stroke-width"));
      page.setLineDashPattern(style.dashes(), 0);
    }
    float fill = style.fills() ? style.number("fill-opacity") : 1;
    float stroke = style.strokes() ? style.number("stroke-opacity") : 1;
    if (fill < 1 || stroke < 1) {
      page.setGraphicsStateParameters(
          opacities.computeIfAbsent(
              List.of(fill, stroke),
              any -> {
                var state = new PDExtendedGraphicsState();
                state.setNonStrokingAlphaConstant(fill);
                state.setStrokingAlphaConstant(stroke);
                return state;
              }));
    }
  }

  private void text(Element text, PaintStyle style) throws IOException {
    List<Fragment> fragments = new ArrayList<>();
    float down = number(text, "dy");
    for (Node it = text.getFirstChild(); it != null; it = it.getNextSibling()) {
      if (it instanceof Element span && span.getTagName().equals("tspan")) {
        down += number(span, "dy");
        fragments.add(new Fragment(face.printable(it.getTextContent()), style.within(span), down));
      } else if (it instanceof Text) {
        fragments.add(new Fragment(face.printable(it.getTextContent()), style, down));
      }
    }
    float x = number(text, "x");
    for (Fragment fragment : fragments) {
      x -= style.anchor() * widthOf(fragment);
    }
    for (Fragment fragment : fragments) {
      choose(fragment.style);
      page.beginText();
      page.setFont(font, fragment.style.number("font-size"));
      float slant = fragment.style.isItalic() ? SLANT : 0;
      page.setTextMatrix(new Matrix(1, 0, slant, -1, x, number(text, "y") + fragment.down));
      page.showText(fragment.letters);
      page.endText();
      x += widthOf(fragment);
    }
  }

  private float widthOf(Fragment fragment) throws IOException {
    return font.getStringWidth(fragment.letters) / 1000 * fragment.style.number("font-size");
  }
}
