package org.skerry.report;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.skerry.api.Column;
import org.skerry.api.Results;
import org.skerry.report.html.Markup;
import org.skerry.report.plots.Figure;
import org.skerry.report.rows.TaskLinks;

/**
 * Leads from a check to the plots that show its column in some of its rows, or else to its table.
 */
record CheckLinks(Results results, List<Figure> figures, TaskLinks links) {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");

  /** It writes nothing for the check of an older run, which does not name its column. */
  void write(Markup html, Map<String, Object> check) {
    if (!(check.get("of") instanceof String column)) {
      return;
    }
    String table = tableOf(column);
    BitSet rows = rows(String.valueOf(check.get("rows")), links.firstRow(table));
    List<Figure> showing =
        figures.stream()
            .filter(it -> it.table().equals(table) && quantity(it.y()).equals(quantity(column)))
            .filter(it -> it.rows().stream().map(links::row).anyMatch(k -> k >= 0 && rows.get(k)))
            .toList();
    html.open("small", "class", "links").text("See ");
    showing.forEach(it -> html.leaf("a", it.id(), "href", "#" + PlotGallery.anchor(it)).text(" "));
    if (showing.isEmpty()) {
      html.leaf("a", "the table", "href", "#" + (table.isEmpty() ? HtmlReport.TABLE : table));
    }
    html.close();
  }

  private String tableOf(String column) {
    return results.appendices().stream()
        .filter(it -> it.name().startsWith(HtmlReport.SUMMARY))
        .filter(it -> it.columns().stream().map(Column::name).anyMatch(column::equals))
        .map(Results.Appendix::name)
        .findFirst()
        .orElse("");
  }

  /** A plot draws a value with its error and its estimate, and in either system of units. */
  private String quantity(String name) {
    return results.columns().stream()
        .filter(it -> it.name().equals(name) && !it.subject().isEmpty())
        .findFirst()
        .map(it -> quantity(it.subject()))
        .orElse(name.replaceFirst("_nm2?_per_s$", ""));
  }

  /** Takes ranges such as {@code 1..4 7}, which count from 1 in their own table. */
  private static BitSet rows(String ranges, int first) {
    var rows = new BitSet();
    RANGE
        .matcher(ranges)
        .results()
        .forEach(
            range -> {
              int from = Integer.parseInt(range.group(1));
              int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
              rows.set(first + from - 1, first + to);
            });
    return rows;
  }
}
