package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Column;
import org.skerry.api.FitTables;
import org.skerry.api.PlotOptions.Measurements;
import org.skerry.api.Results;
import org.skerry.api.WrittenValue;

/**
 * What the pictures of a run show of its fit. All is empty in a run without one.
 *
 * @param parameters each with its value and error, by its name
 * @param doubt the verdict, unless it is good
 */
record FitSummary(Map<String, TypesetText> parameters, Optional<String> doubt, Measurements data) {
  static final FitSummary NONE =
      new FitSummary(Map.of(), Optional.empty(), new Measurements("", List.of()));

  static FitSummary of(Results results) {
    Map<String, TypesetText> parameters = new LinkedHashMap<>();
    for (Map<String, Object> row : rows(results, FitTables.PARAMETERS)) {
      String name = String.valueOf(row.get(FitTables.PARAMETER.name()));
      String unit = String.valueOf(row.getOrDefault(FitTables.UNIT.name(), ""));
      var value = WrittenValue.of(number(row, FitTables.VALUE), number(row, FitTables.STDERR));
      parameters.put(name, Notation.setting(Column.of(name, unit, ""), value));
    }
    Optional<String> doubt =
        rows(results, FitTables.FIT).stream()
            .map(row -> String.valueOf(row.get(FitTables.VERDICT.name())))
            .filter(verdict -> !verdict.equals("good"))
            .map(verdict -> "The verdict of the fit: " + verdict + ".")
            .findFirst();
    return new FitSummary(parameters, doubt, data(rows(results, FitTables.RESIDUALS)));
  }

  /** The residuals have a row for each value, and a plot needs one for each line of the file. */
  private static Measurements data(List<Map<String, Object>> residuals) {
    Map<Object, Map<String, Object>> lines = new LinkedHashMap<>();
    for (Map<String, Object> row : residuals) {
      Map<String, Object> cells =
          lines.computeIfAbsent(
              row.getOrDefault(FitTables.LINE.name(), row), it -> new HashMap<>(row));
      for (String suffix : List.of("", "_stderr")) {
        Optional.ofNullable(row.get(FitTables.MEASURED.name() + suffix))
            .ifPresent(it -> cells.put(row.get(FitTables.QUANTITY.name()) + suffix, it));
      }
    }
    return new Measurements("", new ArrayList<>(lines.values()));
  }

  private static double number(Map<String, Object> row, Column column) {
    return row.get(column.name()) instanceof Number it ? it.doubleValue() : Double.NaN;
  }

  private static List<Map<String, Object>> rows(Results results, String table) {
    return results.appendices().stream()
        .filter(it -> it.name().equals(table))
        .flatMap(it -> it.rows().stream())
        .toList();
  }
}
