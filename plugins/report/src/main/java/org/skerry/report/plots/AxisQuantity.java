package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Column.Kind;
import org.skerry.api.Row;
import org.skerry.api.formula.Formula;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;

/** What an axis shows: a column, or a formula of columns. */
final class AxisQuantity {
  /** The number of steps in which a formula is followed through an interval. */
  private static final int STEPS = 16;

  /** The 95% interval of a value. An end may be infinite. */
  record Band(double low, double high) {}

  /** A column, with those that tell how well it is known. */
  private record Source(Column column, Optional<Column> error, List<Column> interval) {
    static Source of(Column column, RowSet table) {
      return new Source(
          column,
          table.errorOf(column),
          Stream.of(Kind.INTERVAL_LOW, Kind.INTERVAL_HIGH)
              .flatMap(end -> table.companion(column, end).stream())
              .toList());
    }

    Optional<Operand> in(Row row) {
      if (!(RowSet.value(row, column) instanceof Number value)) {
        return Optional.empty();
      }
      double size = error.map(it -> number(row, it, Double.POSITIVE_INFINITY)).orElse(0.0);
      boolean statistical = error.filter(it -> it.kind() == Kind.STANDARD_ERROR).isPresent();
      return Optional.of(new Operand(value.doubleValue(), size, statistical));
    }
  }

  private final String name;
  private final Optional<Formula> formula;
  private final List<Column> results;
  private final Map<String, Source> named = new LinkedHashMap<>();

  /** The same, with a simulated column in place of each that has one. */
  private final Map<String, Source> simulated = new LinkedHashMap<>();

  /** Takes the name of a column of the table, or a formula that the engine has checked. */
  AxisQuantity(String name, RowSet table) {
    this.name = name;
    List<String> known =
        Stream.concat(table.parameters().stream(), table.columns().stream())
            .map(Column::name)
            .toList();
    formula = known.contains(name) ? Optional.empty() : Optional.of(Formula.parse(name, known));
    for (String each : formula.map(Formula::columns).orElse(List.of(name))) {
      Column column = table.column(each);
      named.put(each, Source.of(column, table));
      simulated.put(each, Source.of(table.companion(column, Kind.ESTIMATE).orElse(column), table));
    }
    results = columns().stream().filter(table.columns()::contains).toList();
  }

  String name() {
    return name;
  }

  List<Column> columns() {
    return named.values().stream().map(Source::column).toList();
  }

  List<Column> simulatedColumns() {
    return simulated.values().stream().map(Source::column).toList();
  }

  /** The start of a caption. */
  String meaning() {
    String meaning = columns().get(0).meaning();
    return formula.isPresent() || meaning.isEmpty()
        ? name
        : Character.toUpperCase(meaning.charAt(0)) + meaning.substring(1);
  }

  TypesetText symbol() {
    return TexMath.typeset(
        formula
            .map(it -> it.written(column -> Notation.symbol(source(column).column())))
            .map(Notation::formula)
            .orElseGet(() -> Notation.symbol(columns().get(0))));
  }

  /** In words, as a column has it. */
  String unit() {
    Function<String, String> units = column -> Labels.unit(source(column).column());
    return formula.map(it -> it.unit(units)).orElseGet(() -> units.apply(name));
  }

  /** The columns whose units a logarithm hides, although its value depends on them. */
  List<Column> withHiddenUnits() {
    return formula.isPresent() && name.matches("(?is).*\\b(ln|log|log10)\\s*\\(.*")
        ? columns().stream().filter(it -> !Labels.unit(it).isEmpty()).toList()
        : List.of();
  }

  /** Whether it is a column of names, such as {@code case}. */
  boolean isText(RowSet rows) {
    return formula.isEmpty() && rows.has(columns().get(0)) && !rows.isNumeric(columns().get(0));
  }

  /** The value of the very columns that it names. It may be infinite. */
  Optional<Operand> in(Row row) {
    return evaluate(column -> source(column).in(row));
  }

  Optional<Operand> exact(Row row) {
    return isSimulated(named) ? Optional.empty() : in(row).filter(AxisQuantity::isFinite);
  }

  Optional<Operand> estimate(Row row) {
    return isSimulated(simulated)
        ? evaluate(column -> Objects.requireNonNull(simulated.get(column)).in(row))
            .filter(AxisQuantity::isFinite)
        : Optional.empty();
  }

  boolean hasValue(Row row) {
    return exact(row).isPresent() || estimate(row).isPresent();
  }

  /** Whether a measured point has each of the results that it names. */
  boolean isMeasuredIn(Map<String, Object> cells) {
    return results.stream()
        .allMatch(it -> cells.containsKey(it.name()) || cells.containsKey(it.subject()));
  }

  /** The value at a measured point. One without an error is taken as it stands. */
  Optional<Operand> measured(Map<String, Object> cells) {
    return evaluate(
        column -> {
          String subject = source(column).column().subject();
          String key = cells.containsKey(column) ? column : subject;
          double error = cells.get(key + "_stderr") instanceof Number it ? it.doubleValue() : 0;
          return cells.get(key) instanceof Number value
              ? Optional.of(new Operand(value.doubleValue(), error, error > 0))
              : Optional.empty();
        });
  }

  /** The intervals of two columns do not give that of their formula, as they move together. */
  boolean hasTangledIntervals() {
    return uncertain(named).size() > 1;
  }

  Optional<Band> band(Row row) {
    Map<String, Source> sources = exact(row).isPresent() ? named : simulated;
    List<String> uncertain = uncertain(sources);
    if (uncertain.size() != 1) {
      return Optional.empty();
    }
    List<Column> ends = Objects.requireNonNull(sources.get(uncertain.get(0))).interval();
    var band = new Band(number(row, ends.get(0), Double.NaN), number(row, ends.get(1), Double.NaN));
    if (!(band.low() <= band.high())) {
      return Optional.empty();
    }
    if (formula.isEmpty()) {
      return Optional.of(band);
    }
    Map<String, Optional<Operand>> operands = new HashMap<>();
    sources.forEach((column, source) -> operands.put(column, source.in(row)));
    var values = new DoubleSummaryStatistics();
    for (int step = 0; step <= STEPS; step++) {
      double there = (band.low() * (STEPS - step) + band.high() * step) / STEPS;
      operands.put(uncertain.get(0), Optional.of(new Operand(there, 0, false)));
      Optional<Operand> value = evaluate(it -> operands.getOrDefault(it, Optional.empty()));
      if (value.isEmpty() || !Double.isFinite(there)) {
        return Optional.of(new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
      }
      values.accept(value.get().value());
    }
    return Optional.of(new Band(values.getMin(), values.getMax()));
  }

  private Optional<Operand> evaluate(Function<String, Optional<Operand>> operands) {
    return formula.isPresent() ? formula.get().evaluate(operands) : operands.apply(name);
  }

  private Source source(String column) {
    return Objects.requireNonNull(named.get(column));
  }

  private static List<String> uncertain(Map<String, Source> sources) {
    List<String> names = new ArrayList<>(sources.keySet());
    names.removeIf(name -> Objects.requireNonNull(sources.get(name)).interval().size() < 2);
    return names;
  }

  private static boolean isSimulated(Map<String, Source> sources) {
    return sources.values().stream().anyMatch(it -> it.column().kind() == Kind.ESTIMATE);
  }

  private static boolean isFinite(Operand value) {
    return Double.isFinite(value.value());
  }

  private static double number(Row row, Column column, double otherwise) {
    return RowSet.number(row, column).orElse(otherwise);
  }
}
