package org.skerry.report;

import java.util.ArrayList;
import java.util.List;
import org.skerry.api.Column;
import org.skerry.api.Row;

/**
 * The table of a run. Only its first page is laid out by the browser; the script keeps the other
 * rows as lines of text until they are asked for.
 */
final class ResultsTable {
  private static final int PAGE = 100;
  private static final Column STATUS = Column.of(Sheet.STATUS, "", "ok, or why not");

  private final Sheet sheet;
  private final List<Column> columns = new ArrayList<>();
  private final Trail trail;
  private final List<Column> references;

  ResultsTable(Sheet sheet, Trail trail) {
    this.sheet = sheet;
    this.trail = trail;
    references = trail.references(sheet);
    columns.addAll(sheet.parameters());
    columns.add(STATUS);
    sheet.columns().stream().filter(c -> !c.name().equals(Sheet.STATUS)).forEach(columns::add);
    columns.removeIf(column -> !sheet.has(column) || references.contains(column));
  }

  void write(Markup html) {
    html.open("div", "class", "controls");
    html.empty(
        "input",
        "id",
        "filter",
        "type",
        "search",
        "placeholder",
        "Filter rows",
        "aria-label",
        "Filter rows");
    html.leaf("button", "Previous", "id", "previous").leaf("button", "Next", "id", "next");
    html.leaf("span", "", "id", "position").close();
    html.open("div", "class", "scroll").open("table", "id", "results", "data-page", PAGE);
    html.open("thead").open("tr");
    for (Column column : columns) {
      html.open("th", "title", column.meaning(), "data-stage", trail.stageOf(sheet, column));
      html.leaf("button", column.name()).leaf("small", column.unit()).close();
    }
    html.close().close().open("tbody");
    List<Row> rows = sheet.rows();
    rows.stream().limit(PAGE).forEach(row -> row(html, row));
    html.close().close().close();
    html.open("script", "type", "text/plain", "id", "rows");
    rows.forEach(row -> row(html, row).trusted("\n"));
    html.close();
  }

  private Markup row(Markup html, Row row) {
    boolean ok = "ok".equals(Sheet.value(row, STATUS));
    html.open("tr", "class", ok ? "ok" : "failed", "data-tasks", trail.of(row, references));
    for (Column column : columns) {
      html.leaf("td", Labels.cell(row, column));
    }
    return html.close();
  }
}
