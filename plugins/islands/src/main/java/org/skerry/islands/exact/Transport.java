package org.skerry.islands.exact;

import static org.skerry.islands.Observables.DIFFUSION;
import static org.skerry.islands.Observables.PERIMETER;
import static org.skerry.islands.Observables.THICKNESS;
import static org.skerry.islands.Observables.VELOCITY;
import static org.skerry.islands.Observables.VELOCITY_TRANSVERSE;
import static org.skerry.islands.Observables.WIDTH;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Output;
import org.skerry.api.Stage;
import org.skerry.markov.Bounded;

/**
 * The exact observables of an island, each with its error bound.
 *
 * @param values those that exist at this point
 */
public record Transport(Map<Column, Bounded> values) {
  private static final List<Column> OBSERVABLES =
      List.of(VELOCITY, VELOCITY_TRANSVERSE, DIFFUSION, PERIMETER, WIDTH, THICKNESS);

  public static final Stage<Transport> STAGE =
      Stage.of(
          "transport",
          "exact velocity, diffusion and geometry",
          OBSERVABLES.stream().flatMap(column -> Stream.of(column, column.errorBound())).toList(),
          Transport::write,
          Transport::read);

  public Optional<Bounded> get(Column observable) {
    return Optional.ofNullable(values.get(observable));
  }

  private void write(Output out) {
    for (Column column : OBSERVABLES) {
      get(column)
          .ifPresent(
              number -> {
                out.put(column, number.value());
                out.put(column.errorBound(), number.error());
              });
    }
  }

  private static Transport read(Artifact artifact) {
    Map<Column, Bounded> values = new LinkedHashMap<>();
    for (Column column : OBSERVABLES) {
      if (artifact.has(column.name())) {
        double error = artifact.number(column.errorBound().name());
        values.put(column, new Bounded(artifact.number(column.name()), error));
      }
    }
    return new Transport(values);
  }
}
