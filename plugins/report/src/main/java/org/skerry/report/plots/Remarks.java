package org.skerry.report.plots;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.Row;
import org.skerry.report.rows.RowSet;

/** What a picture must say about its values. No option removes it. */
final class Remarks {
  private static final String NOT_COMPUTED = "not computed yet";

  /**
   * One sentence.
   *
   * @param symbol the outline of the mark that it explains, or nothing
   * @param warns whether it is about bad values, and not merely about the drawing
   */
  record Remark(String text, String symbol, boolean warns) {}

  private final List<Remark> all = new ArrayList<>();

  /** Begins with the rows that are not ok, and those whose value has no error. */
  Remarks(PlotSpec plot, List<Sample> samples) {
    List<Row> rows = plot.rowSet().rows();
    long bad = rows.stream().filter(row -> !RowSet.isOk(row)).count();
    long pending =
        rows.stream().filter(it -> NOT_COMPUTED.equals(it.values().get(RowSet.STATUS))).count();
    String ofAll = " of " + rows.size() + (rows.size() == 1 ? " point " : " points ");
    if (bad > pending) {
      all.add(new Remark(bad - pending + ofAll + "failed.", Palette.FAILED, true));
    }
    if (pending > 0) {
      all.add(new Remark(pending + ofAll + NOT_COMPUTED + ".", Palette.FAILED, true));
    }
    plot.fit().doubt().ifPresent(this::warn);
    long doubts =
        samples.stream().flatMap(Sample::values).filter(it -> !Sample.isVouchedFor(it)).count();
    if (doubts > 0) {
      String text =
          count(doubts, "value has", "values have") + " no error bar, and may be far off.";
      all.add(new Remark(text, Palette.CROSS, true));
    }
    if (rows.isEmpty()) {
      warn("No rows: this plot's choice of rows matches none.");
    } else if (samples.stream().allMatch(it -> it.leading().isEmpty())) {
      warn(
          "No rows to draw: none has a value of both %s and %s."
              .formatted(plot.subject().name(), plot.x().name()));
    } else {
      long gaps = samples.stream().filter(it -> it.isOk() && it.leading().isEmpty()).count();
      if (gaps > 0) {
        all.add(
            new Remark(
                count(gaps, "point has", "points have") + " no value on these axes.", "", false));
      }
    }
  }

  void warn(String text) {
    all.add(new Remark(text, "", true));
  }

  /** Such as "2 values lie outside.", unless there are none. */
  void tell(long values, String where) {
    if (values > 0) {
      all.add(new Remark(count(values, "value lies ", "values lie ") + where + ".", "", false));
    }
  }

  static String count(long number, String one, String several) {
    return number + " " + (number == 1 ? one : several);
  }

  List<Remark> all() {
    return all;
  }
}
