package org.skerry.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.IslandReader;
import org.skerry.api.IslandReader.CycleMove;
import org.skerry.api.IslandReader.Deferred;
import org.skerry.api.IslandReader.Jump;
import org.skerry.api.IslandReader.LikelyShape;
import org.skerry.api.IslandReader.Position;
import org.skerry.api.IslandReader.Sites;
import org.skerry.api.Report;
import org.skerry.api.Results;
import org.skerry.api.Results.Step;
import org.skerry.api.Row;

/** Made-up runs. */
public final class Runs {
  public static final Column SIZE = Column.of("size", "", "atoms");
  public static final Column FIELD = Column.of("field", "eV", "force");
  public static final Column VELOCITY = Column.of("velocity", "nm/s", "drift velocity");
  public static final Column ESTIMATE = VELOCITY.estimate("mc_", "Monte Carlo");

  /** A pair of atoms that rolls one site to the right. */
  public static final List<CycleMove> CYCLE =
      List.of(
          hop(new Position(1, 0), new Position(0, 0), new Position(1, 1)),
          hop(new Position(1, 0), new Position(1, 1), new Position(2, 0)));

  /** Finds that cycle in each row that has a {@code cycle_length}. */
  private static final IslandReader READER =
      new IslandReader() {
        @Override
        public Optional<Deferred<List<CycleMove>>> cycle(Row row) {
          return Optional.ofNullable(row.values().get("cycle_length"))
              .map(length -> new Deferred<>("cycles-id", () -> Optional.of(CYCLE)));
        }

        @Override
        public Optional<Deferred<List<LikelyShape>>> shapes(Row row) {
          return Optional.empty();
        }
      };

  private static CycleMove hop(Position resting, Position from, Position to) {
    return new CycleMove(
        new Sites(List.of(resting), false, new Position(0, 1)),
        List.of(new Jump(from, to)),
        0,
        List.of(45.0));
  }

  public static Report report() {
    return new HtmlReport(Set.of(READER));
  }

  record Point(Map<String, Object> values) implements Row {
    @Override
    public Optional<String> task(String stage) {
      return Optional.of(stage + "-id");
    }

    @Override
    public Optional<Artifact> artifact(String stage) {
      return Optional.empty();
    }

    @Override
    public Optional<String> stageOf(String column) {
      return Optional.of(column.equals("states") ? "states" : "transport");
    }
  }

  private Runs() {}

  public static Row row(String name, long size, double field, double velocity) {
    Map<String, Object> values = new HashMap<>();
    values.putAll(Map.of("case", name, "size", size, "field", field, "status", "ok"));
    values.putAll(Map.of("velocity", velocity, "velocity_error", 1e-9 * Math.abs(velocity)));
    values.putAll(
        Map.of("mc_velocity", 1.02 * velocity, "mc_velocity_stderr", 0.05 * Math.abs(velocity)));
    return new Point(values);
  }

  public static List<Row> grid(String name, int sizes, int fields) {
    List<Row> rows = new ArrayList<>();
    for (int size = 1; size <= sizes; size++) {
      for (int field = 1; field <= fields; field++) {
        rows.add(row(name, size, field / 100.0, (fields + field) * 1e-6 / (10 + size)));
      }
    }
    return rows;
  }

  public static Results of(String text, List<Row> rows) {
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
