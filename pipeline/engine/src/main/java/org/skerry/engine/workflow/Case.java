package org.skerry.engine.workflow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One grid of points, and the stages wanted at each. */
public final class Case {
  private final String name;
  private final Place place;
  private final Map<String, Place> stages;
  private final Map<String, Sweep> sweeps;

  Case(String name, Place place, Map<String, Place> stages, Map<String, Sweep> sweeps) {
    this.name = name;
    this.place = place;
    this.stages = stages;
    this.sweeps = sweeps;
  }

  /** Empty if the workflow has no cases. */
  public String name() {
    return name;
  }

  /** Where a parameter that it lacks would go. */
  public Place place() {
    return place;
  }

  /** The stages that are listed, and where. */
  public Map<String, Place> stages() {
    return stages;
  }

  Map<String, Sweep> sweeps() {
    return sweeps;
  }

  double size() {
    return sweeps.values().stream().mapToDouble(Sweep::size).reduce(1, (a, b) -> a * b);
  }

  /**
   * Visits the grid, with the last sweep running fastest. A point holds parameters by their names,
   * and options as {@code stage.option}.
   */
  public void forEachPoint(Consumer<Map<String, Node>> visitor) {
    List<String> keys = List.copyOf(sweeps.keySet());
    List<List<Node>> axes = sweeps.values().stream().map(Sweep::values).toList();
    int size = (int) size();
    for (int index = 0; index < size; index++) {
      var point = new HashMap<String, Node>();
      for (int axis = axes.size() - 1, rest = index; axis >= 0; axis--) {
        List<Node> values = axes.get(axis);
        point.put(keys.get(axis), values.get(rest % values.size()));
        rest /= values.size();
      }
      visitor.accept(point);
    }
  }
}
