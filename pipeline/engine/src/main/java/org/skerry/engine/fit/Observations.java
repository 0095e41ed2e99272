package org.skerry.engine.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.skerry.api.Column;
import org.skerry.api.Derivatives;
import org.skerry.api.Derivatives.Coefficients;
import org.skerry.api.Stage;
import org.skerry.engine.catalog.Slot;
import org.skerry.engine.measured.MeasuredRow;
import org.skerry.engine.measured.MeasuredRow.Measurement;
import org.skerry.engine.measured.MeasuredTable;
import org.skerry.engine.plan.FurtherPoints;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.Case;
import org.skerry.engine.workflow.FitRequest;
import org.skerry.engine.workflow.Names;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Place;
import org.skerry.engine.workflow.Workflow;
import org.skerry.engine.workflow.WorkflowException;
import org.skerry.provenance.Table;

/** The measured values of a fit, each with the point at which the model computes it. */
final class Observations {
  /**
   * One measured value.
   *
   * @param source its point as a workflow would give it, and {@code point} as it is planned, both
   *     at the starting values
   * @param ownKeys the parameters and options that the data give
   */
  record Observation(
      Place place,
      Column column,
      String stage,
      double value,
      double stderr,
      Plan.Source source,
      Plan.Point point,
      String caseName,
      Set<String> ownKeys,
      boolean hasDerivatives) {}

  final List<Observation> all = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  private final Workflow workflow;
  private final FitRequest request;
  private final FurtherPoints points;
  private final Map<Column, Stage<?>> stages = new LinkedHashMap<>();

  Observations(Workflow workflow, FitRequest request, FurtherPoints points) {
    this.workflow = workflow;
    this.request = request;
    this.points = points;
    for (Slot slot : points.catalog().stages()) {
      Stage<?> stage = slot.stage().orElseThrow();
      stage.columns().forEach(column -> stages.putIfAbsent(column, stage));
    }
    List<Column> results = List.copyOf(stages.keySet());
    MeasuredTable.read(request.data(), workflow, results, request.columns(), warnings::add)
        .rows()
        .forEach(this::add);
    for (FitRequest.Varied varied : request.vary()) {
      String key = varied.number().key();
      if (varied.prior().isEmpty()
          && all.stream().noneMatch(it -> it.point.read().containsKey(key))) {
        throw varied
            .number()
            .place()
            .error(
                "no measured value depends on " + varied.number().name(),
                "take it out of the fit; 'skerry plugins' tells which parameters a plugin reads");
      }
    }
  }

  /** Whether a job's results, or any that it rests on, are statistical estimates. */
  static boolean isSimulated(Job job) {
    return job.stage().columns().stream().anyMatch(it -> it.kind() == Column.Kind.STANDARD_ERROR)
        || job.inputs().stream().anyMatch(Observations::isSimulated);
  }

  private void add(MeasuredRow row) {
    Map<String, Node> own = new HashMap<>(request.at());
    own.putAll(row.parameters());
    Case base =
        Optional.ofNullable(own.remove(Table.CASE))
            .filter(it -> !it.isNull())
            .map(this::caseOf)
            .orElse(workflow.common());
    Map<String, Node> typed = new HashMap<>(base.first());
    typed.putAll(own);
    typed.values().removeIf(Node::isNull);
    for (FitRequest.Varied varied : request.vary()) {
      Node clash = own.get(varied.number().name());
      if (clash != null) {
        throw clash
            .place()
            .error(
                varied.number().name() + " is given for the data, and is also to be fitted",
                "keep one of the two");
      }
      varied.number().setIn(typed, varied.start());
    }
    for (Measurement measured : row.values()) {
      Observation it = observation(row, measured, base.name(), typed);
      it.point.read().keySet().stream()
          .filter(key -> !own.containsKey(key))
          .filter(key -> request.vary().stream().noneMatch(one -> one.number().key().equals(key)))
          .forEach(key -> requireOneValue(key, base, row.place()));
      all.add(it);
    }
  }

  private Case caseOf(Node typed) {
    List<String> names =
        workflow.cases().stream().map(Case::name).filter(it -> !it.isEmpty()).toList();
    String name = Names.choose(typed.text(Table.CASE), names, Table.CASE, typed.place());
    return workflow.cases().get(names.indexOf(name));
  }

  private Observation observation(
      MeasuredRow row, Measurement measured, String caseName, Map<String, Node> typed) {
    Place line = row.place();
    Column column = measured.column();
    if (!(measured.stderr().orElse(0) > 0)) {
      throw line.error(
          column.name() + " has no error above 0",
          "a fit needs the standard error of every value, in a column whose heading ends in _stderr");
    }
    String stage = Optional.ofNullable(stages.get(column)).orElseThrow().name();
    var source = new Plan.Source(Case.of(line, List.of(stage)), typed);
    Plan.Point point;
    try {
      point = points.point(source.of(), typed);
    } catch (WorkflowException fault) {
      row.parameters()
          .forEach(
              (key, cell) -> {
                if (cell.isNull() && fault.fault().startsWith(key + " is missing")) {
                  throw line.error(key + " is empty", "fill it in on every line");
                }
              });
      throw fault.place().source().equals(line.source())
          ? fault
          : fault.place().error("for " + line + ", " + fault.fault(), fault.cure());
    }
    Job job = point.neighbours().job(stage, Map.of());
    if (isSimulated(job)) {
      throw line.error(
          column.name() + " comes from a simulation, whose noise has no gradient to follow",
          "head the column with the name of the exact result, such as "
              + (column.subject().isEmpty() ? "diffusion" : column.subject()));
    }
    if (job.absence().isPresent()) {
      throw line.error(column.name() + " has no value here: " + job.absence().get(), "remove it");
    }
    return new Observation(
        line,
        column,
        stage,
        measured.value(),
        measured.stderr().orElseThrow(),
        source,
        point,
        caseName,
        row.parameters().keySet(),
        hasDerivatives(point, column));
  }

  /** A chain that the plugin of the derivatives does not know is refused by it, and has none. */
  private boolean hasDerivatives(Plan.Point point, Column column) {
    String stage = Coefficients.STAGE.name();
    try {
      return points.catalog().isInternal(stage)
          && point.neighbours().job(stage, Map.of()).task() instanceof Coefficients it
          && it.columns().contains(column.name())
          && point.neighbours().job(Derivatives.STAGE.name(), Map.of()).absence().isEmpty();
    } catch (WorkflowException refused) {
      return false;
    }
  }

  /** A value that the data do not give must not be one of several that the workflow has. */
  private void requireOneValue(String key, Case base, Place line) {
    boolean onlyInCases =
        !base.first().containsKey(key)
            && workflow.cases().stream().allMatch(it -> it.first().containsKey(key));
    if (base.hasSeveral(key) || onlyInCases) {
      throw line.error(
          "%s is not given for this measurement, and the workflow %s"
              .formatted(key, onlyInCases ? "sets it only in its cases" : "has several values"),
          "add a column %s, or write 'at: {%s: ...}' under 'fit:'".formatted(key, key));
    }
  }
}
