package org.skerry.engine.measured;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.engine.workflow.Place;

/** Reads the numbers of one file, which may have decimal commas. */
final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+))"
              + "(?:(?:[eEdD]|\\h*[×x*·]\\h*10(?:\\^|\\*\\*))([-+]?\\d{1,3}))?"
              + "\\h*((?![\\d.,'’+-]).*)");

  /** 1,038 is a little over one or a little over a thousand, and so is 1.038. */
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final int LONGEST = 200;

  /** A number, and the text after it. */
  record Numeral(BigDecimal value, String unit) {}

  private final boolean decimalCommas;
  private final boolean decimalPoints;

  /** Learns the decimal mark from the cells that leave no doubt. */
  Numerals(List<String> cells) {
    List<String> clear =
        cells.stream()
            .map(Numerals::match)
            .filter(Matcher::matches)
            .filter(it -> !isDoubtful(it))
            .map(it -> it.group(1))
            .toList();
    decimalCommas = clear.stream().anyMatch(it -> it.contains(","));
    decimalPoints = clear.stream().anyMatch(it -> it.contains("."));
  }

  /** Whether a cell says that there is no value. */
  static boolean isMissing(String cell) {
    return cell.matches("(?i)|[-–—?]+|nan|#?n/?a|null|none");
  }

  /** Empty if the cell does not start with one number. */
  Optional<Numeral> find(String cell, Place place) {
    Matcher match = match(cell);
    if (!match.matches()) {
      return Optional.empty();
    }
    String digits = match.group(1);
    if (isDoubtful(match)
        && (digits.contains(",") ? decimalPoints || !decimalCommas : decimalCommas)) {
      throw place.error(
          "'" + digits + "' may have a decimal mark or a mark for thousands",
          "use one decimal mark throughout the file, and no mark for thousands");
    }
    int exponent = match.group(2) == null ? 0 : Integer.parseInt(match.group(2));
    var value = new BigDecimal(digits.replace(',', '.')).scaleByPowerOfTen(exponent);
    return Optional.of(new Numeral(value, match.group(3)));
  }

  /** A text with its raised digits written as ^2 or ^-1, and with plain minus signs and blanks. */
  static String plain(String text) {
    String marked = text.replaceAll("[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+", "^$0");
    return Normalizer.normalize(marked, Normalizer.Form.NFKC).replaceAll("[−–]", "-").strip();
  }

  private static boolean isDoubtful(Matcher number) {
    return number.group(2) == null && GROUPED.matcher(number.group(1)).matches();
  }

  /** A spreadsheet puts an apostrophe before a number that it is to keep as text. */
  private static Matcher match(String cell) {
    return NUMBER.matcher(cell.length() > LONGEST ? "" : plain(cell).replaceFirst("^'", ""));
  }
}
