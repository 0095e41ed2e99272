package org.skerry.islands;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.api.Encodings;
import org.skerry.api.InvalidValueException;
import org.skerry.api.UserFile;

/** Reads a table of barriers, from the workflow or from a CSV file. */
final class Barriers {
  private static final int BONDS = 4;
  private static final List<String> HEADER = List.of("before", "after", "barrier");
  private static final int LARGEST_FILE = 1 << 16;
  private static final String ROWS_CURE =
      "write four lists of four numbers in eV: row k for k bonds before, column k for k after";
  private static final String FILE_CURE =
      "write the header before,after,barrier, then a line such as 2,1,0.518 for each of the 16 pairs";

  private static final List<String> SEPARATORS = List.of(",", ";", "\t");

  private static final Pattern NUMBER =
      Pattern.compile("(\\+?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[-+]?\\d+)?) *(?:m?ev)?");

  private Barriers() {}

  static RateLaw typed(Object value) {
    if (!(value instanceof List<?> rows && rows.size() == BONDS)) {
      throw wrongRows("barriers is not a list of four rows");
    }
    BigDecimal[] table = new BigDecimal[BONDS * BONDS];
    for (int before = 0; before < BONDS; before++) {
      if (!(rows.get(before) instanceof List<?> row && row.size() == BONDS)) {
        throw wrongRows("the row for " + before + " bonds before is not a list of four barriers");
      }
      for (int after = 0; after < BONDS; after++) {
        if (!(row.get(after) instanceof Double barrier && isBarrier(barrier))) {
          throw wrongRows(noBarrier(String.valueOf(row.get(after))));
        }
        table[BONDS * before + after] = BigDecimal.valueOf(barrier);
      }
    }
    return (before, after) -> table[BONDS * before + after];
  }

  /**
   * Blank lines, those that start with # and a title above the header are skipped. The columns may
   * come in any order, and the header shows what separates them.
   */
  static RateLaw read(UserFile file) {
    BigDecimal[] table = new BigDecimal[BONDS * BONDS];
    List<String> header = List.of();
    String separator = ",";
    int number = 0;
    for (String line : text(file).lines().toList()) {
      String place = file.name() + ", line " + ++number + ": ";
      if (line.matches("[\\h,;]*") || line.strip().startsWith("#")) {
        continue;
      }
      if (header.isEmpty()) {
        separator =
            SEPARATORS.stream()
                .filter(it -> cells(line, it).containsAll(HEADER))
                .findFirst()
                .orElse(",");
      }
      List<String> cells = cells(line, separator);
      if (header.isEmpty()) {
        if (cells.containsAll(HEADER)) {
          header = cells;
        } else if (line.matches("\\W*\\d\\W+\\d\\W+\\d.*")) {
          throw wrongFile(
              place + "no header above this row names the columns before, after, barrier");
        } else if (HEADER.stream().filter(cells::contains).count() == 2) {
          throw wrongFile(place + "the header lacks one of the columns before, after, barrier");
        }
      } else if (cells.size() != header.size()) {
        throw wrongFile(place + cells.size() + " cells, but the header has " + header.size());
      } else {
        enter(HEADER.stream().map(header::indexOf).map(cells::get).toList(), table, place);
      }
    }
    List<String> missing = new ArrayList<>();
    for (int entry = 0; entry < table.length; entry++) {
      if (table[entry] == null) {
        missing.add("(" + entry / BONDS + ", " + entry % BONDS + ")");
      }
    }
    if (!missing.isEmpty()) {
      throw wrongFile(file.name() + " has no barrier for " + String.join(", ", missing));
    }
    return (before, after) -> table[BONDS * before + after];
  }

  /** Empty cells at the end of a line, as a spreadsheet leaves them, do not count. */
  private static List<String> cells(String line, String separator) {
    String bare = line.toLowerCase(Locale.ROOT).replace("\"", "");
    int end = bare.length();
    while (end > 0 && (separator + " \t").indexOf(bare.charAt(end - 1)) >= 0) {
      end--;
    }
    return Arrays.stream(bare.substring(0, end).split(separator, -1)).map(String::strip).toList();
  }

  private static void enter(List<String> cells, BigDecimal[] table, String place) {
    if (!cells.get(0).matches("[0-3]") || !cells.get(1).matches("[0-3]")) {
      throw wrongFile(place + "the numbers of bonds must be 0, 1, 2 or 3");
    }
    int entry = BONDS * Integer.parseInt(cells.get(0)) + Integer.parseInt(cells.get(1));
    if (table[entry] != null) {
      throw wrongFile(place + "a second barrier for (" + cells.get(0) + ", " + cells.get(1) + ")");
    }
    String typed = cells.get(2);
    if (typed.matches("\\d+,\\d+.*")) {
      throw wrongFile(place + "'" + typed + "' has a decimal comma; write a point");
    }
    Matcher number = NUMBER.matcher(typed);
    if (!number.matches() || !isBarrier(Double.parseDouble(number.group(1)))) {
      throw wrongFile(place + noBarrier(typed));
    }
    BigDecimal barrier = BigDecimal.valueOf(Double.parseDouble(number.group(1)));
    table[entry] = typed.endsWith("mev") ? barrier.movePointLeft(3) : barrier;
  }

  private static String text(UserFile file) {
    if (file.size() > LARGEST_FILE) {
      throw wrongFile(file.name() + " is too large for a table of 16 barriers");
    }
    try (InputStream in = file.open()) {
      return Encodings.decode(in.readAllBytes());
    } catch (IOException e) {
      throw wrongFile("cannot read " + file.name() + ": " + e.getMessage());
    }
  }

  private static boolean isBarrier(double value) {
    return value >= 0 && Double.isFinite(value);
  }

  private static String noBarrier(String typed) {
    return "'" + typed + "' is no barrier: it must be a number of eV, 0 or more";
  }

  private static InvalidValueException wrongRows(String cause) {
    return new InvalidValueException(BarrierTable.BARRIERS, cause, ROWS_CURE);
  }

  private static InvalidValueException wrongFile(String cause) {
    return new InvalidValueException(BarrierTable.FILE, cause, FILE_CURE);
  }
}
