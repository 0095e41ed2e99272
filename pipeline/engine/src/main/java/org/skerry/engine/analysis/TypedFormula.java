package org.skerry.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.skerry.api.Quantity;
import org.skerry.api.formula.Formula;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.plan.Reading;
import org.skerry.engine.workflow.Names;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.WorkflowException;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** Reads a formula of a workflow, and checks that it names columns of numbers. */
final class TypedFormula {
  private TypedFormula() {}

  /** Its names are not checked yet. */
  static Formula parse(Node node, List<String> columns) {
    try {
      return Formula.parse(node.text("a formula"), columns);
    } catch (IllegalArgumentException e) {
      throw unreadable(node, e);
    }
  }

  /** With the formulas that it builds on written out. */
  static Formula read(Node node, TableLayout layout, Map<String, Formula> earlier, Plan plan) {
    List<String> known = new ArrayList<>(layout.names(Part.POINT));
    known.addAll(layout.names(Part.RESULT));
    Formula formula = parse(node, known);
    for (String name : formula.columns()) {
      Names.choose(name, known, "column in a formula", node.place());
      if (layout.names(Part.POINT).contains(name)) {
        checkIsNumber(name, node, plan);
      }
    }
    if (formula.columns().isEmpty()) {
      throw node.place().error("the formula names no column", Formula.GRAMMAR);
    }
    try {
      return formula.expanding(earlier);
    } catch (IllegalArgumentException e) {
      throw unreadable(node, e);
    }
  }

  /** The heading of a time has no unit, since its cells hold one if it was typed. */
  static String unitOf(Heading heading, Plan plan) {
    return unitsOfTime(heading.name(), plan).stream().findFirst().orElse(heading.column().unit());
  }

  private static void checkIsNumber(String parameter, Node node, Plan plan) {
    List<Reading> readings = readings(parameter, plan);
    if (readings.isEmpty()
        || readings.stream()
            .map(Reading::value)
            .anyMatch(
                it -> !(it instanceof Number || it instanceof Quantity || it instanceof Boolean))) {
      throw node.place()
          .error(parameter + " is no number", "a formula can only use columns of numbers");
    }
    if (unitsOfTime(parameter, plan).size() > 1) {
      throw node.place()
          .error(
              parameter + " has a unit in some rows and none in others",
              "for a formula, give all its values with a unit, or none");
    }
  }

  /** Zero and infinity are the same in any unit. */
  private static Set<String> unitsOfTime(String parameter, Plan plan) {
    return readings(parameter, plan).stream()
        .filter(
            it ->
                it.value() instanceof Quantity time
                    && time.value() != 0
                    && Double.isFinite(time.value()))
        .map(it -> it.setting().unit())
        .collect(Collectors.toSet());
  }

  private static List<Reading> readings(String parameter, Plan plan) {
    return plan.points().stream()
        .map(point -> point.read().get(parameter))
        .filter(Objects::nonNull)
        .toList();
  }

  private static WorkflowException unreadable(Node node, IllegalArgumentException cause) {
    return node.place().error("cannot read the formula: " + cause.getMessage(), Formula.GRAMMAR);
  }
}
