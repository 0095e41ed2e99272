package org.skerry.engine.measured;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.skerry.api.Encodings;
import org.skerry.api.UserFile;
import org.skerry.engine.workflow.Place;

/** The header of a table and the lines below it, without its title, comments and empty rows. */
record Sheet(Line header, List<Line> lines) {
  private static final int LARGEST = 1 << 22;
  private static final int LONGEST_TITLE = 1000;

  /** A line of data, which is no part of a title. */
  private static final Pattern NUMBERS = Pattern.compile("(?=.*[,;\\t])(?=.*\\d)[-+\\deE.,;\\s]+");

  /** Such as #DIV/0! or #N/A, which start no comment. */
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:N/A|[A-Z/0]+[!?])[,;\\t]");

  /** Any run of blanks, except before a unit in brackets or round a ±. */
  private static final char BLANKS = ' ';

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', BLANKS);

  record Line(Place place, List<String> cells) {
    String cell(int index) {
      return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }
  }

  /**
   * Reads a file. Its header is the line, with the separator, that has the most known headings.
   *
   * @param known counts those among some cells; 0 if they cannot be the header
   */
  static Optional<Sheet> read(UserFile file, ToIntFunction<List<String>> known) {
    List<String> text = text(file).lines().toList();
    int most = 0;
    int header = 0;
    char separator = ',';
    for (int line = 0; line < Math.min(text.size(), LONGEST_TITLE); line++) {
      if (most > 0 && NUMBERS.matcher(text.get(line)).matches()) {
        break;
      }
      for (char candidate : SEPARATORS) {
        boolean possible = candidate != BLANKS || !text.get(line).matches(".*\\S[,;\\t].*");
        int count = possible ? known.applyAsInt(headings(text.get(line), candidate)) : 0;
        if (count > most) {
          most = count;
          header = line;
          separator = candidate;
        }
      }
    }
    return most == 0 ? Optional.empty() : Optional.of(below(file.name(), text, header, separator));
  }

  private static String text(UserFile file) {
    Place place = Place.of(file.name());
    if (file.size() > LARGEST) {
      throw place.error("this is too large for a table of measurements", "stay below 4 MiB");
    }
    try (InputStream in = file.open()) {
      return Encodings.decode(in.readAllBytes());
    } catch (IOException e) {
      throw place.error("cannot read it: " + e.getMessage(), "try again");
    }
  }

  private static Sheet below(String name, List<String> text, int header, char separator) {
    var first =
        new Line(
            new Place(name, header + 1, text.get(header)), headings(text.get(header), separator));
    List<Line> lines = new ArrayList<>();
    for (int index = header + 1; index < text.size(); index++) {
      String typed = text.get(index);
      var place = new Place(name, index + 1, typed);
      if (typed.strip().startsWith("#") && !SPREADSHEET_ERROR.matcher(typed).lookingAt()) {
        continue;
      }
      while (isInsideQuotes(typed, separator)) {
        if (++index == text.size()) {
          throw place.error("a quotation mark opens a cell that never ends", "close it");
        }
        typed += " " + text.get(index);
      }
      var line = new Line(place, cells(typed, separator));
      if (line.cells.stream().skip(first.cells.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw place.error(
            line.cells.size() + " cells, but the header has " + first.cells.size(),
            "if a number has a decimal comma, write a point, or separate the cells by semicolons");
      }
      boolean repeatsHeader = line.cells.equals(first.cells);
      if (!repeatsHeader && !String.join("", line.cells).matches("[\\s,;]*")) {
        lines.add(line);
      }
    }
    return new Sheet(first, lines);
  }

  private static boolean isInsideQuotes(String line, char separator) {
    return line.chars().filter(it -> it == '"').count() % 2 == 1
        && (line.strip().startsWith("\"") || line.contains(separator + "\""));
  }

  /** NumPy writes its header as a comment. */
  private static List<String> headings(String line, char separator) {
    return cells(line.replaceFirst("^\\s*#+(?![,;\\t])", ""), separator);
  }

  /** A spreadsheet may have read the whole line into one cell, and quoted it. */
  private static List<String> cells(String line, char separator) {
    List<String> cells = split(line, separator);
    return cells.size() == 1 ? split(cells.get(0), separator) : cells;
  }

  private static List<String> split(String line, char separator) {
    if (separator == BLANKS) {
      return List.of(line.strip().split("(?<![±\\h])\\h++(?![(\\[±])(?![^(\\[]*[)\\]])", -1));
    }
    try {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .trimWhitespacesAroundQuotes(true)
          .ofCsvRecord(line)
          .stream()
          .map(CsvRecord::getFields)
          .flatMap(List::stream)
          .map(it -> it.replaceAll("^\\h+|\\h+$", ""))
          .toList();
    } catch (CsvParseException noCsv) {
      return List.of(line);
    }
  }
}
