package org.skerry.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Results;
import org.skerry.api.Row;

/** The plots that a workflow asks for, one for each panel. */
final class RequestedPlots {
  private RequestedPlots() {}

  static List<Plot> of(Results results) {
    List<Plot> plots = new ArrayList<>();
    for (Results.Plot wish : results.plots()) {
      Sheet whole =
          results.appendices().stream()
              .filter(it -> it.name().equals(wish.table()))
              .findFirst()
              .map(Sheet::of)
              .orElseGet(() -> Sheet.of(results));
      Column y = whole.column(wish.y());
      Column estimate = whole.companion(y, Column.Kind.ESTIMATE).orElse(y);
      Sheet sheet =
          whole.with(
              wish.rows().stream()
                  .map(whole.rows()::get)
                  .filter(row -> Sheet.value(row, y) != null || Sheet.value(row, estimate) != null)
                  .toList());
      List<Column> panels = wish.panels().stream().map(sheet::column).toList();
      sheet.split(panels).forEach(rows -> plots.add(panel(wish, sheet.with(rows), panels)));
    }
    return plots;
  }

  private static Plot panel(Results.Plot wish, Sheet sheet, List<Column> panels) {
    Column x = sheet.column(wish.x());
    List<Column> series = new ArrayList<>(wish.series().stream().map(sheet::column).toList());
    series.addAll(sheet.distinguishing(Stream.concat(Stream.of(x), series.stream()).toList()));
    Row first = sheet.rows().get(0);
    String heading =
        Stream.of(wish.title(), Labels.point(first, panels))
            .filter(it -> !it.isEmpty())
            .collect(joining(": "));
    return new Plot(sheet, x, sheet.column(wish.y()), series, heading, wish.log());
  }
}
