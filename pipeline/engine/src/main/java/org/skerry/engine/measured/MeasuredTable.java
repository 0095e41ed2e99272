package org.skerry.engine.measured;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.api.UserFile;
import org.skerry.engine.measured.Headings.Content;
import org.skerry.engine.measured.Headings.Meaning;
import org.skerry.engine.measured.MeasuredRow.Measurement;
import org.skerry.engine.measured.Numerals.Numeral;
import org.skerry.engine.measured.ResultUnits.Conversion;
import org.skerry.engine.measured.Sheet.Line;
import org.skerry.engine.plan.Reading;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Place;
import org.skerry.engine.workflow.Workflow;
import org.skerry.provenance.Table;

/** A file of measurements: columns of parameters, and of results with their standard errors. */
@Internal
public final class MeasuredTable {
  private static final BigDecimal ZERO_CELSIUS = new BigDecimal("273.15");
  private static final String PLUS_MINUS = "\\h*(?:±|\\+/-|\\+-)\\h*";

  /** Row numbers and references, whose numbers are no quantities. */
  private static final String BOOKKEEPING =
      "(?i)|#|no\\.?|nr\\.?|id|index|row|line|unnamed.*|sample|run|year|date|page|ref.*";

  private final Workflow workflow;
  private final Map<String, Column> results = new LinkedHashMap<>();
  private final ResultUnits units;
  private final List<Meaning> columns;
  private final Numerals numerals;
  private final Place header;
  private final List<MeasuredRow> rows = new ArrayList<>();

  private MeasuredTable(
      Sheet sheet, List<Meaning> columns, Workflow workflow, List<Column> results) {
    this.workflow = workflow;
    results.forEach(it -> this.results.putIfAbsent(it.name(), it));
    this.units = new ResultUnits(results);
    this.columns = new ArrayList<>(columns);
    this.header = sheet.header().place();
    this.numerals =
        new Numerals(
            sheet.lines().stream()
                .flatMap(line -> indicesOfKnown().mapToObj(line::cell))
                .flatMap(cell -> List.of(cell.split(PLUS_MINUS, -1)).stream())
                .toList());
  }

  /**
   * Reads a file.
   *
   * @param results the columns that may have been measured; those of errors are ignored
   * @param renamed for a heading of the file, the name that it stands for
   * @param warnings told of what is skipped and may matter
   * @throws org.skerry.engine.workflow.WorkflowException if it is no such table
   */
  public static MeasuredTable read(
      UserFile file,
      Workflow workflow,
      List<Column> results,
      Map<String, String> renamed,
      Consumer<String> warnings) {
    List<Column> values =
        results.stream()
            .filter(it -> it.kind() == Column.Kind.VALUE || it.kind() == Column.Kind.ESTIMATE)
            .toList();
    List<String> parameters = new ArrayList<>(workflow.settable().keySet());
    parameters.add(Table.CASE);
    var headings = new Headings(parameters, values.stream().map(Column::name).toList(), renamed);
    Sheet sheet =
        Sheet.read(file, cells -> countKnown(headings.of(cells)))
            .orElseThrow(
                () ->
                    Place.of(file.name())
                        .error(
                            "no line is a header that names a result",
                            "head the columns as in the results table: parameters, a result, and"
                                + " that result's name with _stderr"));
    var table = new MeasuredTable(sheet, headings.of(sheet.header().cells()), workflow, values);
    table.readRows(sheet, warnings);
    return table;
  }

  /** Those that have a measured value. There is at least one. */
  public List<MeasuredRow> rows() {
    return rows;
  }

  private static int countKnown(List<Meaning> columns) {
    return columns.stream().anyMatch(it -> it.content() == Content.RESULT)
        ? (int) columns.stream().filter(it -> it.content() != Content.UNKNOWN).count()
        : 0;
  }

  private IntStream indicesOfKnown() {
    return IntStream.range(0, columns.size())
        .filter(it -> columns.get(it).content() != Content.UNKNOWN);
  }

  private void readRows(Sheet sheet, Consumer<String> warnings) {
    requireDistinctColumns();
    List<Line> lines = new ArrayList<>(sheet.lines());
    if (!lines.isEmpty() && isRowOfUnits(lines.get(0))) {
      Line row = lines.remove(0);
      indicesOfKnown().forEach(k -> columns.set(k, columns.get(k).in(Headings.unit(row.cell(k)))));
    }
    for (Line line : lines) {
      List<Measurement> values = new ArrayList<>();
      for (int k = 0; k < columns.size(); k++) {
        if (columns.get(k).content() == Content.RESULT && !Numerals.isMissing(line.cell(k))) {
          values.add(measurement(line, k));
        }
      }
      if (values.isEmpty()) {
        warnings.accept(line.place() + ": this line has no measured value, and is skipped");
      } else {
        rows.add(row(line, values));
      }
    }
    if (rows.isEmpty()) {
      throw header.error("there is no measured value below this header", "add a line for each");
    }
    warnOfUnread(sheet.header(), lines, warnings);
  }

  private void requireDistinctColumns() {
    List<Meaning> plain = indicesOfKnown().mapToObj(columns::get).map(it -> it.in("any")).toList();
    for (Meaning it : plain) {
      if (plain.indexOf(it) != plain.lastIndexOf(it)) {
        String what = it.content() == Content.ERROR ? "the error of " : "";
        throw header.error("two columns hold " + what + it.name(), "keep one");
      }
    }
  }

  private boolean isRowOfUnits(Line line) {
    return indicesOfKnown()
        .mapToObj(line::cell)
        .allMatch(cell -> cell.matches("[^\\d]*|[^-+.,\\d].*|(?:1/|10\\^|10⁻|1e-?\\d+ ).*"));
  }

  private void warnOfUnread(Line typed, List<Line> lines, Consumer<String> warnings) {
    for (int k = 0; k < columns.size(); k++) {
      int index = k;
      if (columns.get(k).content() == Content.UNKNOWN
          && !typed.cell(k).matches(BOOKKEEPING)
          && lines.stream().anyMatch(it -> it.cell(index).matches("[-+−]?[.,]?\\d.*"))) {
        warnings.accept(
            "%s: the column '%s' names no parameter and no result, so it is not read"
                .formatted(header, typed.cell(k)));
      }
    }
  }

  private MeasuredRow row(Line line, List<Measurement> values) {
    Map<String, Node> parameters = new LinkedHashMap<>();
    Map<String, Object> cells = new LinkedHashMap<>();
    for (int k = 0; k < columns.size(); k++) {
      Meaning column = columns.get(k);
      if (column.content() != Content.PARAMETER) {
        continue;
      }
      if (line.cell(k).isEmpty()) {
        parameters.put(column.name(), new Node.Scalar("", false, line.place()));
        continue;
      }
      Optional<Parameter<?>> declared =
          workflow.settable().getOrDefault(column.name(), List.of()).stream().findFirst();
      String text = line.cell(k);
      var node =
          new Node.Scalar(
              declared.map(it -> setting(it, text, column.unit(), line.place())).orElse(text),
              true,
              line.place());
      parameters.put(column.name(), node);
      cells.put(
          column.name(),
          declared
              .map(it -> new Reading(it, workflow.values().read(it, node)).cell())
              .orElse(text));
    }
    for (Measurement it : values) {
      cells.put(it.column().name(), it.value());
      it.stderr().ifPresent(error -> cells.put(it.column().standardError().name(), error));
    }
    return new MeasuredRow(line.place(), parameters, values, cells);
  }

  /** The cell of a parameter, as a workflow would spell it. */
  private String setting(Parameter<?> parameter, String cell, String columnUnit, Place place) {
    boolean numeric =
        List.of(Parameter.Kind.NUMBER, Parameter.Kind.QUANTITY, Parameter.Kind.INTEGER)
            .contains(parameter.kind());
    Optional<Numeral> number = numeric ? numerals.find(cell, place) : Optional.empty();
    if (number.isEmpty()) {
      return cell;
    }
    BigDecimal value = number.get().value();
    String unit = number.get().unit();
    if (unit.isEmpty() && parameter.kind() != Parameter.Kind.INTEGER) {
      unit = columnUnit;
    }
    if (parameter.unit().symbol().equals("K") && unit.matches("(?i)(?:°|deg ?)?C|celsius")) {
      return value.add(ZERO_CELSIUS) + " K";
    }
    return (value + " " + unit).strip();
  }

  private Measurement measurement(Line line, int index) {
    Meaning column = columns.get(index);
    Place place = line.place();
    String[] parts = line.cell(index).split(PLUS_MINUS, 2);
    Numeral value = number(parts[0], column.name(), place);
    Optional<Numeral> error =
        parts.length == 2
            ? Optional.of(number(parts[1], "the error of " + column.name(), place))
            : errorOf(column, line);
    // In 1.2 ± 0.1 nm/s, the unit is that of both.
    String shared = parts.length == 2 ? error.orElseThrow().unit().replace("%", "") : "";
    String unit =
        !value.unit().isEmpty() ? value.unit() : shared.isEmpty() ? column.unit() : shared;
    Conversion conversion = conversion(column.name(), unit, place);
    BigDecimal converted = value.value().multiply(conversion.factor());
    if (error.isEmpty()) {
      return new Measurement(conversion.column(), finite(converted, place), OptionalDouble.empty());
    }
    BigDecimal factor = conversion.factor();
    if (error.get().unit().equals("%")) {
      factor = converted.abs().movePointLeft(2);
    } else if (!error.get().unit().isEmpty()) {
      Conversion own = conversion(column.name(), error.get().unit(), place);
      if (!own.column().equals(conversion.column())) {
        throw place.error(
            "the error of " + column.name() + " has a unit, and its value has none",
            "give both a unit, or neither");
      }
      factor = own.factor();
    }
    if (error.get().value().signum() < 0) {
      throw place.error("the error of " + column.name() + " is negative", "give its size");
    }
    return new Measurement(
        conversion.column(),
        finite(converted, place),
        OptionalDouble.of(finite(error.get().value().multiply(factor), place)));
  }

  private Optional<Numeral> errorOf(Meaning result, Line line) {
    return indicesOfKnown()
        .boxed()
        .filter(k -> columns.get(k).content() == Content.ERROR)
        .filter(k -> isErrorOf(columns.get(k), result))
        .min(Comparator.comparingInt(k -> columns.get(k).rank()))
        .filter(k -> !Numerals.isMissing(line.cell(k)))
        .map(
            k -> {
              String cell = line.cell(k).replaceFirst("^" + PLUS_MINUS, "");
              Numeral it = number(cell, "the error of " + result.name(), line.place());
              return it.unit().isEmpty() ? new Numeral(it.value(), columns.get(k).unit()) : it;
            });
  }

  /** The heading of a value in laboratory units may spell them out where its error's does not. */
  private boolean isErrorOf(Meaning error, Meaning result) {
    return error.name().equals(result.name())
        || (result.name().matches(error.name() + "_[^_]+_per_[^_]+")
            && columns.stream()
                .noneMatch(it -> it.content() == Content.RESULT && it.name().equals(error.name())));
  }

  private Numeral number(String cell, String what, Place place) {
    return numerals
        .find(cell, place)
        .orElseThrow(
            () ->
                place.error(
                    what + " is not one finite number",
                    "write one such as 3.1e-7, or leave the cell empty"));
  }

  private Conversion conversion(String result, String unit, Place place) {
    Column named = Optional.ofNullable(results.get(result)).orElseThrow();
    return units
        .find(named, unit)
        .orElseThrow(
            () ->
                place.error(
                    "'%s' is no unit that %s can be converted from".formatted(unit, result),
                    "give it bare"
                        + (named.unit().isEmpty() ? "" : ", in " + named.unit())
                        + "; a column in laboratory units takes any length and time, as in cm²/s"));
  }

  private static double finite(BigDecimal number, Place place) {
    double value = number.doubleValue();
    if (Double.isInfinite(value) || (value == 0 && number.signum() != 0)) {
      throw place.error("a number is beyond the range of floating point", "check its exponent");
    }
    return value;
  }
}
