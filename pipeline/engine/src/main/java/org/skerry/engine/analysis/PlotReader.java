package org.skerry.engine.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.PlotOptions;
import org.skerry.api.PlotOptions.AxisOptions;
import org.skerry.api.PlotOptions.Measurements;
import org.skerry.api.Unit;
import org.skerry.engine.analysis.PlotRequest.Shown;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.plan.Plan;
import org.skerry.engine.workflow.Form;
import org.skerry.engine.workflow.Names;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Section;
import org.skerry.engine.workflow.Workflow;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** Reads and checks the entries under {@code plots}. */
final class PlotReader {
  private static final String HEAT_MAP = "a heat map is {x: PARAMETER, y: PARAMETER, z: RESULT}";

  private final Plan plan;
  private final List<TableLayout> tables;
  private final Selection.Reader selections;
  private final Consumer<String> warnings;
  private final Set<String> names = new HashSet<>();

  PlotReader(
      Plan plan, List<TableLayout> tables, Selection.Reader selections, Consumer<String> warnings) {
    this.plan = plan;
    this.tables = tables;
    this.selections = selections;
    this.warnings = warnings;
  }

  /** One plot for each item under {@code y}, or for a heat map under {@code z}. */
  List<PlotRequest> read(Node entry) {
    Form form = Section.PLOTS.form(entry);
    List.of("series", "data", "legend", "band").forEach(it -> form.atMostOne(List.of("z", it)));
    var style = new PlotStyle(form, plan.workflow().values());
    if (!style.name().isEmpty() && !names.add(style.name().toLowerCase(Locale.ROOT))) {
      throw form.get("name").place().error("two plots have this name", "give each its own");
    }
    boolean heatMap = form.find("z").isPresent();
    for (String key : heatMap ? List.<String>of() : List.of("z_label", "z_range")) {
      if (form.find(key).isPresent()) {
        throw form.get(key).place().error(key + " is for a heat map", HEAT_MAP);
      }
    }
    Node subjects = form.get(heatMap ? "z" : "y");
    var data = new PlotData(form, plan.workflow(), warnings);
    List<PlotRequest> plots = new ArrayList<>();
    for (Node subject : Form.items(subjects).isEmpty() ? List.of(subjects) : Form.items(subjects)) {
      plots.add(read(form, subject, heatMap, style, data));
    }
    data.requireUsed();
    return plots;
  }

  private PlotRequest read(
      Form form, Node subject, boolean heatMap, PlotStyle style, PlotData data) {
    TableLayout layout = tableOf(subject);
    Shown result = shown(subject, layout);
    Shown x = heatMap ? swept(form.get("x"), layout) : shown(form.get("x"), layout);
    Shown y = heatMap ? swept(form.get("y"), layout) : result;
    if (heatMap && x.parameters().equals(y.parameters())) {
      throw form.get("y").place().error("x and y show the same parameter", HEAT_MAP);
    }
    Optional<List<String>> log = form.find("log").map(it -> axes(it, heatMap));
    Optional<Measurements> measured = data.of(layout, x, y);
    boolean band = style.wantsBand() && hasBand(result, subject);
    PlotOptions options =
        style.with(
            axis(form, "x", x, log),
            axis(form, "y", y, log),
            axis(form, "z", result, log),
            band,
            measured);
    return new PlotRequest(
        form.place(),
        form.find("title").map(it -> it.text("title")).orElse(""),
        layout,
        selections.where(form, layout),
        x,
        y,
        Optional.of(result).filter(any -> heatMap),
        parameters(form, "series", layout),
        parameters(form, "panels", layout),
        log,
        options);
  }

  /**
   * The interval of a result does not give that of a formula in which a parameter moves with it.
   */
  private boolean hasBand(Shown result, Node node) {
    Workflow workflow = plan.workflow();
    List<String> inexact =
        Stream.concat(
                workflow.fit().stream()
                    .flatMap(it -> it.vary().stream())
                    .map(it -> it.number().key()),
                workflow.uncertain().stream().map(it -> it.number().key()))
            .toList();
    boolean tangled = result.parameters().stream().anyMatch(it -> inexact.contains(it.name()));
    if (tangled) {
      warnings.accept(
          "%s: this formula names an uncertain parameter, and gets its band only under derived"
              .formatted(node.place()));
    }
    return !tangled;
  }

  /** The first table that has a result which a column's name or a formula names. */
  private TableLayout tableOf(Node subject) {
    String text = subject.text("a column");
    List<String> results = tables.stream().flatMap(it -> it.names(Part.RESULT).stream()).toList();
    if (Spelling.find(text, results).isPresent() || !isFormula(text)) {
      if (tables.get(0).find(text).filter(it -> it.part() == Part.POINT).isPresent()) {
        throw subject
            .place()
            .error(text + " is a parameter, and no result", "plot a result; " + HEAT_MAP);
      }
      return TableLayout.withResult(subject, tables);
    }
    List<String> named = TypedFormula.parse(subject, results).columns();
    return tables.stream()
        .filter(table -> table.names(Part.RESULT).stream().anyMatch(named::contains))
        .findFirst()
        .orElse(tables.get(0));
  }

  private static boolean isFormula(String text) {
    return !text.matches("[A-Za-z_][\\w.]*");
  }

  private Shown shown(Node node, TableLayout layout) {
    String text = node.text("an axis");
    Optional<Heading> column =
        layout.find(text).filter(it -> it.part() == Part.RESULT || it.part() == Part.POINT);
    if (column.isEmpty() && isFormula(text)) {
      return shown(text, TypedFormula.read(node, layout, Map.of(), plan).columns(), layout);
    }
    String name = column.orElseGet(() -> layout.parameter(node)).name();
    return shown(name, List.of(name), layout);
  }

  private static Shown shown(String text, List<String> names, TableLayout layout) {
    List<Heading> all = names.stream().flatMap(it -> layout.find(it).stream()).toList();
    return new Shown(text, columns(all, Part.POINT), columns(all, Part.RESULT));
  }

  private static List<Column> columns(List<Heading> headings, Part part) {
    return headings.stream().filter(it -> it.part() == part).map(Heading::column).toList();
  }

  /** An axis of a heat map. */
  private Shown swept(Node node, TableLayout layout) {
    Shown axis = shown(node, layout);
    if (axis.parameters().size() != 1 || !axis.results().isEmpty()) {
      throw node.place()
          .error("an axis of a heat map takes one parameter, or a formula of one", HEAT_MAP);
    }
    return axis;
  }

  private AxisOptions axis(Form form, String axis, Shown shown, Optional<List<String>> log) {
    String label = form.find(axis + "_label").map(it -> it.text(axis + "_label")).orElse("");
    String key = axis + "_range";
    AxisOptions open = AxisOptions.USUAL;
    Optional<Node> range = form.find(key);
    if (range.isEmpty()) {
      return new AxisOptions(label, open.from(), open.to());
    }
    Unit unit =
        shown.results().stream()
            .filter(it -> it.name().equals(shown.text()) && !it.unit().isEmpty())
            .map(it -> Unit.of(it.unit()))
            .findFirst()
            .orElseGet(() -> selections.unitOf(shown.text()));
    List<Optional<Double>> ends =
        ends(range.get(), key).stream()
            .map(end -> end.filter(it -> !it.isNull()).map(it -> selections.number(it, key, unit)))
            .toList();
    var options =
        new AxisOptions(label, ends.get(0).orElse(open.from()), ends.get(1).orElse(open.to()));
    double size = Math.max(Math.abs(options.from()), Math.abs(options.to()));
    if (!(options.to() - options.from() >= 1e-12 * size) || options.from() == options.to()) {
      throw range
          .get()
          .place()
          .error(key + " does not rise", "give the lower end first, and a higher one after it");
    }
    if (log.filter(it -> it.contains(axis)).isPresent()
        && ends.stream().flatMap(Optional::stream).anyMatch(it -> it <= 0 && Double.isFinite(it))) {
      throw range
          .get()
          .place()
          .error("a logarithmic axis cannot end at or below 0", "give a positive end, or null");
    }
    return options;
  }

  private static List<Optional<Node>> ends(Node range, String key) {
    if (range instanceof Node.Mapping) {
      var form = new Form(range, key, List.of("from", "to"), "[0, 5]");
      return List.of(form.find("from"), form.find("to"));
    }
    if (Form.items(range).size() != 2) {
      throw range
          .place()
          .error(key + " needs two ends", "write it like [0, 5], or [0, null] to leave one open");
    }
    return Form.items(range).stream().map(Optional::of).toList();
  }

  private static List<String> parameters(Form form, String key, TableLayout layout) {
    return form.find(key).map(Form::items).orElse(List.of()).stream()
        .map(it -> layout.parameter(it).name())
        .toList();
  }

  private static List<String> axes(Node node, boolean heatMap) {
    List<String> choices = heatMap ? List.of("x", "y", "z", "none") : List.of("x", "y", "none");
    return Form.items(node).stream()
        .map(it -> Names.choose(it.text("log"), choices, "axis", it.place()))
        .filter(axis -> !axis.equals("none"))
        .toList();
  }
}
