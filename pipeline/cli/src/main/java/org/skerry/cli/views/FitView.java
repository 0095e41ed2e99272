package org.skerry.cli.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Column;
import org.skerry.api.FitTables;
import org.skerry.api.WrittenValue;
import org.skerry.engine.run.Amounts;
import org.skerry.provenance.Appendices;
import org.skerry.provenance.Table;

/** A fit in a few lines: its verdict, its parameters, and the combinations that the data fix. */
final class FitView {
  private static final int DIGITS = 3;

  private FitView() {}

  static List<String> lines(Appendices appendices) {
    var lines = new ArrayList<String>();
    for (Map<String, Object> fit : rows(appendices, FitTables.FIT)) {
      lines.addAll(List.of("", verdict(fit)));
    }
    var grid = new ArrayList<List<String>>();
    for (Map<String, Object> row : rows(appendices, FitTables.PARAMETERS)) {
      String interval =
          new IntervalText(
                  number(row, FitTables.VALUE),
                  number(row, FitTables.LOW),
                  number(row, FitTables.HIGH))
              .ends();
      grid.add(List.of(text(row, FitTables.PARAMETER), value(row), "95% in " + interval));
    }
    for (Map<String, Object> row : rows(appendices, FitTables.COMBINATIONS)) {
      grid.add(List.of(text(row, FitTables.COMBINATION), value(row)));
    }
    lines.addAll(Text.aligned("  ", grid));
    return lines;
  }

  private static String verdict(Map<String, Object> fit) {
    String line =
        "fit to %s: %s".formatted(text(fit, FitTables.DATA), text(fit, FitTables.VERDICT));
    if (fit.get(FitTables.CHI_SQUARED.name()) instanceof Double chiSquared) {
      line +=
          "; χ² = %s at %s of freedom"
              .formatted(
                  Text.rounded(chiSquared, DIGITS),
                  Amounts.count((long) number(fit, FitTables.DEGREES_OF_FREEDOM), "degree"));
    }
    return fit.get(FitTables.P_VALUE.name()) instanceof Double p
        ? line + ", p = " + Text.rounded(p, 2)
        : line;
  }

  private static String value(Map<String, Object> row) {
    double error = number(row, FitTables.STDERR);
    return Double.isInfinite(error)
        ? "not fixed by the data"
        : WrittenValue.of(number(row, FitTables.VALUE), error).inWords(text(row, FitTables.UNIT));
  }

  private static List<Map<String, Object>> rows(Appendices appendices, String table) {
    return Optional.ofNullable(appendices.tables().get(table)).map(Table::rows).orElse(List.of());
  }

  private static String text(Map<String, Object> row, Column column) {
    return Text.cell(row.get(column.name()));
  }

  private static double number(Map<String, Object> row, Column column) {
    return row.get(column.name()) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
