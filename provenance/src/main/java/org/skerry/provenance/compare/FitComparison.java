package org.skerry.provenance.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.skerry.api.Column;
import org.skerry.api.FitTables;
import org.skerry.provenance.Run;
import org.skerry.provenance.Table;
import org.skerry.provenance.compare.Comparison.Cell;
import org.skerry.provenance.compare.Comparison.Verdict;

/** The fits of two runs. They agree if they differ by no more than where a search may stop. */
final class FitComparison {
  /** In standard errors, of a fitted value and so of all that follows from it. */
  static final double PRECISION = 0.04;

  final List<Cell> cells = new ArrayList<>();

  /** Whether the two have fitted values that agree, but not in every digit. */
  final boolean endsNearby;

  private final Run first;
  private final Run second;

  FitComparison(Run first, Run second) {
    this.first = first;
    this.second = second;
    compare(FitTables.PARAMETERS, FitTables.VALUE, row -> size(row, FitTables.STDERR));
    endsNearby =
        cells.stream().anyMatch(it -> it.verdict() == Verdict.WITHIN_ERROR)
            && cells.stream().noneMatch(it -> it.verdict() == Verdict.DIFFERENT);
    compare(FitTables.PARAMETERS, FitTables.STDERR, FitComparison::finiteError);
    compare(FitTables.COMBINATIONS, FitTables.VALUE, row -> size(row, FitTables.STDERR));
    compare(FitTables.CORRELATIONS, FitTables.CORRELATION, row -> 1);
    compare(FitTables.RESIDUALS, FitTables.RESIDUAL, row -> 1);
    compare(FitTables.FIT, FitTables.CHI_SQUARED, row -> 1);
    compare(FitTables.FIT, FitTables.VERDICT, row -> 0);
  }

  /** Rows are partners if they agree in the columns that name them. */
  private void compare(String name, Column column, ToDoubleFunction<Map<String, Object>> scale) {
    Table table = first.appendices().tables().get(name);
    Table other = second.appendices().tables().get(name);
    for (int k = 0; table != null && other != null && k < table.rows().size(); k++) {
      Map<String, Object> row = table.rows().get(k);
      String label = label(row);
      Optional<Map<String, Object>> partner =
          other.rows().stream().filter(it -> label(it).equals(label)).findFirst();
      Object mine = row.get(column.name());
      Object theirs = partner.map(it -> it.get(column.name())).orElse(null);
      double allowed = PRECISION * scale.applyAsDouble(row);
      Verdict verdict = Verdict.IDENTICAL;
      if (!Objects.equals(mine, theirs)) {
        boolean near =
            mine instanceof Double x && theirs instanceof Double y && Math.abs(x - y) <= allowed;
        verdict = near ? Verdict.WITHIN_ERROR : Verdict.DIFFERENT;
      }
      cells.add(new Cell(k + 1, label, name + "." + column.name(), mine, theirs, allowed, verdict));
    }
  }

  private static String label(Map<String, Object> row) {
    List<String> parts = new ArrayList<>();
    for (Column it :
        List.of(
            FitTables.PARAMETER,
            FitTables.OTHER,
            FitTables.COMBINATION,
            FitTables.LINE,
            FitTables.QUANTITY)) {
      Optional.ofNullable(row.get(it.name())).ifPresent(cell -> parts.add(it.name() + " " + cell));
    }
    return String.join(", ", parts);
  }

  private static double finiteError(Map<String, Object> row) {
    double stderr = size(row, FitTables.STDERR);
    return Double.isFinite(stderr) ? stderr : 0;
  }

  private static double size(Map<String, Object> row, Column column) {
    return row.get(column.name()) instanceof Double value ? value : 0;
  }
}
