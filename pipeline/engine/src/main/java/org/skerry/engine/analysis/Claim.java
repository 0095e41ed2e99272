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
import org.skerry.api.WrittenValue;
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
  record Evidence(CheckVerdict verdict, Supplier<String> text) {}

  private final TableLayout layout;
  private final ColumnWithError measure;
  private final Selection where;
  private final BiFunction<List<Map<String, Object>>, Table, List<Evidence>> comparisons;

  Claim(
      Form form,
      TableLayout layout,
      ColumnWithError measure,
      Selection where,
      Selection.Reader reader) {
    this.layout = layout;
    this.measure = measure;
    this.where = where;
    this.comparisons = read(form, reader);
  }

  /** Compares those of the chosen rows that have a value. */
  List<Evidence> findings(Table table) {
    return comparisons.apply(where.of(table).stream().filter(this::isUsable).toList(), table);
  }

  private BiFunction<List<Map<String, Object>>, Table, List<Evidence>> read(
      Form form, Selection.Reader reader) {
    Optional<String> peak = form.atMostOne(PEAKS);
    String kind =
        form.exactlyOne(Stream.concat(AcceptedRange.KEYS.stream(), ORDERINGS.stream()).toList());
    if (peak.isPresent()) {
      String over = layout.parameter(form.get(peak.get())).name();
      AcceptedRange bounds = AcceptedRange.read(form, reader);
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
    AcceptedRange bounds = AcceptedRange.read(form, reader);
    return (rows, table) -> values(rows, bounds);
  }

  private boolean isUsable(Map<String, Object> row) {
    return TableLayout.isOk(row) && measure.in(row).isPresent();
  }

  private List<Evidence> values(List<Map<String, Object>> rows, AcceptedRange bounds) {
    return rows.stream()
        .map(row -> new Evidence(bounds.judge(figure(row)), () -> shown(row, rows)))
        .toList();
  }

  private List<Evidence> steps(List<Map<String, Object>> rows, String over, int sign) {
    List<Evidence> findings = new ArrayList<>();
    for (List<Map<String, Object>> curve : layout.curves(rows, over)) {
      for (int k = 1; k < curve.size(); k++) {
        findings.add(contest(curve.get(k - 1), curve.get(k), -sign, rows));
      }
    }
    return findings;
  }

  /** Each row meets the rivals that agree with it in all parameters but those that pick them. */
  private List<Evidence> contests(
      List<Map<String, Object>> rows, List<Map<String, Object>> rivals, Selection picking) {
    List<String> shared = new ArrayList<>(layout.names(Part.POINT));
    shared.removeAll(picking.parameters());
    List<Map<String, Object>> all = Stream.concat(rows.stream(), rivals.stream()).toList();
    List<Evidence> findings = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      for (Map<String, Object> rival : rivals) {
        if (!shared.stream().allMatch(key -> agree(row, rival, key))) {
          continue;
        }
        if (isUsable(rival)) {
          findings.add(contest(row, rival, 1, all));
        } else if (!TableLayout.isOk(rival)) {
          findings.add(
              new Evidence(
                  CheckVerdict.UNDECIDED, () -> layout.label(rival, all, "") + " is not ok"));
        }
      }
    }
    return findings;
  }

  private static boolean agree(Map<String, Object> row, Map<String, Object> other, String key) {
    Object value = row.get(key);
    return value == null || value.equals(other.getOrDefault(key, value));
  }

  private Evidence contest(
      Map<String, Object> row, Map<String, Object> other, int sign, List<Map<String, Object>> all) {
    CheckVerdict verdict =
        AcceptedRange.POSITIVE.judge(figure(row).minus(figure(other)).times(sign));
    return new Evidence(
        verdict, () -> shown(row, all) + " against " + shown(other, List.of(row, other)));
  }

  private List<Evidence> peaks(
      List<Map<String, Object>> rows, String over, int sign, AcceptedRange bounds) {
    List<Evidence> findings = new ArrayList<>();
    for (List<Map<String, Object>> curve : layout.curves(rows, over)) {
      SweepPeak peak = SweepPeak.of(curve, measure, sign).orElseThrow();
      List<Double> places =
          peak.contenders().stream().map(k -> TableLayout.place(curve.get(k), over)).toList();
      boolean comparable = curve.size() > 1;
      CheckVerdict verdict =
          CheckVerdict.of(
              comparable && places.stream().allMatch(bounds::contains),
              comparable && places.stream().noneMatch(bounds::contains));
      String caveat =
          places.size() == 1
              ? ""
              : ", or anywhere from "
                  + TableLayout.brief(places.get(0), TableLayout.PARAMETER_DIGITS)
                  + " to "
                  + TableLayout.brief(places.get(places.size() - 1), TableLayout.PARAMETER_DIGITS);
      findings.add(new Evidence(verdict, () -> shown(peak.winner(), rows) + caveat));
    }
    return findings;
  }

  private List<Evidence> localPeaks(
      List<Map<String, Object>> rows, String over, int sign, AcceptedRange bounds) {
    List<Evidence> findings = new ArrayList<>();
    for (List<Map<String, Object>> curve : layout.curves(rows, over)) {
      int[] inside =
          IntStream.range(0, curve.size())
              .filter(k -> bounds.contains(TableLayout.place(curve.get(k), over)))
              .toArray();
      if (inside.length == 0) {
        findings.add(
            new Evidence(CheckVerdict.UNDECIDED, () -> "no row has such a value of " + over));
        continue;
      }
      List<UncertainValue> heights = curve.stream().map(row -> figure(row).times(sign)).toList();
      LocalPeak peak = LocalPeak.among(heights, inside[0], inside[inside.length - 1]);
      List<Map<String, Object>> course = peak.witnesses().stream().map(curve::get).toList();
      findings.add(new Evidence(peak.verdict(), () -> shownInTurn(course, rows)));
    }
    return findings;
  }

  /** Rows of one curve, of which only the first says which curve that is. */
  private String shownInTurn(List<Map<String, Object>> course, List<Map<String, Object>> among) {
    return IntStream.range(0, course.size())
        .mapToObj(k -> shown(course.get(k), k == 0 ? among : course))
        .collect(joining(" → "));
  }

  private UncertainValue figure(Map<String, Object> row) {
    return measure.in(row).orElseThrow();
  }

  /** Such as "1.25 ± 0.02 at size 7". With an error too small to matter, "≈1.253 at size 7". */
  private String shown(Map<String, Object> row, List<Map<String, Object>> among) {
    UncertainValue figure = figure(row);
    WrittenValue written = WrittenValue.of(figure.value(), figure.error());
    String value = TableLayout.brief(figure.value(), DIGITS);
    if (!written.errorIsKnown()) {
      value += " (error unknown)";
    } else if (figure.error() > 1e-4 * Math.abs(figure.value())) {
      value = written.brief();
    } else if (Double.isFinite(figure.value())
        && Math.abs(Double.parseDouble(value) - figure.value()) > figure.error()) {
      value = "≈" + value;
    }
    String label = layout.label(row, among, "");
    return value + (label.isEmpty() ? "" : " at " + label);
  }
}
