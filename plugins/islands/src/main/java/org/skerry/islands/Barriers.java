package org.skerry.islands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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

  /** Blank lines and those that start with # are skipped. The columns may come in any order. */
  static RateLaw read(UserFile file) {
    BigDecimal[] table = new BigDecimal[BONDS * BONDS];
    List<String> header = List.of();
    int number = 0;
    for (String line : text(file).lines().map(String::strip).toList()) {
      String place = file.name() + ", line " + ++number + ": ";
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      List<String> cells =
          Arrays.stream(line.toLowerCase(Locale.ROOT).split(",", -1))
              .map(cell -> cell.replace("\"", "").strip())
              .toList();
      if (header.isEmpty()) {
        header = cells;
        if (!header.containsAll(HEADER)) {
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

  private static void enter(List<String> cells, BigDecimal[] table, String place) {
    if (!cells.get(0).matches("[0-3]") || !cells.get(1).matches("[0-3]")) {
      throw wrongFile(place + "the numbers of bonds must be 0, 1, 2 or 3");
    }
    int entry = BONDS * Integer.parseInt(cells.get(0)) + Integer.parseInt(cells.get(1));
    if (table[entry] != null) {
      throw wrongFile(place + "a second barrier for (" + cells.get(0) + ", " + cells.get(1) + ")");
    }
    String typed = cells.get(2);
    if (!typed.matches("\\+?(\\d+(\\.\\d*)?|\\.\\d+)(e[-+]?\\d+)?")
        || !isBarrier(Double.parseDouble(typed))) {
      throw wrongFile(place + noBarrier(typed));
    }
    table[entry] = BigDecimal.valueOf(Double.parseDouble(typed));
  }

  private static String text(UserFile file) {
    if (file.size() > LARGEST_FILE) {
      throw wrongFile(file.name() + " is too large for a table of 16 barriers");
    }
    try (InputStream in = file.open()) {
      return new String(in.readAllBytes(), UTF_8).replace("\uFEFF", "");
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
