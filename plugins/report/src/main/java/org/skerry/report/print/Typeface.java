package org.skerry.report.print;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Liberation Sans, which PDFBox ships. It has the widths of Helvetica and Arial. */
final class Typeface implements AutoCloseable {
  /** Stands for a letter that the font lacks. */
  static final int SUBSTITUTE = '□';

  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private final TrueTypeFont font;
  private final CmapLookup glyphs;

  Typeface() throws IOException {
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    font.setEnableGsub(false);
    glyphs = font.getUnicodeCmapLookup();
  }

  boolean has(int letter) {
    return Character.isBmpCodePoint(letter) && glyphs.getGlyphId(letter) != 0;
  }

  /** A text with only such letters as the font has. */
  String printable(String text) {
    var all = new StringBuilder();
    text.codePoints()
        .map(it -> Character.isWhitespace(it) ? ' ' : has(it) ? it : SUBSTITUTE)
        .forEach(all::appendCodePoint);
    return all.toString();
  }

  /** The letters that the document uses are embedded when it is saved. */
  PDFont embeddedIn(PDDocument document) throws IOException {
    return PDType0Font.load(document, font, true);
  }

  /** A TrueType file with just these letters, and just the tables that a browser needs. */
  byte[] subset(Set<Integer> letters) throws IOException {
    var subsetter =
        new TTFSubsetter(
            font,
            List.of(
                "cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "OS/2", "post",
                "cvt ", "fpgm", "prep", "gasp"));
    letters.stream().filter(this::has).forEach(subsetter::add);
    var bytes = new ByteArrayOutputStream();
    subsetter.writeToStream(bytes);
    return bytes.toByteArray();
  }

  @Override
  public void close() throws IOException {
    font.close();
  }
}
