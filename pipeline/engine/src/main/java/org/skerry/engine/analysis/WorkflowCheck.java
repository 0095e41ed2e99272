package org.skerry.engine.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.skerry.api.Column;
import org.skerry.engine.analysis.Claim.Evidence;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Section;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** One entry under {@code checks}: a claim about a column, which each chosen row must bear out. */
final class WorkflowCheck {
  static final String NAME = "check";
  static final String VERDICT = "verdict";
  static final String EVIDENCE = "evidence";
  static final String KNOWN = "known_to_differ";
  private static final String OF = "of";
  private static final String ROWS = "rows";

  static final List<Heading> HEADINGS =
      List.of(
          new Heading(Column.of(NAME, "", "the claim"), Part.POINT, ""),
          result(VERDICT, "holds, differs or undecided, given the errors"),
          result("comparisons", "how many comparisons the claim amounts to"),
          result("holding", "how many of them hold"),
          result(EVIDENCE, "the comparisons that decide the verdict"),
          result(KNOWN, "why the claim is expected to differ"),
          result(OF, "the column that the claim is about"),
          result(ROWS, "the rows that it chose of that column's table, counted from 1"));

  private static final int MOST_SHOWN = 4;

  final TableLayout layout;

  private final String name;
  private final String column;
  private final Optional<String> known;
  private final Selection where;
  private final Claim claim;

  WorkflowCheck(Node node, List<TableLayout> tables, Selection.Reader reader) {
    var form = Section.CHECKS.form(node);
    layout = TableLayout.withResult(form.get("of"), tables);
    ColumnWithError measure = layout.measure(form.get("of"));
    column = measure.name();
    where = reader.where(form, layout);
    name =
        form.find("name")
            .map(it -> it.text("name"))
            .orElse(measure.name() + ", line " + node.place().line());
    known = form.find(KNOWN).map(it -> it.text(KNOWN));
    claim = new Claim(form, layout, measure, where, reader);
  }

  private static Heading result(String name, String meaning) {
    return new Heading(Column.of(name, "", meaning), Part.RESULT, "");
  }

  /** The check's row in the table of checks. */
  Map<String, Object> judge(Table table) {
    List<Evidence> findings = new ArrayList<>(claim.findings(table));
    long comparisons = findings.size();
    long failed = where.of(table).stream().filter(it -> !TableLayout.isOk(it)).count();
    if (failed > 0) {
      findings.add(
          0, new Evidence(CheckVerdict.UNDECIDED, () -> failed + " of its rows are not ok"));
    } else if (findings.isEmpty()) {
      findings.add(new Evidence(CheckVerdict.UNDECIDED, () -> "the run has no rows to compare"));
    }
    CheckVerdict verdict =
        findings.stream().map(Evidence::verdict).max(Comparator.naturalOrder()).orElseThrow();
    List<Evidence> deciding = findings.stream().filter(it -> it.verdict() == verdict).toList();
    String evidence =
        deciding.stream().limit(MOST_SHOWN).map(it -> it.text().get()).collect(joining("; "))
            + (deciding.size() > MOST_SHOWN
                ? "; and " + (deciding.size() - MOST_SHOWN) + " more"
                : "");
    Map<String, Object> row = new HashMap<>();
    row.putAll(Map.of(NAME, name, VERDICT, verdict.toString(), EVIDENCE, evidence));
    row.put("comparisons", comparisons);
    row.put("holding", findings.stream().filter(it -> it.verdict() == CheckVerdict.HOLDS).count());
    known.ifPresent(reason -> row.put(KNOWN, reason));
    row.put(OF, column);
    row.put(ROWS, chosenRows(table));
    return row;
  }

  /** Such as {@code 1..4 7}, which no spreadsheet takes for a date. */
  private String chosenRows(Table table) {
    var chosen = new BitSet();
    for (int k = 0; k < table.rows().size(); k++) {
      chosen.set(k + 1, where.contains(table.rows().get(k)));
    }
    var ranges = new StringJoiner(" ");
    for (int from = chosen.nextSetBit(0); from >= 0; ) {
      int to = chosen.nextClearBit(from) - 1;
      ranges.add(from == to ? Integer.toString(from) : from + ".." + to);
      from = chosen.nextSetBit(to + 1);
    }
    return ranges.toString();
  }
}
