package org.skerry.engine.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Parameter;
import org.skerry.api.PlotOptions.Measurements;
import org.skerry.engine.analysis.PlotRequest.Shown;
import org.skerry.engine.measured.MeasuredRow;
import org.skerry.engine.measured.MeasuredTable;
import org.skerry.engine.workflow.Form;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Workflow;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** Reads the measured points that one entry under {@code plots} names as its {@code data}. */
final class PlotData {
  private static final String EXAMPLE =
      "{file: measured.csv, label: STM, columns: {T: temperature}}";

  private final Workflow workflow;
  private final Consumer<String> warnings;
  private final Optional<Node> given;

  /** The columns that the file has, and those that the entry's plots have asked it for. */
  private final Set<String> found = new TreeSet<>();

  private final Set<String> wanted = new TreeSet<>();
  private boolean used;

  PlotData(Form plot, Workflow workflow, Consumer<String> warnings) {
    this.workflow = workflow;
    this.warnings = warnings;
    given = plot.find("data");
  }

  /** The points that have a place on two axes. Empty if the entry does not say which to draw. */
  Optional<Measurements> of(TableLayout layout, Shown x, Shown y) {
    return given.map(
        node -> isNone(node) ? new Measurements("", List.of()) : read(node, layout, x, y));
  }

  /** A file may serve only some of the plots of a list under {@code y}, but must serve one. */
  void requireUsed() {
    if (!used && given.isPresent() && !isNone(given.get())) {
      throw given
          .get()
          .place()
          .error(
              "no line of the data has %s; the file has %s"
                  .formatted(String.join(" and ", wanted), String.join(", ", found)),
              "plot a column that was measured, or head the file's columns as in the table");
    }
  }

  private static boolean isNone(Node node) {
    return node instanceof Node.Scalar it && it.text().matches("(?i)none|false");
  }

  private Measurements read(Node node, TableLayout layout, Shown x, Shown y) {
    Optional<Form> form =
        node instanceof Node.Mapping
            ? Optional.of(
                new Form(node, "a plot's data", List.of("file", "label", "columns"), EXAMPLE))
            : Optional.empty();
    Map<String, String> renamed = new LinkedHashMap<>();
    form.flatMap(it -> it.find("columns")).stream()
        .flatMap(it -> it.entries("columns", EXAMPLE).values().stream())
        .forEach(it -> renamed.put(it.name(), it.value().text(it.name())));
    List<MeasuredRow> rows =
        MeasuredTable.read(
                workflow
                    .values()
                    .read(Parameter.file("data", ""), form.map(it -> it.get("file")).orElse(node)),
                workflow,
                layout.headings().stream()
                    .filter(it -> it.part() == Part.RESULT)
                    .map(Heading::column)
                    .toList(),
                renamed,
                warnings)
            .rows();
    rows.forEach(row -> found.addAll(row.cells().keySet()));
    warnOfUnseenParameters(rows, layout, node);
    // A formula may take a fixed parameter from the plot, but an axis of one parameter may not.
    List<Column> needed =
        Stream.of(
                y.results(),
                x.results(),
                x.parameters().size() == 1 && x.results().isEmpty()
                    ? x.parameters()
                    : List.<Column>of())
            .flatMap(List::stream)
            .toList();
    needed.forEach(it -> wanted.add(it.name()));
    List<Map<String, Object>> points =
        rows.stream()
            .map(MeasuredRow::cells)
            .filter(cells -> y.results().stream().allMatch(it -> has(cells, it)))
            .toList();
    used |= points.stream().anyMatch(cells -> needed.stream().allMatch(it -> has(cells, it)));
    return new Measurements(
        form.flatMap(it -> it.find("label")).map(it -> it.text("label")).orElse(""), points);
  }

  /** A picture can tell points apart only by the parameters that its table has. */
  private void warnOfUnseenParameters(List<MeasuredRow> rows, TableLayout layout, Node node) {
    rows.stream()
        .flatMap(row -> row.parameters().keySet().stream())
        .distinct()
        .filter(name -> layout.find(name).isEmpty())
        .forEach(
            name ->
                warnings.accept(
                    "%s: the plot ignores the data's %s, which is no column of the table"
                        .formatted(node.place(), name)));
  }

  private static boolean has(Map<String, Object> cells, Column column) {
    return cells.containsKey(column.name())
        || (column.kind() == Column.Kind.ESTIMATE && cells.containsKey(column.subject()));
  }
}
