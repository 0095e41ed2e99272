package org.skerry.montecarlo.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Stage;
import org.skerry.islands.Observables;

/**
 * How far the exact results of one model lie from the simulated ones of another.
 *
 * @param values those that exist, by column
 */
record Departure(Map<Column, Double> values) {
  static final List<Column> QUANTITIES =
      List.of(Observables.VELOCITY, Observables.DIFFUSION, Observables.WIDTH);

  private static final List<Column> COLUMNS =
      QUANTITIES.stream()
          .flatMap(quantity -> Stream.of(reference(quantity), of(quantity)))
          .flatMap(column -> Stream.of(column, column.standardError()))
          .toList();

  static final Stage<Departure> STAGE =
      Stage.of(
          "model-comparison",
          "how far the exact results depart from a simulation of another model",
          COLUMNS,
          (departure, out) ->
              COLUMNS.stream()
                  .filter(departure.values()::containsKey)
                  .forEach(column -> out.put(column, departure.values().getOrDefault(column, 0.0))),
          Departure::read);

  static Column reference(Column quantity) {
    // Not an estimate of the quantity, or a report would draw it as a check on the exact curve.
    return Column.of(
        "reference_" + quantity.name(),
        quantity.unit(),
        quantity.meaning() + ", by Monte Carlo of the reference model");
  }

  static Column of(Column quantity) {
    return Column.of(
        quantity.name() + "_departure",
        "",
        "exact " + quantity.name() + " over that of the reference model, less 1");
  }

  private static Departure read(Artifact artifact) {
    Map<Column, Double> values = new HashMap<>();
    for (Column column : COLUMNS) {
      if (artifact.has(column.name())) {
        values.put(column, artifact.number(column.name()));
      }
    }
    return new Departure(values);
  }
}
