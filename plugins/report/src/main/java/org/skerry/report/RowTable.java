package org.skerry.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Row;
import org.skerry.api.WrittenValue;
import org.skerry.report.html.HtmlPage;
import org.skerry.report.html.Markup;
import org.skerry.report.rows.Labels;
import org.skerry.report.rows.RowSet;
import org.skerry.report.rows.TaskLinks;

/**
 * A table that can be sorted, filtered and paged. Only its first page is laid out by the browser;
 * the script keeps the other rows as lines of text until they are asked for.
 */
final class RowTable {
  static final String OK = "ok";

  private static final int PAGE = 100;
  private static final int FEW_PARAMETERS = 3;
  private static final Column STATUS = Column.of(RowSet.STATUS, "", "ok, or why not");

  private final RowSet rowSet;
  private final TaskLinks links;
  private final List<Column> references;
  private final MissingErrors missing;
  private final List<Column> varying;
  private final List<Column> fixed;
  private final List<Column> columns = new ArrayList<>();

  /** The column of its error, for each that has one. */
  private final Map<Column, Column> errors = new HashMap<>();

  /** The parameters that vary come first, and the fixed ones last. */
  RowTable(RowSet rowSet, TaskLinks links) {
    this.rowSet = rowSet;
    this.links = links;
    references = links.references(rowSet);
    missing = new MissingErrors(rowSet);
    varying = varyingInOrder(rowSet);
    fixed = rowSet.parameters().stream().filter(it -> !varying.contains(it)).toList();
    columns.addAll(varying);
    columns.add(STATUS);
    rowSet.columns().stream().filter(c -> !c.name().equals(RowSet.STATUS)).forEach(columns::add);
    columns.addAll(fixed);
    columns.removeIf(column -> !rowSet.has(column) || references.contains(column));
    columns.forEach(it -> rowSet.errorOf(it).ifPresent(error -> errors.put(it, error)));
  }

  /** If they cannot all stay in view, those come first that suffice to tell the rows apart. */
  private static List<Column> varyingInOrder(RowSet rowSet) {
    List<Column> all = rowSet.varying();
    return all.size() <= FEW_PARAMETERS
        ? all
        : Stream.concat(rowSet.distinguishing(List.of()).stream(), all.stream())
            .distinct()
            .toList();
  }

  /** Writes all of an appendix, or for an empty name of the run's own table. */
  void writeWhole(Markup html, String name) {
    String file = (name.isEmpty() ? "results" : name) + ".csv";
    html.open("div", "class", "table", "data-first", links.firstRow(name));
    if (columns.stream().anyMatch(fixed::contains)) {
      html.leaf("p", "In all rows: " + Labels.point(rowSet.rows().get(0), fixed), "class", "note");
    }
    write(html, "the table " + file, rowSet.rows());
    html.open("p", "class", "note").text(WrittenValue.LEGEND + ". All rows and digits are in ");
    HtmlPage.files(html, List.of(file));
    html.close().close();
  }

  /** Writes some rows, with the results of some names alone. */
  void writeChoice(Markup html, String description, List<Row> rows, List<String> results) {
    columns.removeIf(
        it -> !varying.contains(it) && !it.equals(STATUS) && !results.contains(it.name()));
    html.open("div", "class", "table");
    write(html, description, rows);
    html.close();
  }

  private void write(Markup html, String description, List<Row> rows) {
    html.open("div", "class", "scroll").open("table", "aria-label", description, "data-page", PAGE);
    html.open("thead").open("tr");
    columns.forEach(column -> heading(html, column));
    html.close().close().open("tbody");
    rows.stream().limit(PAGE).forEach(row -> row(html, row));
    html.close().close().close();
    html.open("script", "type", "text/plain").lines(rows, this::row).close();
  }

  /** What the script is to take a column for. */
  private String partOf(Column column) {
    if (varying.contains(column)) {
      return "varying";
    }
    return fixed.contains(column) ? "fixed" : column.equals(STATUS) ? "status" : "result";
  }

  private void heading(Markup html, Column column) {
    Column error = errors.get(column);
    html.open(
        "th",
        "title",
        column.meaning(),
        "class",
        partOf(column),
        "data-error",
        error == null ? "" : error.name(),
        "data-stage",
        links.stageOf(rowSet, column));
    html.open("button");
    String[] words = column.name().split("(?<=[_.])", -1);
    for (int k = 0; k < words.length; k++) {
      html.trusted(k == 0 ? "" : "<wbr>").text(words[k]);
    }
    html.close().leaf("small", column.unit()).close();
  }

  private void row(Markup html, Row row) {
    Map<String, String> texts = new HashMap<>();
    rowSet.parameters().forEach(it -> texts.put(it.name(), Labels.abridged(Labels.cell(row, it))));
    errors.forEach((column, error) -> withError(row, column, error, texts));
    List<Column> doubts = missing.in(row);
    String style = !RowSet.isOk(row) ? "failed" : doubts.isEmpty() ? OK : "doubtful";
    if (RowSet.isOk(row) && !doubts.isEmpty()) {
      texts.put(RowSet.STATUS, MissingErrors.status(doubts));
    }
    html.open("tr", "class", style, "data-tasks", links.of(row, references));
    for (Column column : columns) {
      String text = texts.get(column.name());
      html.leaf("td", text == null ? Labels.cell(row, column) : text);
    }
    html.close();
  }

  private static void withError(Row row, Column column, Column error, Map<String, String> texts) {
    if (RowSet.value(row, column) instanceof Double value) {
      var written = WrittenValue.of(value, RowSet.number(row, error).orElse(Double.NaN));
      if (written.errorIsKnown()) {
        texts.put(column.name(), written.marked());
        texts.put(error.name(), written.error());
      } else {
        texts.put(column.name(), written.brief());
      }
    }
  }
}
