package org.skerry.engine.workflow;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.skerry.api.Internal;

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

  /** A case without parameters, for points that are planned one by one. */
  @Internal
  public static Case of(Place place, List<String> stages) {
    Map<String, Place> listed = new LinkedHashMap<>();
    stages.forEach(stage -> listed.put(stage, place));
    return new Case("", place, listed, Map.of());
  }

  /** Its first point, in the form of {@link #forEachPoint}. */
  @Internal
  public Map<String, Node> first() {
    Map<String, Node> point = new HashMap<>();
    sweeps.forEach((key, sweep) -> point.put(key, sweep.first()));
    return point;
  }

  /** Whether it has more than one value of a parameter or an option. */
  @Internal
  public boolean hasSeveral(String key) {
    Sweep sweep = sweeps.get(key);
    return sweep != null && sweep.size() > 1;
  }

  /** This case with one value of a number. */
  @Internal
  public Case with(ModelNumber number, double value) {
    Map<String, Node> point = first();
    number.setIn(point, value);
    Map<String, Sweep> changed = new LinkedHashMap<>(sweeps);
    changed.put(
        number.key(),
        new Sweep(number.parameter(), Objects.requireNonNull(point.get(number.key()))));
    return new Case(name, place, stages, changed);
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
