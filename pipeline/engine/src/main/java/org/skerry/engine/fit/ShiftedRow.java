package org.skerry.engine.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.skerry.api.Column;
import org.skerry.api.Column.Kind;
import org.skerry.engine.fit.numerics.ErrorEllipsoid;
import org.skerry.engine.fit.numerics.IntervalSearch;
import org.skerry.engine.fit.numerics.IntervalSearch.Figure;
import org.skerry.engine.fit.numerics.IntervalSearch.Interval;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.Case;
import org.skerry.engine.workflow.ModelNumber;
import org.skerry.engine.workflow.Node;
import org.skerry.provenance.Table;

/** One row of the table at shifted parameters, and the intervals that follow from that. */
final class ShiftedRow {
  /** A column that gets an interval, and that of its own errors. */
  record Subject(Column column, Optional<Column> error) {
    static Subject among(List<Column> columns, String name) {
      return new Subject(
          columns.stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow(),
          columns.stream()
              .filter(it -> it.subject().equals(name))
              .filter(it -> it.kind() == Kind.ERROR_BOUND || it.kind() == Kind.STANDARD_ERROR)
              .findFirst());
    }

    boolean isSimulated() {
      return error.filter(it -> it.kind() == Kind.STANDARD_ERROR).isPresent();
    }

    Optional<Figure> in(Map<String, Object> cells) {
      double size = error.map(it -> cells.get(it.name())).orElse(0.0) instanceof Double it ? it : 0;
      return cells.get(column.name()) instanceof Number value
              && Double.isFinite(value.doubleValue())
          ? Optional.of(new Figure(value.doubleValue(), size))
          : Optional.empty();
    }
  }

  /** A point to be computed, and where its cells go. */
  record Request(Case of, Map<String, Node> typed, Consumer<Map<String, Object>> answer) {}

  /** Samples leave out the simulations, which would take hundreds of times as long. */
  private record Shift(List<Double> offset, boolean sample) {}

  private final Plan.Source source;
  private final Case withoutSimulations;
  private final List<ModelNumber> numbers;
  private final ErrorEllipsoid errors;
  private final IntervalSearch search;
  private final List<Subject> pending;
  private final Map<Shift, Map<String, Object>> known = new HashMap<>();
  private final Set<Shift> wanted = new LinkedHashSet<>();
  private final Map<Column, Interval> intervals = new LinkedHashMap<>();
  private final Map<String, List<String>> lacking = new LinkedHashMap<>();

  ShiftedRow(
      Plan.Source source,
      Plan.Point point,
      List<ModelNumber> numbers,
      ErrorEllipsoid errors,
      List<Subject> subjects) {
    this.source = source;
    this.numbers = numbers;
    this.errors = errors;
    search = new IntervalSearch(errors);
    pending = new ArrayList<>(subjects);
    withoutSimulations =
        Case.of(
            source.of().place(),
            point.jobs().stream()
                .filter(job -> !Observations.isSimulated(job))
                .map(job -> job.stage().name())
                .toList());
  }

  /** Finds the intervals that the known points give, and asks for those that the others need. */
  List<Request> advance() {
    wanted.clear();
    pending.removeIf(this::settle);
    if (pending.isEmpty()) {
      known.clear();
    }
    return wanted.stream().map(this::request).toList();
  }

  Map<String, Object> cells() {
    Map<String, Object> cells = new HashMap<>();
    intervals.forEach(
        (column, it) -> {
          cells.put(column.intervalLow().name(), it.low());
          cells.put(column.intervalHigh().name(), it.high());
        });
    return cells;
  }

  /** Whether an interval is missing because a shifted point has this status. */
  boolean lacksFor(String status) {
    return lacking.containsKey(status);
  }

  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    lacking.forEach(
        (status, names) ->
            doubts.add(
                "there is no interval of %s, since within the errors of the parameters %s"
                    .formatted(
                        String.join(", ", names),
                        status.equals(Table.OK)
                            ? "a value ceases to exist"
                            : "a point fails: " + status)));
    addDoubt(doubts, "the data leave %s open", it -> Double.isInfinite(it.high()));
    addDoubt(
        doubts,
        "the interval of %s is only a guide, since it is far from linear in the parameters and a simulation is not sampled",
        Interval::rough);
    for (int k = 0; k < numbers.size(); k++) {
      if (!intervals.isEmpty() && errors.isCutOff(k)) {
        doubts.add(
            "the 95%% interval of %s reaches beyond its bounds, and is cut off there"
                .formatted(numbers.get(k).name()));
      }
    }
    return doubts;
  }

  private void addDoubt(List<String> doubts, String sentence, Predicate<Interval> test) {
    String names =
        intervals.entrySet().stream()
            .filter(it -> test.test(it.getValue()))
            .map(it -> it.getKey().name())
            .collect(Collectors.joining(", "));
    if (!names.isEmpty()) {
      doubts.add(sentence.formatted(names));
    }
  }

  /** Whether a column needs no further point. */
  private boolean settle(Subject subject) {
    var values = new ValuesOf(subject);
    Optional<Interval> found = search.of(values);
    found.ifPresent(it -> intervals.put(subject.column, it));
    return !values.waiting;
  }

  private Request request(Shift shift) {
    Map<String, Node> typed = new HashMap<>(source.typed());
    List<Double> values = errors.at(shift.offset);
    for (int k = 0; k < numbers.size(); k++) {
      if (!values.get(k).equals(errors.centre().get(k))) {
        numbers.get(k).setIn(typed, values.get(k));
      }
    }
    return new Request(
        shift.sample ? withoutSimulations : source.of(), typed, cells -> known.put(shift, cells));
  }

  private final class ValuesOf implements IntervalSearch.Source {
    private final Subject subject;
    private boolean waiting;

    ValuesOf(Subject subject) {
      this.subject = subject;
    }

    @Override
    public Optional<List<Figure>> at(List<List<Double>> offsets) {
      return figures(offsets.stream().map(it -> new Shift(it, false)).toList());
    }

    @Override
    public Optional<List<Figure>> sample(List<List<Double>> offsets) {
      return figures(offsets.stream().map(it -> new Shift(it, true)).toList());
    }

    @Override
    public boolean maySample() {
      return !subject.isSimulated();
    }

    private Optional<List<Figure>> figures(List<Shift> shifts) {
      List<Shift> missing = shifts.stream().filter(it -> !known.containsKey(it)).toList();
      if (!missing.isEmpty()) {
        wanted.addAll(missing);
        waiting = true;
        return Optional.empty();
      }
      List<Figure> figures = new ArrayList<>();
      for (Shift shift : shifts) {
        Map<String, Object> cells = known.getOrDefault(shift, Map.of());
        Optional<Figure> figure = subject.in(cells);
        if (figure.isEmpty()) {
          noteLack(shift, String.valueOf(cells.get(Table.STATUS)));
          return Optional.empty();
        }
        figures.add(figure.get());
      }
      return Optional.of(figures);
    }

    /** A column that is empty in the row itself needs no excuse. */
    private void noteLack(Shift shift, String status) {
      if (shift.offset.stream().anyMatch(it -> it != 0)) {
        lacking.computeIfAbsent(status, it -> new ArrayList<>()).add(subject.column.name());
      }
    }
  }
}
