package org.skerry.api.formula;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.api.formula.Expression.Call;
import org.skerry.api.formula.Expression.Literal;
import org.skerry.api.formula.Expression.Operation;
import org.skerry.api.formula.Expression.Variable;

/** Reads a formula by recursive descent, with a method for each rank of operator. */
final class FormulaParser {
  /** A number, a name in the first group, or any other symbol. */
  static final Pattern TOKEN =
      Pattern.compile(
          "(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?|([A-Za-z_][A-Za-z0-9_.]*)|\\*\\*|\\S");

  private static final Map<String, String> SYNONYMS =
      Map.of("**", "^", "×", "*", "·", "*", "−", "-");

  private static final Map<String, ElementaryFunction> FUNCTIONS =
      Map.of(
          "abs", ElementaryFunction.ABS,
          "sqrt", ElementaryFunction.SQRT,
          "exp", ElementaryFunction.EXP,
          "ln", ElementaryFunction.LN,
          "log", ElementaryFunction.LN,
          "log10", ElementaryFunction.LOG10);

  private static final Literal BOLTZMANN = new Literal(8.617333262e-5, "eV/K");
  private static final Map<String, Literal> CONSTANTS =
      Map.of("pi", new Literal(Math.PI, ""), "kb", BOLTZMANN, "k_b", BOLTZMANN);

  private final Matcher tokens;
  private final Collection<String> columns;

  /** The token at hand, which is empty at the end. */
  private String token = "";

  private FormulaParser(String text, Collection<String> columns) {
    this.tokens = TOKEN.matcher(text);
    this.columns = columns;
    advance();
  }

  static Expression parse(String text, Collection<String> columns) {
    var parser = new FormulaParser(text, columns);
    Expression whole = parser.sum();
    if (!parser.token.isEmpty()) {
      throw parser.lacks("one of + - * / ^");
    }
    return whole;
  }

  /** A hyphen would be read as a minus, so {@code _} stands for it. */
  static Optional<String> find(String typed, Collection<String> columns) {
    return columns.stream().filter(it -> it.replace('-', '_').equalsIgnoreCase(typed)).findFirst();
  }

  private Expression sum() {
    Expression sum = product();
    while (token.equals("+") || token.equals("-")) {
      sum = new Operation(sum, advance().charAt(0), product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    while (token.equals("*") || token.equals("/")) {
      product = new Operation(product, advance().charAt(0), signed());
    }
    return product;
  }

  private Expression signed() {
    if (takes("-")) {
      return new Call(ElementaryFunction.MINUS, signed());
    }
    if (takes("+")) {
      return signed();
    }
    Expression base = operand();
    return takes("^") ? new Operation(base, '^', signed()) : base;
  }

  private Expression operand() {
    if (takes("(")) {
      Expression inner = sum();
      if (!takes(")")) {
        throw lacks("a closing bracket");
      }
      return inner;
    }
    if (token.matches("\\.?[0-9].*")) {
      return new Literal(Double.parseDouble(advance()), "");
    }
    if (token.isEmpty() || tokens.group(1) == null) {
      throw lacks("a number, a column or a bracket");
    }
    String name = advance();
    String key = name.toLowerCase(Locale.ROOT);
    if (token.equals("(")) {
      ElementaryFunction function = FUNCTIONS.get(key);
      if (function == null) {
        throw new IllegalArgumentException("there is no function '" + name + "'");
      }
      return new Call(function, operand());
    }
    return find(name, columns)
        .<Expression>map(Variable::new)
        .or(() -> Optional.ofNullable(CONSTANTS.get(key)))
        .orElse(new Variable(name));
  }

  private boolean takes(String symbol) {
    boolean found = token.equals(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  /** Returns the token that it leaves. */
  private String advance() {
    String taken = token;
    token = tokens.find() ? SYNONYMS.getOrDefault(tokens.group(), tokens.group()) : "";
    return taken;
  }

  private IllegalArgumentException lacks(String expected) {
    return new IllegalArgumentException(
        token.isEmpty()
            ? "it ends where " + expected + " should follow"
            : "%s should stand at character %s, and not '%s'"
                .formatted(expected, tokens.start() + 1, token.replaceAll("\\p{Cc}", " ")));
  }
}
