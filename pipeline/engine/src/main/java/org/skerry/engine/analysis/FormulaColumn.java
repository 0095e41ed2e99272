package org.skerry.engine.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.skerry.api.Quantity;
import org.skerry.api.formula.Formula;
import org.skerry.api.formula.Formula.Operand;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.plan.Reading;
import org.skerry.engine.workflow.Form;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Node.Entry;
import org.skerry.engine.workflow.Section;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** A column that is a formula of others in its row. */
final class FormulaColumn implements DerivedColumn {
  /** It names no other formula: those are written out. */
  final Formula formula;

  private final Map<String, ColumnWithError> sources = new LinkedHashMap<>();
  private final ColumnWithError result;
  private final String stage;

  FormulaColumn(Entry entry, TableLayout table, Map<String, Formula> earlier, Plan plan) {
    Optional<Form> form =
        entry.value() instanceof Node.Mapping keys
            ? Optional.of(Section.DERIVED.form(keys))
            : Optional.empty();
    Node typed = form.map(it -> it.get("formula")).orElse(entry.value());
    formula = TypedFormula.read(typed, table, earlier, plan);
    Function<String, Heading> headings = name -> table.find(name).orElseThrow();
    formula
        .columns()
        .forEach(
            name ->
                sources.put(
                    name, ColumnWithError.among(table.headings(), headings.apply(name).column())));
    // The error is a standard error if any is, and otherwise a bound if there is one.
    ColumnWithError leading =
        sources.values().stream()
            .max(
                Comparator.comparing(ColumnWithError::isStatistical)
                    .thenComparing(it -> it.error().isPresent())
                    .thenComparing(it -> !headings.apply(it.name()).stage().isEmpty()))
            .orElseThrow();
    String unit =
        form.flatMap(it -> it.find("unit"))
            .map(it -> it.text("unit"))
            .orElseGet(
                () ->
                    TypedFormula.parse(typed, table.headings().stream().map(Heading::name).toList())
                        .unit(name -> TypedFormula.unitOf(headings.apply(name), plan)));
    result = leading.like(Form.columnName(entry), unit, formula.toString());
    stage = headings.apply(leading.name()).stage();
  }

  @Override
  public List<Heading> headings() {
    return result.columns().stream().map(it -> new Heading(it, Part.RESULT, stage)).toList();
  }

  List<ColumnWithError> sources() {
    return List.copyOf(sources.values());
  }

  @Override
  public void fill(Map<String, Object> row, Plan.Point point, Function<Job, Ending> ends) {
    evaluate(point, source -> source.in(row)).ifPresent(it -> result.put(row, it));
  }

  Optional<UncertainValue> evaluate(
      Plan.Point point, Function<ColumnWithError, Optional<UncertainValue>> values) {
    return formula
        .evaluate(
            name ->
                timeAt(point, name)
                    .or(() -> values.apply(Objects.requireNonNull(sources.get(name))))
                    .map(it -> new Operand(it.value(), it.error(), it.statistical())))
        .map(it -> new UncertainValue(it.value(), it.error(), it.statistical()));
  }

  /** A time that was typed with its unit is a text in the row. */
  private static Optional<UncertainValue> timeAt(Plan.Point point, String parameter) {
    Reading reading = point.read().get(parameter);
    return reading != null && reading.value() instanceof Quantity time
        ? Optional.of(new UncertainValue(time.value(), 0, false))
        : Optional.empty();
  }
}
