package org.skerry.islands;

import static org.skerry.islands.Barriers.BONDS;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.api.Encodings;
import org.skerry.api.InvalidValueException;
import org.skerry.api.UserFile;

/**
 * Reads barriers from a CSV file. Blank lines, those that start with # and a title above the header
 * are skipped. The header shows the order of the columns and what separates them.
 */
final class BarrierFile {
  private static final List<String> COLUMNS = List.of("before", "after", "barrier");
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t');
  private static final int LARGEST = 1 << 16;
  private static final String CURE =
      "write the header before,after,barrier, then a line such as 2,1,0.518 for each of the 16 pairs";

  /** A spreadsheet saves a line so if it has read it into one cell. */
  private static final Pattern QUOTED_LINE = Pattern.compile("^\\s*\"([^\"]*)\"\\s*$");

  private static final Pattern HEADING = Pattern.compile("barrier[ _(\\[/]+(?:in )?(\\w+)[)\\]]?");
  private static final Pattern COUNT = Pattern.compile("[0-3](\\.0*(e[-+]?0+)?)?");
  private static final Pattern NUMBER =
      Pattern.compile("(\\+?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[-+]?\\d+)?) *(m?ev)?");

  private final BigDecimal[][] table = new BigDecimal[BONDS][BONDS];
  private List<String> header = List.of();
  private char separator;
  private String unit = "ev";
  private boolean hasRows;
  private String place = "";

  private BarrierFile() {}

  static RateLaw read(UserFile file) {
    var reader = new BarrierFile();
    int number = 0;
    for (String line : reader.text(file).toLowerCase(Locale.ROOT).lines().toList()) {
      reader.place = file.name() + ", line " + ++number + ": ";
      reader.take(QUOTED_LINE.matcher(line).replaceFirst("$1"));
    }
    reader.place = file.name();
    return reader.law();
  }

  private String text(UserFile file) {
    if (file.size() > LARGEST) {
      throw wrong(file.name() + " is too large for a table of 16 barriers");
    }
    try (InputStream in = file.open()) {
      return Encodings.decode(in.readAllBytes());
    } catch (IOException e) {
      throw wrong("cannot read " + file.name() + ": " + e.getMessage());
    }
  }

  private void take(String line) {
    if (line.matches("[\\h,;]*") || line.strip().startsWith("#")) {
      return;
    }
    if (header.isEmpty()) {
      seekHeader(line);
      return;
    }
    List<String> cells = cells(line, separator);
    if (!hasRows && line.chars().noneMatch(Character::isDigit)) {
      String typed = cell(cells, "barrier").replaceAll("\\W", "");
      unit = typed.isEmpty() ? unit : unit(typed);
    } else {
      checkCount(cells);
      enter(bonds(cells, "before"), bonds(cells, "after"), barrier(cell(cells, "barrier")));
    }
    hasRows = true;
  }

  private void seekHeader(String line) {
    for (char candidate : SEPARATORS) {
      List<String> cells = cells(line, candidate);
      List<String> names =
          cells.stream().map(it -> HEADING.matcher(it).matches() ? "barrier" : it).toList();
      names = cells.contains("barrier") ? cells : names;
      if (names.containsAll(COLUMNS)) {
        Matcher heading = HEADING.matcher(cells.get(names.indexOf("barrier")));
        unit = heading.matches() ? unit(heading.group(1)) : unit;
        header = names;
        separator = candidate;
        return;
      }
    }
    if (line.matches("\\W*\\d\\W+\\d\\W+\\d.*")) {
      throw wrong("no header above this row names the columns before, after, barrier");
    }
    if (COLUMNS.stream().filter(cells(line, ',')::contains).count() == 2) {
      throw wrong("the header lacks one of the columns before, after, barrier");
    }
  }

  private String unit(String typed) {
    if (!typed.matches("m?ev")) {
      throw wrong("the barriers are in '" + typed + "', and not in eV or meV");
    }
    return typed;
  }

  /** A separator between quotes is text. */
  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    var cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char symbol = line.charAt(i);
      if (symbol == '"') {
        quoted = !quoted;
      } else if (symbol == separator && !quoted) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(symbol);
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }

  /** A spreadsheet may leave empty cells at the end, but a decimal comma also makes one more. */
  private void checkCount(List<String> cells) {
    if (cells.size() <= header.size()) {
      return;
    }
    int barrier = header.indexOf("barrier");
    boolean split =
        separator == ','
            && (cells.get(barrier) + "," + cells.get(barrier + 1)).matches("\\d+,\\d+");
    if (split || !String.join("", cells.subList(header.size(), cells.size())).isEmpty()) {
      String doubt = split ? "; if that is a decimal comma, write a point" : "";
      throw wrong(cells.size() + " cells, but the header has " + header.size() + doubt);
    }
  }

  private String cell(List<String> cells, String column) {
    int index = header.indexOf(column);
    return index < cells.size() ? cells.get(index) : "";
  }

  private int bonds(List<String> cells, String column) {
    String typed = cell(cells, column);
    if (!COUNT.matcher(typed).matches()) {
      throw wrong(column + " is '" + typed + "', but a number of bonds must be 0, 1, 2 or 3");
    }
    return typed.charAt(0) - '0';
  }

  private BigDecimal barrier(String typed) {
    if (typed.matches("\\d+,\\d+.*")) {
      throw wrong("'" + typed + "' has a decimal comma; write a point");
    }
    Matcher number = NUMBER.matcher(typed);
    if (!number.matches() || !Barriers.isBarrier(Double.parseDouble(number.group(1)))) {
      throw wrong(Barriers.noBarrier(typed));
    }
    BigDecimal value = BigDecimal.valueOf(Double.parseDouble(number.group(1)));
    boolean milli = (number.group(2) == null ? unit : number.group(2)).equals("mev");
    return milli ? value.movePointLeft(3) : value;
  }

  private void enter(int before, int after, BigDecimal barrier) {
    if (table[before][after] != null) {
      throw wrong("a second barrier for (" + before + ", " + after + ")");
    }
    table[before][after] = barrier;
  }

  private RateLaw law() {
    List<String> missing = new ArrayList<>();
    for (int before = 0; before < BONDS; before++) {
      for (int after = 0; after < BONDS; after++) {
        if (table[before][after] == null) {
          missing.add("(" + before + ", " + after + ")");
        }
      }
    }
    if (!missing.isEmpty()) {
      throw wrong(" has no barrier for " + String.join(", ", missing));
    }
    return (before, after) -> table[before][after];
  }

  private InvalidValueException wrong(String cause) {
    return new InvalidValueException(BarrierTable.FILE, place + cause, CURE);
  }
}
