package org.skerry.cli.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.skerry.api.Internal;
import org.skerry.engine.run.Amounts;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/**
 * As much of a table as fits a screen: what tells the rows apart, and the results that matter most.
 * Notes beneath it say what is left out or rounded.
 */
@Internal
public final class TableView {
  private static final int ROWS = 40;

  private final Table table;
  private final List<Map<String, Object>> rows;
  private final Cells cells;
  private final ColumnRanking ranking;
  private final List<Heading> leftOut = new ArrayList<>();
  private final List<Heading> shown;

  TableView(Table table, Focus focus) {
    this.table = table;
    this.rows = table.rows().subList(0, Math.min(ROWS, table.rows().size()));
    this.cells = new Cells(table);
    this.ranking = new ColumnRanking(table, focus);
    this.shown = choose(focus);
  }

  public static List<String> lines(Table table, Focus focus) {
    var view = new TableView(table, focus);
    return Stream.concat(view.grid().stream(), view.notes().stream()).toList();
  }

  private List<Heading> choose(Focus focus) {
    var chosen = new ArrayList<Heading>();
    table.headings(Part.POINT).stream()
        .filter(it -> varies(it) || focus.columns().contains(it.name()))
        .forEach(chosen::add);
    if (rows.stream().anyMatch(row -> !cells.status(row).equals(Table.OK))) {
      chosen.addAll(table.headings(Part.STATUS));
    }
    int width = chosen.stream().mapToInt(this::width).sum();
    var results = new ArrayList<Heading>();
    for (Heading heading : ranking.ranked()) {
      // However wide the parameters are, there is a result. No lesser one jumps the queue.
      if (results.isEmpty() || (leftOut.isEmpty() && width + width(heading) <= Text.WIDTH)) {
        width += width(heading);
        results.add(heading);
      } else {
        leftOut.add(heading);
      }
    }
    chosen.addAll(ranking.arranged(results));
    return chosen;
  }

  private boolean varies(Heading heading) {
    return table.rows().stream()
        .anyMatch(it -> !Objects.equals(it.get(heading.name()), rows.get(0).get(heading.name())));
  }

  private int width(Heading heading) {
    int widest = rows.stream().mapToInt(row -> cells.text(row, heading).length()).max().orElse(0);
    return Math.max(heading.name().length(), widest) + 2;
  }

  List<String> grid() {
    var grid = new ArrayList<>(List.of(names(shown)));
    rows.forEach(row -> grid.add(shown.stream().map(it -> cells.text(row, it)).toList()));
    var lines = new ArrayList<>(shown.isEmpty() ? List.of() : Text.aligned("", grid));
    List<Map<String, Object>> rest = table.rows().subList(rows.size(), table.rows().size());
    if (!rest.isEmpty()) {
      long bad = rest.stream().filter(row -> !cells.status(row).equals(Table.OK)).count();
      lines.add(
          "... and "
              + Amounts.count(rest.size(), "more row")
              + (bad == 0 ? "" : ", " + bad + " of them not ok"));
    }
    return lines;
  }

  private List<String> notes() {
    var notes = new ArrayList<>(missingErrorBars());
    notes.addAll(Text.wrapped("zero throughout:", names(ranking.zeros())));
    notes.addAll(Text.wrapped("not shown:", names(ranking.arranged(leftOut))));
    if (rows.stream()
        .anyMatch(row -> shown.stream().anyMatch(it -> cells.interval(row, it).isPresent()))) {
      notes.add("[low, high] is the 95% interval from the uncertainty of the parameters");
    }
    if (isRounded()) {
      notes.add(Text.ROUNDING);
    }
    return notes;
  }

  boolean isRounded() {
    return rows.stream().anyMatch(row -> shown.stream().anyMatch(it -> cells.isRounded(row, it)));
  }

  private List<String> missingErrorBars() {
    Set<String> columns = new HashSet<>();
    int count = 0;
    for (Map<String, Object> row : table.rows()) {
      List<String> lacking = cells.withoutErrorBar(row);
      columns.addAll(lacking);
      count += lacking.isEmpty() ? 0 : 1;
    }
    return Text.wrapped(
        "%s in %s, so these may be wrong by any factor:"
            .formatted(Cells.NO_ERROR_BAR, Amounts.count(count, "row")),
        names(table.headings()).stream().filter(columns::contains).toList());
  }

  private static List<String> names(List<Heading> headings) {
    return headings.stream().map(Heading::name).toList();
  }
}
