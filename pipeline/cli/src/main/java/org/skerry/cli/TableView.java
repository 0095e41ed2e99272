package org.skerry.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.skerry.api.Column;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/**
 * As much of a table as fits a screen: what tells the rows apart, and each stage's main results.
 */
final class TableView {
  private static final int WIDTH = 118;
  private static final int ROWS = 40;

  private TableView() {}

  static List<String> lines(Table table) {
    List<Map<String, Object>> rows = table.rows().subList(0, Math.min(ROWS, table.rows().size()));
    var chosen = new ArrayList<Heading>();
    for (Heading heading : table.headings(Part.POINT)) {
      if (table.rows().stream()
          .anyMatch(
              it -> !Objects.equals(it.get(heading.name()), rows.get(0).get(heading.name())))) {
        chosen.add(heading);
      }
    }
    int width = chosen.stream().mapToInt(it -> width(it, rows)).sum();
    for (Heading heading : byInterest(table, rows)) {
      if (width + width(heading, rows) <= WIDTH) {
        width += width(heading, rows);
        chosen.add(heading);
      }
    }
    List<String> names =
        table.headings().stream().filter(chosen::contains).map(Heading::name).toList();
    var cells = new ArrayList<>(List.of(names));
    rows.forEach(row -> cells.add(names.stream().map(it -> Text.cell(row.get(it))).toList()));
    var lines = new ArrayList<>(names.isEmpty() ? List.of() : Text.aligned("", cells));
    if (rows.size() < table.rows().size()) {
      lines.add("... and " + (table.rows().size() - rows.size()) + " more rows");
    }
    return lines;
  }

  /** The first result of every stage, then the second, and so on; last, variants of others. */
  private static List<Heading> byInterest(Table table, List<Map<String, Object>> rows) {
    List<Heading> results =
        table.headings(Part.RESULT).stream()
            .filter(
                it -> List.of(Column.Kind.VALUE, Column.Kind.ESTIMATE).contains(it.column().kind()))
            .filter(it -> rows.stream().anyMatch(row -> row.containsKey(it.name())))
            .toList();
    Map<String, Integer> seen = new HashMap<>();
    Map<Heading, Integer> rank = new HashMap<>();
    for (Heading heading : results) {
      boolean variant = results.stream().anyMatch(it -> heading.name().startsWith(it.name() + "_"));
      rank.put(heading, variant ? results.size() : seen.merge(heading.stage(), 1, Integer::sum));
    }
    return results.stream().sorted(Comparator.comparing(rank::get)).toList();
  }

  private static int width(Heading heading, List<Map<String, Object>> rows) {
    int widest =
        rows.stream().mapToInt(it -> Text.cell(it.get(heading.name())).length()).max().orElse(0);
    return Math.max(heading.name().length(), widest) + 2;
  }
}
