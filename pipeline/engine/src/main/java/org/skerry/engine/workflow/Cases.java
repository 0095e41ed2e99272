package org.skerry.engine.workflow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Parameter;
import org.skerry.engine.catalog.Catalog;
import org.skerry.engine.catalog.Slot;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Node.Entry;
import org.skerry.engine.workflow.Node.Items;
import org.skerry.engine.workflow.Node.Scalar;

/** Checks the keys of a workflow against the plugins' declarations, and lays out its cases. */
final class Cases {
  static final String NAME = "name";
  static final String PARAMETERS = "parameters";
  static final String STAGES = "stages";
  static final String CASES = "cases";

  /** The keys of a workflow, besides those of the roles. */
  private static final List<String> TOP_LEVEL =
      List.of(
          NAME,
          PARAMETERS,
          STAGES,
          CASES,
          Profile.PROFILES,
          Workflow.FIT,
          Workflow.UNCERTAIN,
          Workflow.DERIVED,
          Workflow.SUMMARIES,
          Workflow.FORMATS,
          Workflow.CHECKS,
          Workflow.PLOTS);

  private final Catalog catalog;
  private final Values values;
  private final Map<String, Place> stages = new LinkedHashMap<>();
  private final Map<String, Sweep> sweeps = new LinkedHashMap<>();

  private Cases(Catalog catalog, Values values) {
    this.catalog = catalog;
    this.values = values;
  }

  static List<Case> read(Node root, Catalog catalog, Values values) {
    Map<String, Entry> top = root.entries("a workflow", "stages: [...]");
    var common = new Cases(catalog, values);
    common.topLevel(top);
    Entry listed = top.get(CASES);
    List<Case> cases;
    if (listed == null || listed.value().isNull()) {
      Place place = Optional.ofNullable(top.get(PARAMETERS)).map(Entry::place).orElse(root.place());
      boolean onlyFits = common.stages.isEmpty() && top.containsKey(Workflow.FIT);
      cases = List.of(onlyFits ? common(root, catalog, values) : common.finish("", place));
    } else if (listed.value() instanceof Items list && !list.items().isEmpty()) {
      cases = common.variants(list.items());
    } else {
      throw listed.place().error("cases must be a list of cases", "start each with '- name: ...'");
    }
    double points = 0;
    for (Case it : cases) {
      points += it.size();
      if (points > Limits.POINTS) {
        throw it.place()
            .error(
                "the sweeps give %.0f points, more than the limit of %s"
                    .formatted(points, Limits.POINTS),
                "several sweeps multiply; take larger steps, or split the workflow");
      }
    }
    return cases;
  }

  /** What the workflow sets outside its cases. */
  static Case common(Node root, Catalog catalog, Values values) {
    var common = new Cases(catalog, values);
    common.topLevel(root.entries("a workflow", ""));
    return new Case("", root.place(), common.stages, common.sweeps);
  }

  private void topLevel(Map<String, Entry> top) {
    var keys = new ArrayList<>(TOP_LEVEL);
    keys.addAll(catalog.roleNames());
    for (Entry entry : top.values()) {
      if (Spelling.find(entry.name(), keys).isEmpty()) {
        misplaced(entry, catalog.parameterNames(), PARAMETERS);
        misplaced(entry, catalog.stageNames(), STAGES);
        throw Names.unknown(entry.name(), keys, "key", entry.place());
      }
    }
    sections(top);
  }

  private static void misplaced(Entry entry, List<String> names, String home) {
    if (Spelling.find(entry.name(), names).isPresent()) {
      throw entry
          .place()
          .error(entry.name() + " does not belong here", "indent it under '" + home + ":'");
    }
  }

  private List<Case> variants(List<Node> items) {
    var keys = new ArrayList<>(List.of(NAME, PARAMETERS, STAGES));
    keys.addAll(catalog.roleNames());
    var cases = new ArrayList<Case>();
    var names = new HashSet<String>();
    for (Node item : items) {
      Map<String, Entry> entries = item.entries("a case", "- {name: warm, key: value}");
      var variant = new Cases(catalog, values);
      variant.stages.putAll(stages);
      variant.sweeps.putAll(sweeps);
      Entry nested = entries.get(PARAMETERS);
      for (Entry entry : entries.values()) {
        if (Spelling.find(entry.name(), keys).isEmpty()) {
          if (nested != null && parameters(nested).containsKey(Spelling.key(entry.name()))) {
            throw entry.place().error("this case sets " + entry.name() + " twice", "keep one");
          }
          variant.parameter(entry);
        }
      }
      variant.sections(entries);
      Entry named = entries.get(NAME);
      String name = named == null ? String.valueOf(cases.size() + 1) : named.value().text(NAME);
      if (!names.add(name)) {
        throw item.place().error("two cases are named " + Names.quote(name), "rename one of them");
      }
      cases.add(variant.finish(name, item.place()));
    }
    return cases;
  }

  /** Reads what the top level and a case have in common. */
  private void sections(Map<String, Entry> entries) {
    Optional.ofNullable(entries.get(PARAMETERS))
        .ifPresent(it -> parameters(it).values().forEach(this::parameter));
    for (Slot role : catalog.roles()) {
      Optional.ofNullable(entries.get(Spelling.key(role.name())))
          .ifPresent(it -> options(role, it.value()));
    }
    Optional.ofNullable(entries.get(STAGES)).ifPresent(it -> stages(it.value()));
  }

  private static Map<String, Entry> parameters(Entry section) {
    return section.value().entries(PARAMETERS, "parameters: {key: value}");
  }

  private void parameter(Entry entry) {
    if (Spelling.find(entry.name(), catalog.parameterNames()).isEmpty()) {
      misplaced(entry, catalog.stageNames(), STAGES);
    }
    String name = Names.choose(entry.name(), catalog.parameterNames(), "parameter", entry.place());
    set(name, catalog.declarations(name), entry.value());
  }

  /** A mapping adds to the stages so far, and a list replaces them; both keep earlier options. */
  private void stages(Node node) {
    if (node instanceof Node.Mapping || node.isNull()) {
      node.entries(STAGES, "").values().forEach(this::stage);
      return;
    }
    stages.clear();
    for (Node item : node instanceof Items list ? list.items() : List.of(node)) {
      if (item instanceof Scalar) {
        stage(new Entry(item.text("a stage"), item.place(), new Scalar("", false, item.place())));
      } else {
        item.entries("a stage", "- stage: {option: value}").values().forEach(this::stage);
      }
    }
  }

  private void stage(Entry entry) {
    String name = Names.choose(entry.name(), catalog.stageNames(), "stage", entry.place());
    stages.put(name, entry.place());
    options(catalog.slot(name), entry.value());
  }

  private void options(Slot slot, Node node) {
    String example = slot.name() + ": {plugin: " + slot.pluginNames().get(0) + "}";
    for (Entry entry : node.entries("the entry of " + slot.name(), example).values()) {
      List<String> names = slot.optionNames();
      if (Spelling.find(entry.name(), names).isEmpty()) {
        misplaced(entry, catalog.parameterNames(), PARAMETERS);
      }
      String name = Names.choose(entry.name(), names, "option of " + slot.name(), entry.place());
      set(slot.key(name), slot.declarations(name), entry.value());
    }
  }

  private void set(String key, List<Parameter<?>> declarations, Node node) {
    if (node.isNull() && !((Scalar) node).text().isEmpty()) {
      sweeps.remove(key);
      return;
    }
    var sweep = new Sweep(declarations.get(0), node);
    if (declarations.stream().map(Cases::accepted).distinct().count() == 1) {
      sweep.check(values);
    }
    sweeps.put(key, sweep);
  }

  /** Declarations that agree in this read a value alike, whatever their defaults. */
  private static List<Object> accepted(Parameter<?> it) {
    return List.of(it.kind(), it.unit(), it.range(), it.choices());
  }

  private Case finish(String name, Place place) {
    if (stages.isEmpty()) {
      throw place.error(
          "no stages are listed, so there is nothing to compute",
          "add 'stages:' with some of: " + String.join(", ", catalog.stageNames()));
    }
    return new Case(name, place, stages, sweeps);
  }
}
