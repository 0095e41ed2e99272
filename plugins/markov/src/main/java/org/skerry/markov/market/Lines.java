package org.skerry.markov.market;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.skerry.api.UserFile;

/**
 * The words of a file, line by line. It may be gzipped, and in UTF-16 or in any encoding that
 * extends ASCII, since all but the comments is ASCII.
 */
final class Lines implements Closeable {
  private static final int GZIP = 0x1f8b;
  private static final int LONGEST = 1 << 16;

  /** Blanks, and what the byte order marks and a no-break space look like here. */
  private static final String BLANKS = " \t\f\uFEFF\u00EF\u00BB\u00BF\u00C2\u00A0";

  private final String name;
  private final BufferedReader reader;
  private final StringBuilder line = new StringBuilder();
  private long number;
  private boolean afterReturn;

  Lines(UserFile file) throws IOException {
    name = file.name();
    InputStream bytes = new BufferedInputStream(file.open());
    if (firstTwo(bytes) == GZIP) {
      bytes = new BufferedInputStream(new GZIPInputStream(bytes));
    }
    reader = new BufferedReader(new InputStreamReader(bytes, charset(firstTwo(bytes))));
  }

  private static int firstTwo(InputStream bytes) throws IOException {
    bytes.mark(2);
    int two = bytes.read() << Byte.SIZE | bytes.read();
    bytes.reset();
    return two;
  }

  private static Charset charset(int firstTwo) {
    if (firstTwo == 0xfffe || (firstTwo & 0xff) == 0) {
      return UTF_16LE;
    }
    return firstTwo == 0xfeff || firstTwo >> Byte.SIZE == 0 ? UTF_16BE : ISO_8859_1;
  }

  /** The words of the next line that has any; empty at the end of the file. */
  List<String> next() throws IOException {
    List<String> words = new ArrayList<>();
    while (words.isEmpty() && readLine()) {
      int start = 0;
      for (int end = 0; end <= line.length(); end++) {
        if (end == line.length() || BLANKS.indexOf(line.charAt(end)) >= 0) {
          if (end > start) {
            words.add(line.substring(start, end));
          }
          start = end + 1;
        }
      }
    }
    return words;
  }

  /** The same, without comments. */
  List<String> nextData() throws IOException {
    List<String> words = next();
    while (!words.isEmpty() && words.get(0).startsWith("%")) {
      words = next();
    }
    return words.stream().takeWhile(word -> !word.startsWith("%")).toList();
  }

  private boolean readLine() throws IOException {
    line.setLength(0);
    int next = reader.read();
    if (afterReturn && next == '\n') {
      next = reader.read();
    }
    if (next < 0) {
      return false;
    }
    number++;
    for (; next >= 0 && next != '\n' && next != '\r'; next = reader.read()) {
      if (line.append((char) next).length() > LONGEST) {
        throw fault("the line is over " + LONGEST + " characters long", "name a text file");
      }
    }
    afterReturn = next == '\r';
    return true;
  }

  /** A fault in the line that was read last. */
  MatrixFault fault(String cause, String cure) {
    return new MatrixFault(number == 0 ? name : name + ", line " + number, cause, cure);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
