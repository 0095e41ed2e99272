package org.skerry.provenance.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skerry.api.Column.Kind;
import org.skerry.provenance.Run;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** The results of two runs, cell by cell. Errors and diagnostics are not results. */
public final class Comparison {
  /** The relative error taken for a number that states none. */
  public static final double TOLERANCE = 1e-6;

  /** So many that a table of thousands of honest estimates seldom has one beyond it. */
  private static final double STANDARD_ERRORS = 5;

  /** How two values relate. */
  public enum Verdict {
    IDENTICAL,
    WITHIN_ERROR,
    DIFFERENT;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One result in both runs.
   *
   * @param row in the first run, counted from 1
   * @param allowed the greatest difference that the errors explain
   */
  public record Cell(
      int row,
      String point,
      String column,
      @Nullable Object first,
      @Nullable Object second,
      double allowed,
      Verdict verdict) {}

  private final List<Heading> results;
  private final double tolerance;
  private final boolean fitsEndNearby;
  private final List<Cell> cells = new ArrayList<>();
  private final int rowsOnlyInSecond;
  private int rowsOnlyInFirst;

  /**
   * Compares the columns that both runs have, wherever the first has a result.
   *
   * @param tolerance see {@link #TOLERANCE}
   */
  public Comparison(Run first, Run second, double tolerance) {
    this.results = first.table().headings(Part.RESULT);
    this.tolerance = tolerance;
    var fits = new FitComparison(first, second);
    this.fitsEndNearby = fits.endsNearby;
    cells.addAll(fits.cells);
    List<String> shared = second.table().headings(Part.RESULT).stream().map(Heading::name).toList();
    List<Heading> compared =
        results.stream()
            .filter(it -> (isResult(it) || isIntervalEnd(it)) && shared.contains(it.name()))
            .toList();
    var points = new RowParameters(first);
    int[] partners = points.partnersIn(new RowParameters(second));
    for (int row = 0; row < partners.length; row++) {
      if (partners[row] < 0) {
        rowsOnlyInFirst++;
      } else {
        Map<String, Object> partner = second.table().rows().get(partners[row]);
        compare(row + 1, points.label(row), compared, first.table().rows().get(row), partner);
      }
    }
    this.rowsOnlyInSecond = second.table().rows().size() - partners.length + rowsOnlyInFirst;
  }

  public List<Cell> cells() {
    return cells;
  }

  public List<Cell> cells(Verdict verdict) {
    return cells.stream().filter(it -> it.verdict == verdict).toList();
  }

  public int rowsOnlyInFirst() {
    return rowsOnlyInFirst;
  }

  public int rowsOnlyInSecond() {
    return rowsOnlyInSecond;
  }

  private void compare(
      int row, String point, List<Heading> compared, Map<String, Object> a, Map<String, Object> b) {
    Object status = b.get(Table.STATUS);
    if (Table.OK.equals(a.get(Table.STATUS)) && !Table.OK.equals(status)) {
      cells.add(new Cell(row, point, Table.STATUS, Table.OK, status, 0, Verdict.DIFFERENT));
    }
    for (Heading heading : compared) {
      Object first = a.get(heading.name());
      Object second = b.get(heading.name());
      if (Table.task(a, heading.stage()).isPresent() && (first != null || second != null)) {
        double allowed = 0;
        Verdict verdict = Objects.equals(first, second) ? Verdict.IDENTICAL : Verdict.DIFFERENT;
        if (verdict == Verdict.DIFFERENT
            && first instanceof Double x
            && second instanceof Double y) {
          allowed = isIntervalEnd(heading) ? ofIntervalEnd(heading, a, b) : allowed(heading, a, b);
          verdict = Math.abs(x - y) <= allowed ? Verdict.WITHIN_ERROR : Verdict.DIFFERENT;
        }
        cells.add(new Cell(row, point, heading.name(), first, second, allowed, verdict));
      }
    }
  }

  private double allowed(Heading of, Map<String, Object> a, Map<String, Object> b) {
    return statedError(of, a, b).orElseGet(() -> tolerance * scale(of, a))
        + (fitsEndNearby ? FitComparison.PRECISION * widthOfInterval(of, a) : 0);
  }

  /** An end is as uncertain as its subject, relative to each, and is sought to 1% of the width. */
  private double ofIntervalEnd(Heading end, Map<String, Object> a, Map<String, Object> b) {
    Heading of =
        results.stream()
            .filter(it -> it.name().equals(end.column().subject()))
            .findFirst()
            .orElseThrow();
    double ratio = size(a, end) / size(a, of);
    return allowed(of, a, b) * (Double.isFinite(ratio) ? Math.max(1, ratio) : 1)
        + Math.min(size(a, end), widthOfInterval(of, a)) / 100;
  }

  /** Zero if there is none, or if it is open. */
  private static double widthOfInterval(Heading of, Map<String, Object> row) {
    return row.get(of.column().intervalLow().name()) instanceof Double low
            && row.get(of.column().intervalHigh().name()) instanceof Double high
            && Double.isFinite(high - low)
        ? high - low
        : 0;
  }

  private static boolean isIntervalEnd(Heading heading) {
    Kind kind = heading.column().kind();
    return kind == Kind.INTERVAL_LOW || kind == Kind.INTERVAL_HIGH;
  }

  private Optional<Double> statedError(Heading of, Map<String, Object> a, Map<String, Object> b) {
    return results.stream()
        .filter(it -> it.column().subject().equals(of.name()))
        .filter(it -> List.of(Kind.ERROR_BOUND, Kind.STANDARD_ERROR).contains(it.column().kind()))
        .filter(it -> a.containsKey(it.name()) || b.containsKey(it.name()))
        .map(
            it ->
                it.column().kind() == Kind.ERROR_BOUND
                    ? size(a, it) + size(b, it)
                    : STANDARD_ERRORS * Math.hypot(size(a, it), size(b, it)))
        .reduce(Double::sum);
  }

  /** A component that passes through zero is judged against its stage's others of that unit. */
  private double scale(Heading of, Map<String, Object> row) {
    double scale = size(row, of);
    String unit = of.column().unit();
    for (Heading it : results) {
      boolean akin = it.stage().equals(of.stage()) && it.column().unit().equals(unit);
      if (akin && !unit.isEmpty() && isResult(it)) {
        scale = Math.max(scale, size(row, it));
      }
    }
    return Double.isFinite(scale) ? scale : 0;
  }

  private static double size(Map<String, Object> row, Heading heading) {
    return row.get(heading.name()) instanceof Double value ? Math.abs(value) : 0;
  }

  private static boolean isResult(Heading heading) {
    return heading.column().kind() == Kind.VALUE || heading.column().kind() == Kind.ESTIMATE;
  }
}
