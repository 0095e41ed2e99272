package org.skerry.report;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.FitTables;
import org.skerry.api.Results;
import org.skerry.api.Results.Appendix;
import org.skerry.api.WrittenValue;
import org.skerry.report.html.HtmlPage;
import org.skerry.report.html.Markup;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;
import org.skerry.report.rows.TaskLinks;

/** What a fit found, and how far it can be trusted. Its curves are among the plots. */
record FitSection(Results results, TaskLinks links) {
  private static final String GOOD = "good";

  /** From here on, the data fix a combination of two parameters far better than either. */
  private static final double STRONG = 0.95;

  void write(Markup html) {
    rows(FitTables.FIT).forEach(fit -> write(html, fit));
  }

  /** The table of residuals, which is long and so has a section of its own. */
  void writeResiduals(Markup html) {
    table(FitTables.RESIDUALS).ifPresent(residuals -> residuals(html, residuals));
  }

  private void residuals(Markup html, Appendix residuals) {
    Set<String> measured =
        residuals.rows().stream().map(row -> text(row, FitTables.QUANTITY)).collect(toSet());
    String units =
        results.columns().stream()
            .filter(it -> measured.contains(it.name()) && !it.unit().isEmpty())
            .map(it -> " The values of " + it.name() + " are in " + it.unit() + ".")
            .collect(joining());
    html.leaf("h2", "Residuals", "id", residuals.name());
    html.leaf("p", "Each is the measured value less the computed one, in standard errors." + units);
    new RowTable(RowSet.of(residuals), links).writeWhole(html, residuals.name());
  }

  private void write(Markup html, Map<String, Object> fit) {
    html.leaf("h2", "Fit", "id", "fit");
    verdict(html, fit);
    html.open("div", "class", "beside");
    parameters(html);
    combinations(html);
    correlations(html);
    html.close();
  }

  private static void verdict(Markup html, Map<String, Object> fit) {
    String verdict = text(fit, FitTables.VERDICT);
    html.open("p", "class", verdict.equals(GOOD) ? "" : "warning").text("The fit to ");
    html.leaf("code", text(fit, FitTables.DATA));
    html.text(verdict.equals("failed") || verdict.equals("not converged") ? " has " : " is ");
    html.leaf("strong", verdict, "class", verdict.equals(GOOD) ? CheckTable.HOLDS : "failed");
    if (fit.get(FitTables.CHI_SQUARED.name()) instanceof Double chiSquared) {
      html.text(
          ": χ² = %s for %s measured values and %s degrees of freedom"
              .formatted(
                  Labels.brief(chiSquared),
                  fit.get(FitTables.MEASUREMENTS.name()),
                  fit.get(FitTables.DEGREES_OF_FREEDOM.name())));
    }
    if (fit.get(FitTables.P_VALUE.name()) instanceof Double chance) {
      html.text(". If the model and the errors are right, the chance of so large a χ² is ");
      html.text(Labels.brief(chance));
    }
    html.text(".").close();
    if (fit.get(FitTables.MESSAGE.name()) instanceof String message) {
      html.leaf("p", message, "class", "warning");
    }
  }

  private void parameters(Markup html) {
    List<Map<String, Object>> rows = rows(FitTables.PARAMETERS);
    if (rows.isEmpty()) {
      return;
    }
    open(
        html,
        "Parameters",
        List.of("parameter", "value ± standard error", "95% interval", "start"));
    for (Map<String, Object> row : rows) {
      double error = number(row, FitTables.STDERR);
      String unit = text(row, FitTables.UNIT);
      html.open("tr", "class", Double.isFinite(error) ? RowTable.OK : "doubtful");
      html.leaf("th", text(row, FitTables.PARAMETER)).leaf("td", fitted(row, unit));
      html.leaf("td", end(row, FitTables.LOW, error) + " to " + end(row, FitTables.HIGH, error));
      html.leaf("td", Labels.value(row.getOrDefault(FitTables.START.name(), ""))).close();
    }
    close(html, FitTables.PARAMETERS);
  }

  private void combinations(Markup html) {
    List<Map<String, Object>> rows = rows(FitTables.COMBINATIONS);
    if (rows.isEmpty()) {
      return;
    }
    open(html, "What the data do fix", List.of("combination", "value ± standard error"));
    for (Map<String, Object> row : rows) {
      html.open("tr").leaf("th", text(row, FitTables.COMBINATION));
      html.leaf("td", fitted(row, text(row, FitTables.UNIT))).close();
    }
    close(html, FitTables.COMBINATIONS);
  }

  private void correlations(Markup html) {
    Map<List<String>, Double> byPair = new HashMap<>();
    for (Map<String, Object> row : rows(FitTables.CORRELATIONS)) {
      byPair.put(
          List.of(text(row, FitTables.PARAMETER), text(row, FitTables.OTHER)),
          number(row, FitTables.CORRELATION));
    }
    List<String> names =
        rows(FitTables.PARAMETERS).stream().map(it -> text(it, FitTables.PARAMETER)).toList();
    if (names.size() < 2) {
      return;
    }
    open(html, "Correlations", Stream.concat(Stream.of(""), names.stream()).toList());
    for (String name : names) {
      html.open("tr").leaf("th", name);
      for (String other : names) {
        double correlation = byPair.getOrDefault(List.of(name, other), Double.NaN);
        boolean strong = !name.equals(other) && Math.abs(correlation) >= STRONG;
        html.leaf("td", correlation(correlation), "class", strong ? "doubtful" : "");
      }
      html.close();
    }
    close(html, FitTables.CORRELATIONS);
  }

  /** Near ±1, what counts is the distance from there, which gets two digits. */
  private static String correlation(double value) {
    double gap = 1 - Math.abs(value);
    if (Double.isNaN(value)) {
      return "?";
    }
    return gap <= 0 ? Labels.brief(value) : WrittenValue.of(value, Math.min(gap, 0.5), 17).value();
  }

  private static String fitted(Map<String, Object> row, String unit) {
    double error = number(row, FitTables.STDERR);
    return Double.isInfinite(error)
        ? "not fixed by the data"
        : WrittenValue.of(number(row, FitTables.VALUE), error).inWords(unit);
  }

  private static String end(Map<String, Object> row, Column column, double error) {
    return WrittenValue.of(number(row, column), error).marked();
  }

  private static void open(Markup html, String heading, List<String> columns) {
    html.open("div").leaf("h3", heading).open("div", "class", "scroll");
    html.open("table", "class", "fit").open("thead").open("tr");
    columns.forEach(it -> html.leaf("th", it));
    html.close().close().open("tbody");
  }

  private static void close(Markup html, String table) {
    html.close().close().close().open("p", "class", "note");
    HtmlPage.files(html, List.of(table + ".csv"));
    html.close().close();
  }

  private static String text(Map<String, Object> row, Column column) {
    return row.getOrDefault(column.name(), "").toString();
  }

  private static double number(Map<String, Object> row, Column column) {
    return row.get(column.name()) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private Optional<Appendix> table(String name) {
    return results.appendices().stream().filter(it -> it.name().equals(name)).findFirst();
  }

  private List<Map<String, Object>> rows(String name) {
    return table(name).map(Appendix::rows).orElse(List.of());
  }
}
