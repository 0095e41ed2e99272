package org.skerry.report;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Results;
import org.skerry.api.Results.Step;
import org.skerry.api.Row;

/** Made-up runs. */
final class Runs {
  static final Column SIZE = Column.of("size", "", "atoms");
  static final Column FIELD = Column.of("field", "eV", "force");
  static final Column VELOCITY = Column.of("velocity", "nm/s", "drift velocity");
  static final Column ESTIMATE = VELOCITY.estimate("mc_", "Monte Carlo");

  /** A pair of atoms that rolls one site to the right. */
  static final Artifact CYCLE =
      artifact(
          Map.of(
              "shapes",
              "##\n\n#\n#",
              "atom_x",
              new int[] {0, 0},
              "atom_y",
              new int[] {0, 1},
              "dx",
              new int[] {1, 1},
              "dy",
              new int[] {1, -1},
              "phases",
              new int[2]));

  private static Artifact artifact(Map<String, Object> datasets) {
    return (Artifact)
        Proxy.newProxyInstance(
            Runs.class.getClassLoader(),
            new Class<?>[] {Artifact.class},
            (self, method, names) ->
                method.getName().equals("has")
                    ? (Object) datasets.containsKey(names[0])
                    : datasets.get(names[0]));
  }

  record Point(Map<String, Object> values) implements Row {
    @Override
    public Optional<String> task(String stage) {
      return Optional.of(stage + "-id");
    }

    @Override
    public Optional<Artifact> artifact(String stage) {
      return stage.equals("cycles") ? Optional.of(CYCLE) : Optional.empty();
    }
  }

  private Runs() {}

  static Row row(String name, long size, double field, double velocity) {
    Map<String, Object> values = new HashMap<>();
    values.putAll(Map.of("case", name, "size", size, "field", field, "status", "ok"));
    values.putAll(Map.of("velocity", velocity, "velocity_error", 1e-9 * Math.abs(velocity)));
    values.putAll(
        Map.of("mc_velocity", 1.02 * velocity, "mc_velocity_stderr", 0.05 * Math.abs(velocity)));
    return new Point(values);
  }

  static List<Row> grid(String name, int sizes, int fields) {
    List<Row> rows = new ArrayList<>();
    for (int size = 1; size <= sizes; size++) {
      for (int field = 1; field <= fields; field++) {
        rows.add(row(name, size, field / 100.0, (fields + field) * 1e-6 / (10 + size)));
      }
    }
    return rows;
  }

  static Results of(String text, List<Row> rows) {
    return new Results(
        text,
        "0123abcd",
        "name: " + text,
        List.of(Column.of("case", "", "case"), SIZE, FIELD),
        List.of(VELOCITY, VELOCITY.errorBound(), ESTIMATE, ESTIMATE.standardError()),
        rows,
        List.of(
            new Step("states-id", "states", "enumerate", text, List.of()),
            new Step("transport-id", "transport", "exact", text, List.of("states-id"))),
        List.of(text),
        List.of(),
        List.of());
  }
}
