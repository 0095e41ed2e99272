package org.skerry.islands;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.InvalidValueException;
import org.skerry.api.Parameter;

/**
 * An island drawn as text, with {@code #} for an atom and {@code .} for an empty site. Rows end in
 * a line break or a slash, and the first one is on top.
 */
public final class Drawing {

  private static final String ATOMS = "#XxOo*@1";
  private static final String GAPS = ". _-0";
  private static final String CURE =
      "draw atoms as # and empty sites as ., with / between rows, in quotes: \"###/##.\"";

  /** A lattice site; y points up. */
  public record Atom(int x, int y) {}

  private Drawing() {}

  /**
   * The atoms of a drawing, of which there is at least one. They need not be connected.
   *
   * @throws InvalidValueException blaming {@code source}, if the text is no drawing
   */
  public static List<Atom> read(String text, Parameter<?> source) {
    String[] rows = text.split("\\R|/", -1);
    List<Atom> atoms = new ArrayList<>();
    for (int row = 0; row < rows.length; row++) {
      String line = rows[row].stripTrailing();
      for (int x = 0; x < line.length(); x++) {
        if (ATOMS.indexOf(line.charAt(x)) >= 0) {
          atoms.add(new Atom(x, rows.length - 1 - row));
        } else if (GAPS.indexOf(line.charAt(x)) < 0) {
          String symbol = Character.toString(line.codePointAt(x));
          throw new InvalidValueException(
              source, "row " + (row + 1) + " of the drawing has the symbol '" + symbol + "'", CURE);
        }
      }
    }
    if (atoms.isEmpty()) {
      throw new InvalidValueException(source, "the drawing has no atom", CURE);
    }
    int left = atoms.stream().mapToInt(Atom::x).min().orElseThrow();
    int bottom = atoms.stream().mapToInt(Atom::y).min().orElseThrow();
    // "# # ." has a blank between its sites; read otherwise, it would not be one island.
    int pitch = atoms.stream().allMatch(atom -> isSpaced(rows, atom, left)) ? 2 : 1;
    return atoms.stream().map(at -> new Atom((at.x() - left) / pitch, at.y() - bottom)).toList();
  }

  private static boolean isSpaced(String[] rows, Atom atom, int left) {
    String rest = rows[rows.length - 1 - atom.y()].substring(atom.x() + 1);
    return (atom.x() - left) % 2 == 0 && (rest.isBlank() || rest.startsWith(" "));
  }
}
