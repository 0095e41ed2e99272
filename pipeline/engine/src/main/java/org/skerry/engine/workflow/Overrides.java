package org.skerry.engine.workflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Node.Entry;
import org.skerry.engine.workflow.Node.Items;
import org.skerry.engine.workflow.Node.Mapping;
import org.skerry.engine.workflow.Node.Scalar;

/** Applies {@code --set path=value} to a workflow, as if the file had been edited. */
final class Overrides {
  private final List<String> path;
  private final Node value;
  private final Place place;

  private Overrides(List<String> path, Node value, Place place) {
    this.path = path;
    this.value = value;
    this.place = place;
  }

  static Node apply(Node root, String assignment) {
    Place place = Place.of("--set " + assignment);
    String[] sides = assignment.split("=", 2);
    if (sides.length < 2) {
      throw place.error("this is no PATH=VALUE", "write it like --set parameters.NAME=12");
    }
    return apply(root, sides[0], Yaml.argument(sides[1], place.source()), place);
  }

  static Node apply(Node root, String dotted, Node value, Place place) {
    List<String> path = List.of(dotted.split("\\.", -1));
    if (path.size() > Limits.NESTING || path.contains("")) {
      throw place.error(Names.quote(dotted) + " is no path", "write it like parameters.NAME");
    }
    return new Overrides(path, value, place).set(root, 0);
  }

  private Node set(Node node, int depth) {
    if (depth == path.size()) {
      return value;
    }
    String name = path.get(depth);
    boolean isStages = depth > 0 && Spelling.key(path.get(depth - 1)).equals(Cases.STAGES);
    if (node instanceof Items list) {
      return isStages ? setStage(list, depth) : setItem(list, depth);
    }
    if (isStages && node instanceof Scalar && !node.isNull()) {
      return setStage(new Items(List.of(node), node.place()), depth);
    }
    Map<String, Entry> entries =
        new LinkedHashMap<>(node instanceof Mapping mapping ? mapping.byKey() : Map.of());
    Entry old = entries.getOrDefault(Spelling.key(name), new Entry(name, place, nothing()));
    entries.put(Spelling.key(name), new Entry(name, old.place(), set(old.value(), depth + 1)));
    return new Mapping(entries, node instanceof Mapping ? node.place() : place);
  }

  /** A later item of a list of stages adds to the options of an earlier one. */
  private Node setStage(Items stages, int depth) {
    var items = new ArrayList<>(stages.items());
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Mapping it
          && it.find(Spelling.key(path.get(depth))).isPresent()) {
        items.set(i, set(it, depth));
        return new Items(items, stages.place());
      }
    }
    items.add(set(nothing(), depth));
    return new Items(items, stages.place());
  }

  private Node setItem(Items list, int depth) {
    var names = new ArrayList<String>();
    for (Node item : list.items()) {
      String number = String.valueOf(names.size() + 1);
      names.add(
          item instanceof Mapping it
              ? it.find(Cases.NAME).map(name -> name.text(Cases.NAME)).orElse(number)
              : number);
    }
    String what = depth == 0 ? "item" : "item of " + path.get(depth - 1);
    int index = names.indexOf(Names.choose(path.get(depth), names, what, place));
    var items = new ArrayList<>(list.items());
    items.set(index, set(items.get(index), depth + 1));
    return new Items(items, list.place());
  }

  private Node nothing() {
    return new Scalar("", false, place);
  }
}
