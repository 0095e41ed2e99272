package org.skerry.engine.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.skerry.api.Parameter;
import org.skerry.api.Range;
import org.skerry.api.Unit;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.plan.Reading;
import org.skerry.engine.workflow.Case;
import org.skerry.engine.workflow.Form;
import org.skerry.engine.workflow.Names;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Node.Entry;
import org.skerry.provenance.Table;

/** Some rows of a table: those whose parameters each have a value, one of a list, or a range. */
record Selection(Map<String, Predicate<Object>> conditions) {
  static final Selection ALL = new Selection(Map.of());
  private static final String EXAMPLE =
      "{PARAMETER: VALUE, OTHER: [1, 2], THIRD: {from: 1, to: 5}}";

  boolean contains(Map<String, Object> row) {
    return conditions.entrySet().stream()
        .allMatch(it -> row.containsKey(it.getKey()) && it.getValue().test(row.get(it.getKey())));
  }

  List<Map<String, Object>> of(Table table) {
    return table.rows().stream().filter(this::contains).toList();
  }

  Set<String> parameters() {
    return conditions.keySet();
  }

  /** These conditions, with those of another selection in place of their namesakes. */
  Selection with(Selection other) {
    Map<String, Predicate<Object>> all = new HashMap<>(conditions);
    all.putAll(other.conditions);
    return new Selection(all);
  }

  /** Reads values as the workflow's parameters are read, with their units. */
  static final class Reader {
    private static final Range ANY =
        new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);

    private final Plan plan;
    private final Map<String, Parameter<?>> declarations = new HashMap<>();

    Reader(Plan plan) {
      this.plan = plan;
      plan.points()
          .forEach(
              point ->
                  point.read().forEach((key, it) -> declarations.putIfAbsent(key, it.parameter())));
    }

    /** The rows that a form's {@code where} picks. */
    Selection where(Form form, TableLayout layout) {
      return form.find("where").map(node -> read(node, layout)).orElse(ALL);
    }

    Selection read(Node node, TableLayout layout) {
      Map<String, Predicate<Object>> conditions = new LinkedHashMap<>();
      for (Entry entry : node.entries("a choice of rows", EXAMPLE).values()) {
        String key = layout.parameter(new Node.Scalar(entry.name(), true, entry.place())).name();
        List<Predicate<Object>> options = new ArrayList<>();
        Form.items(entry.value()).forEach(item -> options.add(condition(key, item)));
        conditions.put(key, cell -> options.stream().anyMatch(it -> it.test(cell)));
      }
      return new Selection(conditions);
    }

    /** A number that may be infinite, in a unit that may be typed after it. */
    double number(Node node, String name, Unit unit) {
      return plan.workflow().values().read(Parameter.number(name, "", unit, ANY), node);
    }

    /** The unit that a parameter is typed in; none for any other name. */
    Unit unitOf(String name) {
      Parameter<?> declaration = declarations.get(name);
      return declaration == null ? Unit.NONE : declaration.unit();
    }

    private Predicate<Object> condition(String key, Node node) {
      Parameter<?> declaration = declarations.get(key);
      if (declaration == null) {
        List<String> cases = plan.workflow().cases().stream().map(Case::name).toList();
        return Names.choose(node.text(key), cases, "case", node.place())::equals;
      }
      if (node instanceof Node.Mapping) {
        var range = new Form(node, "a range of rows", List.of("from", "to"), EXAMPLE);
        Unit unit = declaration.kind() == Parameter.Kind.QUANTITY ? Unit.NONE : declaration.unit();
        double from = range.find("from").map(it -> number(it, key, unit)).orElse(ANY.low());
        double to = range.find("to").map(it -> number(it, key, unit)).orElse(ANY.high());
        return cell ->
            cell instanceof Number it && from <= it.doubleValue() && it.doubleValue() <= to;
      }
      return new Reading(declaration, plan.workflow().values().read(declaration, node)).cell()
          ::equals;
    }
  }
}
