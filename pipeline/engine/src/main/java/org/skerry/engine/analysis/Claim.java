package org.skerry.engine.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.engine.workflow.Form;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Part;

/** What a check says of a column, as comparisons between rows or with numbers. */
final class Claim {
  private static final List<String> ORDERINGS =
      List.of("increases_with", "decreases_with", "exceeds");
  private static final List<String> PEAKS =
      List.of("peak_over", "dip_over", "local_peak_over", "local_dip_over");

  private static final int DIGITS = 4;

  /** One comparison. Its text is made only if it is shown. */
  record Finding(Verdict verdict, Supplier<String> text) {}

  private final Layout layout;
  private final Measure measure;
  private final Selection where;
  private final BiFunction<List<Map<String, Object>>, Table, List<Finding>> comparisons;

  Claim(Form form, Layout layout, Measure measure, Selection where, Selection.Reader reader) {
    this.layout = layout;
    this.measure = measure;
    this.where = where;
    this.comparisons = read(form, reader);
  }

  /** Compares those of the chosen rows that have a value. */
  List<Finding> findings(Table table) {
    return comparisons.apply(where.of(table).stream().filter(this::isUsable).toList(), table);
  }

  private BiFunction<List<Map<String, Object>>, Table, List<Finding>> read(
      Form form, Selection.Reader reader) {
    Optional<String> peak = form.atMostOne(PEAKS);
    String kind = form.exactlyOne(Stream.concat(Bounds.KEYS.stream(), ORDERINGS.stream()).toList());
    if (peak.isPresent()) {
      String over = layout.parameter(form.get(peak.get())).name();
      Bounds bounds = Bounds.read(form, reader);
      int sign = peak.get().endsWith("peak_over") ? 1 : -1;
      return peak.get().startsWith("local")
          ? (rows, table) -> localPeaks(rows, over, sign, bounds)
          : (rows, table) -> peaks(rows, over, sign, bounds);
    }
    if (kind.equals("exceeds")) {
      Selection rivals = reader.read(form.get(kind), layout);
      return (rows, table) -> contests(rows, where.with(rivals).of(table), rivals);
    }
    if (ORDERINGS.contains(kind)) {
      String over = layout.parameter(form.get(kind)).name();
      return (rows, table) -> steps(rows, over, kind.equals("increases_with") ? 1 : -1);
    }
    Bounds bounds = Bounds.read(form, reader);
    return (rows, table) -> values(rows, bounds);
  }

  private boolean isUsable(Map<String, Object> row) {
    return Layout.isOk(row) && measure.in(row).isPresent();
  }

  private List<Finding> values(List<Map<String, Object>> rows, Bounds bounds) {
    return rows.stream()
        .map(row -> new Finding(bounds.judge(figure(row)), () -> shown(row, rows)))
        .toList();
  }

  private List<Finding> steps(List<Map<String, Object>> rows, String over, int sign) {
    List<Finding> findings = new ArrayList<>();
    for (List<Map<String, Object>> curve : layout.curves(rows, over)) {
      for (int k = 1; k < curve.size(); k++) {
        findings.add(contest(curve.get(k - 1), curve.get(k), -sign, rows));
      }
    }
    return findings;
  }

  /** Each row meets the rivals that agree with it in all parameters but those that pick them. */
  private List<Finding> contests(
      List<Map<String, Object>> rows, List<Map<String, Object>> rivals, Selection picking) {
    List<String> shared = new ArrayList<>(layout.names(Part.POINT));
    shared.removeAll(picking.parameters());
    List<Map<String, Object>> all = Stream.concat(rows.stream(), rivals.stream()).toList();
    List<Finding> findings = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      for (Map<String, Object> rival : rivals) {
        if (!shared.stream().allMatch(key -> agree(row, rival, key))) {
          continue;
        }
        if (isUsable(rival)) {
          findings.add(contest(row, rival, 1, all));
        } else if (!Layout.isOk(rival)) {
          findings.add(
              new Finding(Verdict.UNDECIDED, () -> layout.label(rival, all, "") + " is not ok"));
        }
      }
    }
    return findings;
  }

  private static boolean agree(Map<String, Object> row, Map<String, Object> other, String key) {
    Object value = row.get(key);
    return value == null || value.equals(other.getOrDefault(key, value));
  }

  private Finding contest(
      Map<String, Object> row, Map<String, Object> other, int sign, List<Map<String, Object>> all) {
    Verdict verdict = Bounds.POSITIVE.judge(figure(row).minus(figure(other)).times(sign));
    return new Finding(
        verdict, () -> shown(row, all) + " against " + shown(other, List.of(row, other)));
  }

  private List<Finding> peaks(
      List<Map<String, Object>> rows, String over, int sign, Bounds bounds) {
    List<Finding> findings = new ArrayList<>();
    for (List<Map<String, Object>> curve : layout.curves(rows, over)) {
      Peak peak = Peak.of(curve, measure, sign).orElseThrow();
      List<Double> places =
          peak.contenders().stream().map(k -> Layout.place(curve.get(k), over)).toList();
      boolean comparable = curve.size() > 1;
      Verdict verdict =
          Verdict.of(
              comparable && places.stream().allMatch(bounds::contains),
              comparable && places.stream().noneMatch(bounds::contains));
      String doubt =
          places.size() == 1
              ? ""
              : ", or anywhere from "
                  + Layout.brief(places.get(0), Layout.PARAMETER_DIGITS)
                  + " to "
                  + Layout.brief(places.get(places.size() - 1), Layout.PARAMETER_DIGITS);
      findings.add(new Finding(verdict, () -> shown(peak.winner(), rows) + doubt));
    }
    return findings;
  }

  private List<Finding> localPeaks(
      List<Map<String, Object>> rows, String over, int sign, Bounds bounds) {
    List<Finding> findings = new ArrayList<>();
    for (List<Map<String, Object>> curve : layout.curves(rows, over)) {
      int[] inside =
          IntStream.range(0, curve.size())
              .filter(k -> bounds.contains(Layout.place(curve.get(k), over)))
              .toArray();
      if (inside.length == 0) {
        findings.add(new Finding(Verdict.UNDECIDED, () -> "no row has such a value of " + over));
        continue;
      }
      List<Figure> heights = curve.stream().map(row -> figure(row).times(sign)).toList();
      LocalPeak peak = LocalPeak.among(heights, inside[0], inside[inside.length - 1]);
      List<Map<String, Object>> course = peak.witnesses().stream().map(curve::get).toList();
      findings.add(new Finding(peak.verdict(), () -> shownInTurn(course, rows)));
    }
    return findings;
  }

  /** Rows of one curve, of which only the first says which curve that is. */
  private String shownInTurn(List<Map<String, Object>> course, List<Map<String, Object>> among) {
    return IntStream.range(0, course.size())
        .mapToObj(k -> shown(course.get(k), k == 0 ? among : course))
        .collect(joining(" → "));
  }

  private Figure figure(Map<String, Object> row) {
    return measure.in(row).orElseThrow();
  }

  /** Such as "1.25 ± 0.02 at size 7". An error too small to matter is left out. */
  private String shown(Map<String, Object> row, List<Map<String, Object>> among) {
    Figure figure = figure(row);
    String error =
        figure.error() <= 1e-4 * Math.abs(figure.value())
            ? ""
            : " ± " + Layout.brief(figure.error(), 2);
    if (Double.isInfinite(figure.error())) {
      error = " (error unknown)";
    }
    String label = layout.label(row, among, "");
    return Layout.brief(figure.value(), DIGITS) + error + (label.isEmpty() ? "" : " at " + label);
  }
}
