package org.skerry.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.skerry.api.Column;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.Derived;
import org.skerry.engine.workflow.Node;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** A column that compares a result with its value at a reference point. */
final class RelativeColumn implements DerivedColumn {
  final Derived derived;
  final ColumnWithError source;
  final String stage;

  private final ColumnWithError result;
  private final Column task;

  RelativeColumn(Derived derived, TableLayout table) {
    this.derived = derived;
    source = table.measure(derived.of());
    stage = table.result(derived.of()).stage();
    String where =
        derived.changes().entrySet().stream()
            .map(
                it ->
                    it.getKey()
                        + (it.getValue() instanceof Node.Scalar value ? " " + value.text() : ""))
            .collect(Collectors.joining(", "));
    result =
        source.like(
            derived.name(),
            derived.difference() ? source.column().unit() : "",
            source.name() + (derived.difference() ? " less" : " over") + " its value at " + where);
    task =
        Column.diagnostic(
            referenceColumn(derived.name()),
            "",
            "ID of the task that " + derived.name() + " refers to");
  }

  static String referenceColumn(String derived) {
    return derived + "_reference";
  }

  @Override
  public List<Heading> headings() {
    List<Column> columns = new ArrayList<>(result.columns());
    columns.add(task);
    return columns.stream().map(it -> new Heading(it, Part.RESULT, stage)).toList();
  }

  @Override
  public void fill(Map<String, Object> row, Plan.Point point, Function<Job, Ending> ends) {
    Job reference = point.references().get(derived.name());
    if (reference == null) {
      return;
    }
    Ending ending = ends.apply(reference);
    ending.blame(row);
    ending.record().ifPresent(it -> row.put(task.name(), it.id()));
    compare(ends.apply(point.writerOf(source.name()).orElseThrow()), ending)
        .ifPresent(it -> result.put(row, it));
  }

  /** A point that is its own reference has no error, whatever that of the source is. */
  Optional<UncertainValue> compare(Ending own, Ending reference) {
    Optional<UncertainValue> value = own.figure(source);
    Optional<UncertainValue> base = reference.figure(source);
    if (value.isEmpty() || base.isEmpty() || (!derived.difference() && base.get().value() == 0)) {
      return Optional.empty();
    }
    if (own.record().orElseThrow().id().equals(reference.record().orElseThrow().id())) {
      return Optional.of(
          new UncertainValue(derived.difference() ? 0 : 1, 0, source.isStatistical()));
    }
    return Optional.of(
        derived.difference() ? value.get().minus(base.get()) : value.get().over(base.get()));
  }
}
