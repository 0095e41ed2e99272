package org.skerry.engine.workflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skerry.api.Internal;
import org.skerry.api.Parameter;
import org.skerry.api.Range;
import org.skerry.api.UserFile;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.workflow.Node.Entry;
import org.skerry.provenance.Table;

/**
 * The section {@code fit}.
 *
 * @param at the parameters of all measurements, and perhaps their {@code case}; a null value leaves
 *     a parameter out
 * @param columns for a heading of the data, the name that it stands for
 */
@Internal
public record FitRequest(
    Place place,
    UserFile data,
    List<Varied> vary,
    Map<String, Node> at,
    Map<String, String> columns,
    int mostEvaluations) {
  static final List<String> KEYS = List.of("data", "vary", "at", "columns", "max_evaluations");
  static final List<String> KEYS_OF_VARIED = List.of("start", "min", "max", "prior", "scale");
  static final List<String> SCALES = List.of("linear", "log");

  private static final String EXAMPLE = "fit: {data: measured.csv, vary: {PARAMETER: START}}";
  private static final Parameter<UserFile> DATA = Parameter.file("data", "the measurements");
  private static final Parameter<Long> EVALUATIONS =
      Parameter.integer("max_evaluations", "limit of the search", Range.atLeast(1).atMost(1e5));
  private static final long USUAL_EVALUATIONS = 100;

  /**
   * An entry under {@code vary}.
   *
   * @param logarithmic empty if the scale is left open
   */
  @Internal
  public record Varied(
      ModelNumber number,
      double start,
      OptionalDouble min,
      OptionalDouble max,
      Optional<GivenError> prior,
      Optional<Boolean> logarithmic) {}

  static FitRequest read(Node section, List<Case> cases, Catalog catalog, Values values) {
    var form = new Form(section, "the fit", KEYS, EXAMPLE);
    List<Varied> vary = new ArrayList<>();
    for (Entry entry : form.get("vary").entries("vary", "vary: {PARAMETER: START}").values()) {
      vary.add(varied(entry, cases, catalog));
    }
    if (vary.isEmpty()) {
      throw form.place().error("the fit varies nothing", "write it like " + EXAMPLE);
    }
    List<String> keys = new ArrayList<>(catalog.settable().keySet());
    keys.add(Table.CASE);
    Map<String, Node> at = new LinkedHashMap<>();
    entries(form, "at", "at: {PARAMETER: VALUE}")
        .forEach(it -> at.put(Names.choose(it.name(), keys, "parameter", it.place()), it.value()));
    Map<String, String> columns = new LinkedHashMap<>();
    entries(form, "columns", "columns: {HEADING: NAME}")
        .forEach(it -> columns.put(it.name(), it.value().text("the name of a column")));
    long most =
        form.find(EVALUATIONS.name())
            .map(it -> values.read(EVALUATIONS, it))
            .orElse(USUAL_EVALUATIONS);
    return new FitRequest(
        form.place(), values.read(DATA, form.get("data")), vary, at, columns, (int) most);
  }

  private static List<Entry> entries(Form form, String key, String example) {
    return form.find(key)
        .map(it -> List.copyOf(it.entries(key, example).values()))
        .orElse(List.of());
  }

  private static Varied varied(Entry entry, List<Case> cases, Catalog catalog) {
    Node node = entry.value();
    Map<String, Entry> plain = Map.of("start", new Entry("start", entry.place(), node));
    var form =
        new Form(
            node instanceof Node.Mapping ? node : new Node.Mapping(plain, entry.place()),
            "the entry of " + entry.name(),
            KEYS_OF_VARIED,
            "{start: 0.26, min: 0.1, max: 0.5}");
    var number = new ModelNumber(entry, Optional.of(form.get("start")), cases, catalog);
    double start = number.read(form.get("start"));
    OptionalDouble min = form.find("min").stream().mapToDouble(number::read).findFirst();
    OptionalDouble max = form.find("max").stream().mapToDouble(number::read).findFirst();
    if (min.orElse(start) > start || max.orElse(start) < start) {
      throw form.place()
          .error("the start of " + number.name() + " is outside its bounds", "move it, or them");
    }
    if (min.isPresent() && min.equals(max)) {
      throw form.place()
          .error("the bounds of " + number.name() + " leave it no room", "widen them, or fix it");
    }
    return new Varied(
        number,
        start,
        min,
        max,
        form.find("prior").map(it -> GivenError.read(number, it)),
        form.find("scale")
            .map(it -> Names.choose(it.text("scale"), SCALES, "scale", it.place()).equals("log")));
  }
}
