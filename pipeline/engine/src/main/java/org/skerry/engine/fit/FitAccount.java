package org.skerry.engine.fit;

import static org.skerry.api.FitTables.CHI_SQUARED;
import static org.skerry.api.FitTables.COMBINATION;
import static org.skerry.api.FitTables.CORRELATION;
import static org.skerry.api.FitTables.DATA;
import static org.skerry.api.FitTables.DEGREES_OF_FREEDOM;
import static org.skerry.api.FitTables.EVALUATIONS;
import static org.skerry.api.FitTables.GRADIENTS;
import static org.skerry.api.FitTables.HIGH;
import static org.skerry.api.FitTables.LINE;
import static org.skerry.api.FitTables.LOW;
import static org.skerry.api.FitTables.MEASURED;
import static org.skerry.api.FitTables.MEASUREMENTS;
import static org.skerry.api.FitTables.MESSAGE;
import static org.skerry.api.FitTables.MODEL;
import static org.skerry.api.FitTables.OTHER;
import static org.skerry.api.FitTables.PARAMETER;
import static org.skerry.api.FitTables.P_VALUE;
import static org.skerry.api.FitTables.QUANTITY;
import static org.skerry.api.FitTables.RESIDUAL;
import static org.skerry.api.FitTables.START;
import static org.skerry.api.FitTables.STDERR;
import static org.skerry.api.FitTables.TASK;
import static org.skerry.api.FitTables.UNIT;
import static org.skerry.api.FitTables.VALUE;
import static org.skerry.api.FitTables.VERDICT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.FitTables;
import org.skerry.api.Parameter;
import org.skerry.engine.fit.Observations.Observation;
import org.skerry.engine.fit.numerics.BestFit;
import org.skerry.engine.fit.numerics.BestFit.FittedValue;
import org.skerry.engine.plan.Reading;
import org.skerry.engine.workflow.FitRequest;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** The {@link FitTables} of a fit. There are none until it has an outcome. */
final class FitAccount {
  private static final Column CASE = Column.of(Table.CASE, "", "name of the case");
  private static final List<Column> OF_THE_FIT =
      List.of(
          VERDICT,
          CHI_SQUARED,
          DEGREES_OF_FREEDOM,
          P_VALUE,
          MEASUREMENTS,
          EVALUATIONS,
          GRADIENTS,
          DATA,
          MESSAGE);
  private static final List<Column> OF_A_RESIDUAL =
      List.of(MEASURED, MEASURED.standardError(), MODEL, RESIDUAL, TASK);

  private final FitRequest request;
  private final List<String> units;
  private final List<Observation> observations;
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<String> doubts = new ArrayList<>();

  FitAccount(FitRequest request, List<String> units, List<Observation> observations) {
    this.units = units;
    this.request = request;
    this.observations = observations;
  }

  Map<String, Table> tables() {
    return tables;
  }

  List<String> doubts() {
    return doubts;
  }

  void fail(String reason) {
    doubts.add("the fit failed: " + reason);
    add(FitTables.FIT, List.of(), OF_THE_FIT, List.of(summary("failed")));
  }

  void describe(BestFit fit, ModelOfData model) {
    var judged = new FitDoubts(fit, observations);
    doubts.addAll(judged.sentences);
    Map<Column, Object> summary = summary(judged.verdict);
    summary.put(CHI_SQUARED, fit.chiSquared());
    summary.put(DEGREES_OF_FREEDOM, (long) fit.degreesOfFreedom());
    summary.put(EVALUATIONS, (long) fit.evaluations());
    summary.put(GRADIENTS, model.gradients());
    fit.pValue().ifPresent(it -> summary.put(P_VALUE, it));
    add(FitTables.FIT, List.of(), OF_THE_FIT, List.of(summary));
    addParameters(fit);
    if (fit.converged()) {
      addCorrelations(fit);
      add(
          FitTables.COMBINATIONS,
          List.of(COMBINATION),
          List.of(VALUE, STDERR),
          fit.combinations().stream()
              .map(
                  it ->
                      Map.<Column, Object>of(
                          COMBINATION, it.formula(), VALUE, it.value(), STDERR, it.stderr()))
              .toList());
    }
    addResiduals(fit, model.tasksAt(fit.errors().centre()));
  }

  private Map<Column, Object> summary(String verdict) {
    Map<Column, Object> row = new LinkedHashMap<>();
    row.put(VERDICT, verdict);
    row.put(MEASUREMENTS, (long) observations.size());
    row.put(DATA, request.data().name());
    if (!doubts.isEmpty()) {
      List<String> sentences =
          doubts.stream().map(it -> it.replaceFirst("^the ", "The ") + ".").toList();
      row.put(MESSAGE, String.join(" ", sentences));
    }
    return row;
  }

  /** Where the search did not end at a minimum, its last values have no errors. */
  private void addParameters(BestFit fit) {
    List<Map<Column, Object>> rows = new ArrayList<>();
    for (FittedValue it : fit.parameters()) {
      Map<Column, Object> row = new LinkedHashMap<>();
      row.putAll(
          Map.of(
              PARAMETER,
              it.unknown().name(),
              VALUE,
              it.value(),
              START,
              request.vary().get(rows.size()).start()));
      if (fit.converged()) {
        row.putAll(Map.of(STDERR, it.stderr(), LOW, it.low(), HIGH, it.high()));
      }
      Optional.of(units.get(rows.size()))
          .filter(unit -> !unit.isEmpty())
          .ifPresent(unit -> row.put(UNIT, unit));
      rows.add(row);
    }
    add(
        FitTables.PARAMETERS,
        List.of(PARAMETER),
        List.of(VALUE, STDERR, LOW, HIGH, START, UNIT),
        rows);
  }

  private void addCorrelations(BestFit fit) {
    List<String> names = fit.parameters().stream().map(it -> it.unknown().name()).toList();
    List<Map<Column, Object>> rows = new ArrayList<>();
    for (int one = 0; one < names.size(); one++) {
      for (int other = 0; other < names.size(); other++) {
        double correlation = fit.correlations().get(one)[other];
        rows.add(
            Map.of(PARAMETER, names.get(one), OTHER, names.get(other), CORRELATION, correlation));
      }
    }
    add(FitTables.CORRELATIONS, List.of(PARAMETER, OTHER), List.of(CORRELATION), rows);
  }

  private void addResiduals(BestFit fit, List<String> tasks) {
    Map<String, Column> parameters = new LinkedHashMap<>();
    List<Map<Column, Object>> rows = new ArrayList<>();
    for (Observation it : observations) {
      double model = fit.predictions().get(rows.size()).value();
      Map<Column, Object> row = new LinkedHashMap<>();
      row.putAll(Map.of(LINE, (long) it.place().line(), QUANTITY, it.column().name()));
      row.putAll(Map.of(MEASURED, it.value(), MEASURED.standardError(), it.stderr()));
      row.putAll(Map.of(MODEL, model, RESIDUAL, FitDoubts.residual(it, model)));
      row.put(TASK, tasks.get(rows.size()));
      if (!it.caseName().isEmpty()) {
        row.put(parameters.computeIfAbsent(Table.CASE, any -> CASE), it.caseName());
      }
      it.point()
          .read()
          .forEach(
              (key, reading) -> {
                if (isShown(key, reading, it)) {
                  row.put(
                      parameters.computeIfAbsent(key, any -> column(key, reading)), reading.cell());
                }
              });
      rows.add(row);
    }
    add(
        FitTables.RESIDUALS,
        Stream.of(List.of(LINE), parameters.values(), List.of(QUANTITY))
            .flatMap(it -> it.stream())
            .toList(),
        OF_A_RESIDUAL,
        rows);
  }

  /** The parameters that are given for a point and are not fitted, and the data's own options. */
  private boolean isShown(String key, Reading reading, Observation of) {
    boolean given = of.source().typed().containsKey(key) || reading.parameter().isAlwaysShown();
    if (Stream.concat(Stream.of(LINE, QUANTITY), OF_A_RESIDUAL.stream())
        .anyMatch(it -> it.name().equals(key))) {
      return false;
    }
    return of.ownKeys().contains(key)
        || (given
            && !key.contains(".")
            && request.vary().stream().noneMatch(it -> it.number().key().equals(key)));
  }

  private static Column column(String key, Reading reading) {
    Parameter<?> it = reading.parameter();
    return Column.of(
        key, it.kind() == Parameter.Kind.QUANTITY ? "" : it.unit().symbol(), it.meaning());
  }

  private void add(
      String name, List<Column> points, List<Column> results, List<Map<Column, Object>> rows) {
    List<Heading> headings = new ArrayList<>();
    points.forEach(it -> headings.add(new Heading(it, Part.POINT, "")));
    results.forEach(it -> headings.add(new Heading(it, Part.RESULT, "")));
    List<Map<String, Object>> named = new ArrayList<>();
    for (Map<Column, Object> row : rows) {
      Map<String, Object> cells = new LinkedHashMap<>();
      row.forEach((column, value) -> cells.put(column.name(), value));
      named.add(cells);
    }
    tables.put(name, new Table(headings, named));
  }
}
