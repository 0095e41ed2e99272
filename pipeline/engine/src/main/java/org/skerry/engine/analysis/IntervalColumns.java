package org.skerry.engine.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.skerry.api.Column;
import org.skerry.api.Column.Kind;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Workflow;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** Lays out the columns that hold the intervals of a workflow with uncertain parameters. */
final class IntervalColumns {
  private IntervalColumns() {}

  /** The headings, with two more for each derived column and each result that has an error. */
  static List<Heading> addTo(List<Heading> headings, Workflow workflow) {
    if (!workflow.hasUncertainParameters()) {
      return headings;
    }
    Set<String> subjects = new HashSet<>();
    workflow
        .section(Workflow.DERIVED)
        .entries(Workflow.DERIVED, "")
        .values()
        .forEach(it -> subjects.add(it.name()));
    headings.stream()
        .map(Heading::column)
        .filter(IntervalColumns::isError)
        .forEach(it -> subjects.add(it.subject()));
    List<Heading> all = new ArrayList<>(headings);
    for (Heading subject : headings) {
      if (subject.part() == Part.RESULT && subjects.contains(subject.name())) {
        Column column = subject.column();
        int after = all.indexOf(subject) + 1;
        while (after < all.size() && isError(all.get(after).column())) {
          after++;
        }
        for (Column end : List.of(column.intervalHigh(), column.intervalLow())) {
          requireFree(end, headings, workflow);
          all.add(after, new Heading(end, Part.RESULT, subject.stage()));
        }
      }
    }
    return all;
  }

  private static boolean isError(Column column) {
    return column.kind() == Kind.ERROR_BOUND || column.kind() == Kind.STANDARD_ERROR;
  }

  private static void requireFree(Column end, List<Heading> headings, Workflow workflow) {
    if (Spelling.find(end.name(), headings.stream().map(Heading::name).toList()).isPresent()) {
      throw workflow
          .section(Workflow.DERIVED)
          .place()
          .error(
              "the interval of " + end.subject() + " needs the column " + end.name(),
              "give the other column of that name another");
    }
  }
}
