package org.skerry.engine.workflow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.engine.catalog.Spelling;
import org.skerry.engine.workflow.Node.Entry;

/** A mapping of a workflow that may have only certain keys, such as one plot or one check. */
public final class Form {
  private final String what;
  private final String example;
  private final Place place;
  private final Map<String, Entry> entries;

  /**
   * Checks the keys.
   *
   * @param what the mapping, for a message: "a plot"
   * @throws WorkflowException if the node is no such mapping
   */
  public Form(Node node, String what, List<String> keys, String example) {
    this.what = what;
    this.example = example;
    place = node.place();
    entries = node.entries(what, example);
    entries.values().forEach(it -> Names.choose(it.name(), keys, "key of " + what, it.place()));
  }

  /** The items of a list; a single value counts as a list of one, and nothing as an empty one. */
  public static List<Node> items(Node node) {
    return node instanceof Node.Items list
        ? list.items()
        : node.isNull() ? List.of() : List.of(node);
  }

  /** A name that is to become that of a column and of a file. */
  public static String columnName(Entry entry) {
    if (!entry.name().matches("[A-Za-z][A-Za-z0-9_]{0,59}")) {
      throw entry
          .place()
          .error(
              Names.quote(entry.name()) + " cannot name a column",
              "use up to 60 letters, digits and _, starting with a letter");
    }
    return entry.name();
  }

  public Place place() {
    return place;
  }

  public Optional<Node> find(String key) {
    return Optional.ofNullable(entries.get(Spelling.key(key))).map(Entry::value);
  }

  public Node get(String key) {
    return find(key)
        .orElseThrow(() -> place.error(what + " has no '" + key + "'", "write it like " + example));
  }

  /** The one of these keys that is given, if any is. */
  public Optional<String> atMostOne(List<String> keys) {
    List<String> given = keys.stream().filter(key -> find(key).isPresent()).toList();
    if (given.size() > 1) {
      throw place.error(what + " has both " + given.get(0) + " and " + given.get(1), "keep one");
    }
    return given.stream().findFirst();
  }

  public String exactlyOne(List<String> keys) {
    return atMostOne(keys)
        .orElseThrow(
            () ->
                place.error(
                    what + " needs one of: " + String.join(", ", keys),
                    "write it like " + example));
  }
}
