package org.skerry.api.formula;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.skerry.api.Internal;

/**
 * Arithmetic on named columns. It can name nothing but them, a few constants and a few functions.
 */
@Internal
public final class Formula {
  /** For a message about a formula that cannot be read. */
  public static final String GRAMMAR =
      "a formula has columns, numbers, pi, kB, + - * / ^, brackets, and abs, sqrt, exp, ln, log10";

  private static final int LONGEST = 500;
  private static final int MOST_USES = 500;

  /** The work for a standard error doubles with each column. */
  private static final int MOST_COLUMNS = 16;

  /**
   * A number with its error.
   *
   * @param error infinite if it is not known
   * @param statistical whether the error is one standard error, and not a bound
   */
  public record Operand(double value, double error, boolean statistical) {}

  private final String text;
  private final Expression tree;
  private final List<String> columns;

  private Formula(String text, Expression tree) {
    this.text = text;
    this.tree = tree;
    columns = tree.variables().distinct().toList();
    if (columns.size() > MOST_COLUMNS || tree.variables().count() > MOST_USES) {
      throw new IllegalArgumentException(
          "written out, it may name %s columns, %s times in all"
              .formatted(MOST_COLUMNS, MOST_USES));
    }
  }

  /**
   * Reads a formula. A name that is none of the {@code columns} stays as it was typed.
   *
   * @throws IllegalArgumentException with the cause, if the text is no formula
   */
  public static Formula parse(String text, Collection<String> columns) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("it has more than " + LONGEST + " characters");
    }
    return new Formula(text, FormulaParser.parse(text, columns));
  }

  /** The columns that it reads, each once. */
  public List<String> columns() {
    return columns;
  }

  /**
   * The same with some columns written out, so that what they have in common is seen as such.
   *
   * @throws IllegalArgumentException if that makes it too long
   */
  public Formula expanding(Map<String, Formula> definitions) {
    return new Formula(
        text,
        tree.replacing(
            name ->
                definitions.containsKey(name)
                    ? definitions.get(name).tree
                    : new Expression.Variable(name)));
  }

  /** The unit that follows from those of the columns; empty if it has none, or if none follows. */
  public String unit(Function<String, String> units) {
    return tree.unit(units).map(UnitProduct::toString).orElse("");
  }

  /** Empty if a column has no value, or the formula has no finite one. */
  public Optional<Operand> evaluate(Function<String, Optional<Operand>> row) {
    return ErrorPropagation.of(tree, columns, row);
  }

  /** The text as typed, with another word for each column. */
  public String written(UnaryOperator<String> words) {
    return FormulaParser.TOKEN
        .matcher(text)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    FormulaParser.find(token.group(), columns).map(words).orElse(token.group())));
  }

  @Override
  public String toString() {
    return text;
  }
}
