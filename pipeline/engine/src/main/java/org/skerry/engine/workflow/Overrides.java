package org.skerry.engine.workflow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Node.Entry;
import org.skerry.engine.workflow.Node.Items;
import org.skerry.engine.workflow.Node.Mapping;
import org.skerry.engine.workflow.Node.Scalar;

/** Applies {@code --set path=value} to a workflow, as if the file had been edited. */
final class Overrides {
  /**
   * One level down a path.
   *
   * @param key of a mapping's entry, or the index of a list's item
   * @param depth how many words of the path are then used up
   */
  private record Descent(String key, int depth) {}

  private final List<String> path;
  private final Node value;
  private final Place place;

  private Overrides(List<String> path, Node value, Place place) {
    this.path = path;
    this.value = value;
    this.place = place;
  }

  /** The name of a case may hold an equals sign, so each one is tried as the end of the path. */
  static void apply(Syntax root, String assignment) {
    Place place = Place.of("--set " + assignment);
    WorkflowException first = null;
    for (int at = assignment.indexOf('='); at >= 0; at = assignment.indexOf('=', at + 1)) {
      try {
        Node value = Yaml.argument(assignment.substring(at + 1), place.source());
        apply(root, assignment.substring(0, at), value, place);
        return;
      } catch (WorkflowException e) {
        if (first == null) {
          first = e;
        }
        if (!Spelling.key(assignment).startsWith(Cases.CASES + ".")) {
          break;
        }
      }
    }
    throw first != null
        ? first
        : place.error("this is no PATH=VALUE", "write it like --set parameters.NAME=12");
  }

  static void apply(Syntax root, String dotted, Node value, Place place) {
    List<String> path = List.of(dotted.split("\\.", -1));
    if (path.size() > Limits.NESTING || path.contains("")) {
      throw place.error(Names.quote(dotted) + " is no path", "write it like parameters.NAME");
    }
    new Overrides(path, value, place).edit(root, 0);
    root.resolve();
  }

  /** A value with a part of it replaced. The path starts with the value's own key. */
  static Node edited(Node node, List<String> path, Node part) {
    return new Overrides(path, part, part.place()).set(node, 1);
  }

  /** The part of a value at such a path, if it is written out. */
  static Optional<Node> find(Node node, List<String> path, Place place) {
    return new Overrides(path, node, place).get(node, 1);
  }

  private Optional<Node> get(Node node, int depth) {
    if (depth == path.size()) {
      return Optional.of(node);
    }
    Descent step = step(node, depth);
    Optional<Node> part =
        node instanceof Items list
            ? Optional.of(list.items().get(Integer.parseInt(step.key)))
            : node instanceof Mapping it ? it.find(step.key) : Optional.empty();
    return part.flatMap(it -> get(it, step.depth));
  }

  /** Follows the path as far as it is written out, and makes the change there. */
  private void edit(Syntax syntax, int depth) {
    if (depth == path.size()) {
      syntax.replace(value);
      return;
    }
    Descent step = step(syntax.node(), depth);
    syntax
        .part(step.key)
        .ifPresentOrElse(
            part -> edit(part, step.depth), () -> syntax.amend(node -> set(node, depth)));
  }

  private Node set(Node node, int depth) {
    if (depth == path.size()) {
      return value;
    }
    if (isStages(depth) && node instanceof Scalar && !node.isNull()) {
      return set(new Items(List.of(node), node.place()), depth);
    }
    Descent step = step(node, depth);
    if (node instanceof Items list) {
      var items = new ArrayList<>(list.items());
      int index = Integer.parseInt(step.key);
      if (index == items.size()) {
        items.add(nothing());
      }
      items.set(index, set(items.get(index), step.depth));
      return new Items(items, list.place());
    }
    String name = name(depth, step.depth);
    Map<String, Entry> entries =
        new LinkedHashMap<>(node instanceof Mapping mapping ? mapping.byKey() : Map.of());
    Entry old = entries.getOrDefault(step.key, new Entry(name, place, nothing()));
    entries.put(step.key, new Entry(name, old.place(), set(old.value(), step.depth)));
    return new Mapping(entries, node instanceof Mapping ? node.place() : place);
  }

  private Descent step(Node node, int depth) {
    if (node instanceof Items list) {
      return isStages(depth) ? stage(list, depth) : item(list, depth);
    }
    int end = endOfName(node instanceof Mapping it ? it.byKey().keySet() : Set.of(), depth);
    return new Descent(Spelling.key(name(depth, end)), end);
  }

  /** The item that has the stage's options, or else a new one, which adds to an earlier mention. */
  private Descent stage(Items stages, int depth) {
    String key = Spelling.key(path.get(depth));
    long before =
        stages.items().stream()
            .takeWhile(item -> !(item instanceof Mapping it && it.find(key).isPresent()))
            .count();
    return new Descent(String.valueOf(before), depth);
  }

  private Descent item(Items list, int depth) {
    var names = new ArrayList<String>();
    for (Node item : list.items()) {
      String number = String.valueOf(names.size() + 1);
      names.add(
          item instanceof Mapping it
              ? it.find(Cases.NAME).map(name -> name.text(Cases.NAME)).orElse(number)
              : number);
    }
    String what = depth == 0 ? "item" : "item of " + path.get(depth - 1);
    int end = endOfName(names, depth);
    String name = name(depth, end);
    if (Spelling.find(name, names).isEmpty()
        && name.matches("[1-9][0-9]{0,8}")
        && Integer.parseInt(name) <= names.size()) {
      return new Descent(String.valueOf(Integer.parseInt(name) - 1), end);
    }
    String chosen = names.contains(name) ? name : Names.choose(name, names, what, place);
    if (names.indexOf(chosen) != names.lastIndexOf(chosen)) {
      throw place.error(
          "more than one " + what + " is named " + Names.quote(chosen),
          "give its place in the list instead, counting from 1");
    }
    return new Descent(String.valueOf(names.indexOf(chosen)), end);
  }

  /** A name may hold dots, as {@code E0.1} does. The longest one that is there is meant. */
  private int endOfName(Collection<String> names, int depth) {
    for (int end = path.size(); end > depth + 1; end--) {
      if (Spelling.find(name(depth, end), names).isPresent()) {
        return end;
      }
    }
    return depth + 1;
  }

  private String name(int from, int to) {
    return String.join(".", path.subList(from, to));
  }

  private boolean isStages(int depth) {
    return depth > 0 && Spelling.key(path.get(depth - 1)).equals(Cases.STAGES);
  }

  private Node nothing() {
    return new Scalar("", false, place);
  }
}
