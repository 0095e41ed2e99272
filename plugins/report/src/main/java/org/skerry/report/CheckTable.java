package org.skerry.report;

import java.util.List;
import java.util.Map;
import org.skerry.api.WrittenValue;
import org.skerry.report.html.Markup;

/** The verdicts of a run's checks, in its report and in an overview. */
final class CheckTable {
  static final String NAME = "checks";
  static final String HOLDS = "holds";

  private static final Map<Object, String> SIGNS = Map.of(HOLDS, "✓ ", "differs", "✗ ");

  private CheckTable() {}

  /** The ID of a check's line in its report, by its number from 0. */
  static String anchor(int check) {
    return "check-" + (check + 1);
  }

  /** With the evidence of each, and links to its plots. */
  static void inReport(Markup html, List<Map<String, Object>> rows, CheckLinks links) {
    html.open("table", "class", NAME).open("tbody");
    for (int k = 0; k < rows.size(); k++) {
      verdict(html.open("tr", "id", anchor(k)), rows.get(k));
      html.open("td").text(String.valueOf(rows.get(k).get("check")));
      evidence(html, rows.get(k));
      links.write(html, rows.get(k));
      html.close().close();
    }
    html.close().close();
    if (rows.stream().anyMatch(row -> String.valueOf(row.get("evidence")).contains("≈"))) {
      html.leaf("p", WrittenValue.LEGEND + ".", "class", "note");
    }
  }

  /** With the evidence of those that do not hold, and links into the report at an address. */
  static void inOverview(Markup html, List<Map<String, Object>> rows, String report) {
    html.open("table", "class", NAME).open("tbody");
    for (int k = 0; k < rows.size(); k++) {
      Map<String, Object> row = rows.get(k);
      verdict(html.open("tr"), row);
      html.open("td").leaf("a", String.valueOf(row.get("check")), "href", report + "#" + anchor(k));
      if (!HOLDS.equals(row.get("verdict")) || row.containsKey("known_to_differ")) {
        evidence(html, row);
      }
      html.close().close();
    }
    html.close().close();
  }

  private static void verdict(Markup html, Map<String, Object> row) {
    String verdict = String.valueOf(row.get("verdict"));
    html.leaf("td", SIGNS.getOrDefault(verdict, "? ") + verdict, "class", verdict);
  }

  private static void evidence(Markup html, Map<String, Object> row) {
    String score = row.get("holding") + " of " + row.get("comparisons") + " comparisons hold";
    html.leaf("small", score + ". Decisive: " + row.get("evidence"));
    if (row.containsKey("known_to_differ")) {
      html.leaf("small", "Known to differ: " + row.get("known_to_differ"));
    }
  }
}
