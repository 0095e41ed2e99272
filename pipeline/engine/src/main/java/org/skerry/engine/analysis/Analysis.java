package org.skerry.engine.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.skerry.api.Internal;
import org.skerry.api.Results;
import org.skerry.api.formula.Formula;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.plan.Job;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.Derived;
import org.skerry.engine.workflow.Form;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Node.Entry;
import org.skerry.engine.workflow.Place;
import org.skerry.engine.workflow.Workflow;
import org.skerry.provenance.Appendices;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** The sections {@code derived}, {@code summaries}, {@code checks} and {@code plots} of a plan. */
public final class Analysis {
  private final Plan plan;
  private final TableLayout own;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, DerivedColumn> derivations = new LinkedHashMap<>();
  private final List<CurveSummary> summaries = new ArrayList<>();
  private final List<WorkflowCheck> checks = new ArrayList<>();
  private final List<PlotRequest> plots = new ArrayList<>();
  private final List<String> formats;
  private final List<String> warningsOfPlots = new ArrayList<>();

  /**
   * Reads the sections, for a table with these columns.
   *
   * @throws org.skerry.engine.workflow.WorkflowException if one of them is wrong
   */
  public Analysis(Plan plan, List<Heading> columns) {
    this.plan = plan;
    Workflow workflow = plan.workflow();
    columns.forEach(it -> taken.add(Spelling.key(it.name())));
    List<Heading> headings = withDerived(columns);
    own = new TableLayout(TableLayout.OWN, IntervalColumns.addTo(headings, workflow));
    var reader = new Selection.Reader(plan);
    List<TableLayout> tables = new ArrayList<>(List.of(own));
    String example = "best: {maximum: COLUMN, over: PARAMETER}";
    for (Entry entry :
        workflow.section(Workflow.SUMMARIES).entries(Workflow.SUMMARIES, example).values()) {
      var summary = new CurveSummary(entry, own, reader);
      reserve(summary.layout.headings(), entry.place());
      tables.add(summary.layout);
      summaries.add(summary);
    }
    Form.items(workflow.section(Workflow.CHECKS))
        .forEach(it -> checks.add(new WorkflowCheck(it, tables, reader)));
    var plotReader = new PlotReader(plan, tables, reader, warningsOfPlots::add);
    Form.items(workflow.section(Workflow.PLOTS)).forEach(it -> plots.addAll(plotReader.read(it)));
    formats = PlotStyle.formats(workflow.section(Workflow.FORMATS));
  }

  /** Reads the entries under {@code derived}. A formula may name the columns of those above it. */
  private List<Heading> withDerived(List<Heading> columns) {
    List<Heading> headings = new ArrayList<>(columns);
    int tasks = (int) columns.stream().filter(it -> it.part() == Part.TASK).count();
    Map<String, Derived> comparisons = new HashMap<>();
    plan.workflow().derived().forEach(it -> comparisons.put(it.name(), it));
    Map<String, Formula> formulas = new HashMap<>();
    for (Entry entry : plan.workflow().section(Workflow.DERIVED).entries("", "").values()) {
      Derived comparison = comparisons.get(entry.name());
      DerivedColumn column;
      if (comparison == null) {
        var table = new TableLayout(TableLayout.OWN, List.copyOf(headings));
        var formula = new FormulaColumn(entry, table, formulas, plan);
        formulas.put(entry.name(), formula.formula);
        column = formula;
      } else {
        refuseIfDerived(comparison.of());
        column = new RelativeColumn(comparison, new TableLayout(TableLayout.OWN, columns));
      }
      reserve(column.headings(), entry.place());
      headings.addAll(headings.size() - tasks, column.headings());
      derivations.put(entry.name(), column);
    }
    return headings;
  }

  private void refuseIfDerived(Node compared) {
    if (Spelling.find(compared.text("of"), derivations.keySet()).isPresent()) {
      throw compared
          .place()
          .error(
              "relative_to cannot compare a derived column",
              "compare the columns of the stages first, and write a formula of the results");
    }
  }

  private void reserve(List<Heading> headings, Place place) {
    for (Heading heading : headings) {
      if (heading.part() == Part.RESULT && !taken.add(Spelling.key(heading.name()))) {
        throw place.error("there is already a column " + heading.name(), "choose another name");
      }
    }
  }

  /** Those of the table, with the derived columns and the intervals. */
  @Internal
  public List<Heading> headings() {
    return own.headings();
  }

  /** The table with the derived columns. Its rows are filled in place. */
  public Table derive(Table table, Function<Job, Ending> ends) {
    for (int k = 0; k < table.rows().size(); k++) {
      derive(table.rows().get(k), plan.points().get(k), ends);
    }
    return new Table(own.headings(), table.rows());
  }

  /** Fills the derived cells of one row. */
  @Internal
  public void derive(Map<String, Object> row, Plan.Point point, Function<Job, Ending> ends) {
    derivations.values().forEach(it -> it.fill(row, point, ends));
  }

  /**
   * The summaries, checks and plots of a derived table.
   *
   * @param compute runs further jobs, and tells how each of them ended; it is called at most once
   */
  public Appendices conclude(Table table, Function<List<Job>, Function<Job, Ending>> compute) {
    List<IndependentRepeats> repeats = repeats(table);
    List<Job> jobs = repeats.stream().flatMap(it -> it.jobs().stream()).toList();
    Function<Job, Ending> ends = job -> new Ending(Optional.empty(), "");
    if (!jobs.isEmpty()) {
      ends = compute.apply(jobs);
    }
    return conclude(table, repeats, ends);
  }

  private List<IndependentRepeats> repeats(Table table) {
    var points = new IdentityHashMap<Map<String, Object>, Plan.Point>();
    for (int k = 0; k < table.rows().size(); k++) {
      points.put(table.rows().get(k), plan.points().get(k));
    }
    List<IndependentRepeats> all = new ArrayList<>();
    for (CurveSummary summary : summaries) {
      var repeats = new IndependentRepeats(summary.source, derivations);
      summary
          .noisyWinners(table)
          .forEach(row -> repeats.plan(row, Objects.requireNonNull(points.get(row))));
      all.add(repeats);
    }
    return all;
  }

  private Appendices conclude(
      Table table, List<IndependentRepeats> repeats, Function<Job, Ending> ends) {
    repeats.forEach(it -> it.blame(ends));
    Map<String, Table> tables = new LinkedHashMap<>();
    for (int k = 0; k < summaries.size(); k++) {
      IndependentRepeats fresh = repeats.get(k);
      tables.put(
          summaries.get(k).layout.name(), summaries.get(k).of(table, row -> fresh.of(row, ends)));
    }
    if (!checks.isEmpty()) {
      List<Map<String, Object>> rows =
          checks.stream()
              .map(it -> it.judge(tables.getOrDefault(it.layout.name(), table)))
              .toList();
      tables.put(Appendices.CHECKS, new Table(WorkflowCheck.HEADINGS, rows));
    }
    List<Results.Plot> requests = new ArrayList<>();
    for (PlotRequest plot : plots) {
      Table source = tables.getOrDefault(plot.layout().name(), table);
      requests.add(plot.in(source));
      plot.warning(source).ifPresent(warningsOfPlots::add);
    }
    return new Appendices(tables, requests, formats);
  }

  /** What the plots' files of data leave unread, and after {@link #conclude} which are empty. */
  @Internal
  public List<String> warningsOfPlots() {
    return warningsOfPlots;
  }

  /** The checks that differ and are not known to. They fail the run. */
  public static List<String> faults(Appendices appendices) {
    return appendices.checks().stream()
        .filter(row -> is(row, CheckVerdict.DIFFERS) && !row.containsKey(WorkflowCheck.KNOWN))
        .map(
            row ->
                "the check '"
                    + row.get(WorkflowCheck.NAME)
                    + "' differs: "
                    + row.get(WorkflowCheck.EVIDENCE))
        .toList();
  }

  /** The checks that guard nothing, or whose note is out of date. */
  public static List<String> warnings(Appendices appendices) {
    List<String> warnings = new ArrayList<>();
    for (Map<String, Object> row : appendices.checks()) {
      String check = "the check '" + row.get(WorkflowCheck.NAME) + "' ";
      if (is(row, CheckVerdict.UNDECIDED)) {
        warnings.add(check + "is undecided: " + row.get(WorkflowCheck.EVIDENCE));
      } else if (is(row, CheckVerdict.HOLDS) && row.containsKey(WorkflowCheck.KNOWN)) {
        warnings.add(check + "holds, although it is marked as known to differ");
      }
    }
    return warnings;
  }

  private static boolean is(Map<String, Object> check, CheckVerdict verdict) {
    return verdict.toString().equals(check.get(WorkflowCheck.VERDICT));
  }
}
