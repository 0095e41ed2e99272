package org.skerry.cli.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.engine.run.Amounts;
import org.skerry.provenance.Json;
import org.skerry.provenance.Run;
import org.skerry.provenance.Table;

/** The outcome of a cross-validation, counted over all the points at which it was asked for. */
final class Agreement {
  private static final String COLUMN = "agrees";

  private Agreement() {}

  static Optional<String> of(Run run) {
    return run.table().headings(Table.Part.RESULT).stream()
        .filter(it -> it.name().equals(COLUMN))
        .findFirst()
        .map(it -> sentence(run, it.stage()));
  }

  private static String sentence(Run run, String stage) {
    long asked =
        ((List<?>) Json.parse(run.source().resolved()))
            .stream()
                .filter(
                    it ->
                        ((Map<?, ?>) it).get("stages") instanceof List<?> all
                            && all.contains(stage))
                .count();
    long agreeing = count(run, true);
    long differing = count(run, false);
    long open = asked - agreeing - differing;
    return "Monte Carlo agrees with the exact result at %s of %s"
            .formatted(agreeing, Amounts.count(asked, "point"))
        + (differing == 0 ? "" : "; it disagrees at " + differing)
        + (open == 0 ? "" : "; " + open + " could not be judged");
  }

  private static long count(Run run, boolean verdict) {
    return run.table().rows().stream()
        .filter(row -> row.get(COLUMN) instanceof Boolean it && it == verdict)
        .count();
  }
}
