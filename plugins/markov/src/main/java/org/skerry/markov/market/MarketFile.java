package org.skerry.markov.market;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.skerry.api.UserFile;
import org.skerry.api.Workbench;
import org.skerry.markov.DoubleDouble;

/** Reads a real square matrix in NIST's Matrix Market format, as coordinates or as an array. */
final class MarketFile {
  private static final String BANNER = "%%MatrixMarket matrix coordinate real general";
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eEdD][+-]?\\d{1,4})?");

  /** A chain holds each entry twice, in one array. */
  private static final long MOST_ENTRIES = 500_000_000;

  /** Beyond these sizes a number and its rounding error do not both fit into doubles. */
  private static final double SMALLEST = 1e-280;

  private static final double LARGEST = 1e280;
  private static final int ENTRIES_BETWEEN_CHECKS = 1 << 12;

  private final Lines lines;
  private final boolean dense;
  private final boolean pattern;

  /** The factor from an entry to its mirror image; 0 if the file lists both. */
  private final int mirror;

  private final Size size;

  /** What the header announces. */
  record Size(int order, long entries) {}

  private MarketFile(Lines lines) throws IOException {
    this.lines = lines;
    List<String> banner = lines.next().stream().map(w -> w.toLowerCase(Locale.ROOT)).toList();
    if (banner.size() < 5 || !banner.get(0).matches("%+matrixmarket")) {
      throw lines.fault("there is no Matrix Market banner", "start the file with " + BANNER);
    }
    choose(banner.get(1), "matrix");
    dense = choose(banner.get(2), "coordinate", "array") == 1;
    pattern = choose(banner.get(3), "real", "double", "integer", "pattern") == 3;
    mirror = choose(banner.get(4), "skew-symmetric", "general", "symmetric") - 1;
    size = readSize();
  }

  static Size sizeOf(UserFile file) {
    try (Lines lines = new Lines(file)) {
      return new MarketFile(lines).size;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static Entries read(UserFile file, Workbench bench) {
    try (Lines lines = new Lines(file)) {
      return new MarketFile(lines).readEntries(file.name(), bench);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static MatrixFault unreadable(UserFile file, IOException e) {
    return new MatrixFault(file.name(), "cannot be read: " + e.getMessage(), "copy it again");
  }

  private int choose(String word, String... choices) {
    int choice = List.of(choices).indexOf(word);
    if (choice < 0) {
      throw lines.fault(
          "the banner says " + quoted(word), "a chain needs " + String.join(" or ", choices));
    }
    return choice;
  }

  private Size readSize() throws IOException {
    List<String> words = lines.nextData();
    if (words.size() != (dense ? 2 : 3)) {
      throw lines.fault(
          "the size of the matrix should stand here",
          dense ? "write its rows and columns" : "write its rows, columns and entries");
    }
    long rows = whole(words.get(0), "the number of rows", 1, MOST_ENTRIES);
    if (rows != whole(words.get(1), "the number of columns", 1, MOST_ENTRIES)) {
      throw lines.fault("the matrix is not square", "give each state one row and one column");
    }
    long triangle = rows * (rows + mirror) / 2;
    String entries = dense ? Long.toString(mirror == 0 ? rows * rows : triangle) : words.get(2);
    return new Size((int) rows, whole(entries, "the number of entries", 0, MOST_ENTRIES));
  }

  private Entries readEntries(String name, Workbench bench) throws IOException {
    Entries entries = new Entries(name, size.order);
    // An array runs down the columns, from the diagonal on if it is mirrored.
    int row = firstRow(0) - 1;
    int column = 0;
    for (long entry = 0; entry < size.entries; entry++) {
      if (entry % ENTRIES_BETWEEN_CHECKS == 0) {
        bench.checkCancelled();
      }
      List<String> words = readEntry(entry);
      if (!dense) {
        row = (int) whole(words.get(0), "the row", 1, size.order) - 1;
        column = (int) whole(words.get(1), "the column", 1, size.order) - 1;
      } else if (++row == size.order) {
        row = firstRow(++column);
      }
      if (row < firstRow(column)) {
        throw lines.fault(
            "the entry is not in the lower triangle, which is all that a mirrored matrix lists",
            "if the file lists every entry, write general in its banner");
      }
      DoubleDouble value = pattern ? DoubleDouble.ONE : number(words.get(words.size() - 1));
      entries.add(row, column, value);
      entries.add(column, row, row == column ? DoubleDouble.ZERO : value.times(mirror));
    }
    if (!lines.nextData().isEmpty()) {
      throw lines.fault(
          "there are more entries than the " + size.entries + " announced",
          "correct the count in the header");
    }
    return entries;
  }

  private int firstRow(int column) {
    return mirror == 0 ? 0 : column + (mirror < 0 ? 1 : 0);
  }

  private List<String> readEntry(long entry) throws IOException {
    List<String> words = lines.nextData();
    if (words.isEmpty()) {
      throw lines.fault(
          "the file ends after " + entry + " of " + size.entries + " entries",
          "it may have been cut short; copy it again, or correct the count in the header");
    }
    if (words.size() != (dense ? 1 : pattern ? 2 : 3)) {
      throw lines.fault(
          "this is not one entry: " + quoted(String.join(" ", words)),
          "write " + (dense ? "one value" : "row, column and value") + ", with blanks between");
    }
    return words;
  }

  private long whole(String word, String what, long least, long most) {
    long value = word.matches("\\+?\\d{1,18}") ? Long.parseLong(word) : -1;
    if (value < least || value > most) {
      throw lines.fault(
          what + " is " + quoted(word), "write a whole number from " + least + " to " + most);
    }
    return value;
  }

  /** To 31 digits, since a stiff chain can tell a decimal from the nearest double. */
  private DoubleDouble number(String word) {
    if (!NUMBER.matcher(word).matches()) {
      throw lines.fault(
          quoted(word) + " is not a finite number", "write it like 0.06 or 6e-2, with a point");
    }
    BigDecimal exact = new BigDecimal(word.replace('d', 'e').replace('D', 'e'));
    DoubleDouble value = DoubleDouble.of(exact);
    double magnitude = Math.abs(value.high());
    if (exact.signum() != 0 && !(magnitude >= SMALLEST && magnitude <= LARGEST)) {
      throw lines.fault(
          quoted(word) + " is outside 1e-280 to 1e280 in size", "choose another unit of time");
    }
    return value;
  }

  private static String quoted(String text) {
    String plain = text.replaceAll("[^ -~]", "?");
    return "'" + (plain.length() > 40 ? plain.substring(0, 40) + "…" : plain) + "'";
  }
}
