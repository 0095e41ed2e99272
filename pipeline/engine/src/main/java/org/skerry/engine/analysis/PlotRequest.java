package org.skerry.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skerry.api.Column;
import org.skerry.api.PlotOptions;
import org.skerry.api.Results;
import org.skerry.engine.workflow.Place;
import org.skerry.provenance.Table;

/**
 * One plot of an entry under {@code plots}, before its rows are known.
 *
 * @param z the colours of a heat map; empty for curves
 */
record PlotRequest(
    Place place,
    String title,
    TableLayout layout,
    Selection where,
    Shown x,
    Shown y,
    Optional<Shown> z,
    List<String> series,
    List<String> panels,
    Optional<List<String>> log,
    PlotOptions options) {

  /**
   * What an axis shows.
   *
   * @param text the name of a column, or a formula
   */
  record Shown(String text, List<Column> parameters, List<Column> results) {}

  Results.Plot in(Table table) {
    List<Integer> rows =
        IntStream.range(0, table.rows().size())
            .filter(k -> where.contains(table.rows().get(k)))
            .boxed()
            .toList();
    String colours = z.map(Shown::text).orElse("");
    return new Results.Plot(
        title, layout.name(), rows, x.text, y.text, series, panels, log, colours, options);
  }

  /** Why the plot is empty, if it is. */
  Optional<String> warning(Table table) {
    Shown subject = z.orElse(y);
    List<Map<String, Object>> rows = where.of(table);
    if (rows.stream().anyMatch(row -> subject.results.stream().allMatch(it -> has(row, it)))) {
      return Optional.empty();
    }
    return Optional.of(
        "%s: the plot of %s has no rows, since %s"
            .formatted(
                place,
                subject.text,
                rows.isEmpty() ? "its 'where' matches none" : "none has a value of it"));
  }

  /** Its estimate is drawn too. */
  private boolean has(Map<String, Object> row, Column result) {
    List<Column> forms = new ArrayList<>(List.of(result));
    layout.headings().stream()
        .map(Table.Heading::column)
        .filter(it -> it.kind() == Column.Kind.ESTIMATE && it.subject().equals(result.name()))
        .forEach(forms::add);
    return forms.stream().anyMatch(it -> row.get(it.name()) instanceof Number);
  }
}
