package org.skerry.cli.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.provenance.Table;
import org.skerry.provenance.Table.Heading;
import org.skerry.provenance.Table.Part;

/** Says which of a table's results deserve a place on a screen, and in which order. */
final class ColumnRanking {
  /** A column in laboratory units has the name of the one in the model's, and one of these. */
  private static final List<String> LABORATORY_ENDINGS = List.of("_nm_per_s", "_nm2_per_s", "_s");

  private final Table table;
  private final Focus focus;

  /** The columns that hold a value, or a verdict such as whether two methods agree. */
  private final List<Heading> findings;

  ColumnRanking(Table table, Focus focus) {
    this.table = table;
    this.focus = focus;
    this.findings = table.headings(Part.RESULT).stream().filter(this::isFinding).toList();
  }

  /** The results that are zero wherever they have a value, which one line can say. */
  List<Heading> zeros() {
    return inBestUnits().filter(it -> isZero(it) && !isNamed(it)).toList();
  }

  /**
   * The other results. Those that were asked for come before the rest. Within each of the two, the
   * first result of every stage comes before any second one, and minor ones come last. Of stages
   * that were not asked for, the later ones come first, as the earlier only feed them.
   */
  List<Heading> ranked() {
    List<Heading> results = inBestUnits().filter(it -> !isZero(it) || isNamed(it)).toList();
    Map<String, Integer> seen = new HashMap<>();
    Map<Heading, Integer> turn = new HashMap<>();
    for (Heading heading : results) {
      turn.put(
          heading,
          isMinor(heading) ? results.size() : seen.merge(heading.stage(), 1, Integer::sum));
    }
    List<String> stages = results.stream().map(Heading::stage).distinct().toList();
    return results.stream()
        .sorted(
            Comparator.comparing((Heading it) -> !isNamed(it))
                .thenComparing(it -> !isAskedFor(it))
                .thenComparing(turn::get)
                .thenComparing(it -> isAskedFor(it) ? 0 : -stages.indexOf(it.stage())))
        .toList();
  }

  /** Some results in the order in which they stand: as in the table, but those asked for first. */
  List<Heading> arranged(List<Heading> some) {
    return inBestUnits()
        .filter(some::contains)
        .sorted(Comparator.comparing(it -> !isAskedFor(it)))
        .toList();
  }

  /** Who asks for an estimate wants to see the exact value too, if there is one. */
  private boolean isAskedFor(Heading heading) {
    return isNamed(heading)
        || findings.stream()
            .filter(it -> it.equals(heading) || it.column().subject().equals(heading.name()))
            .anyMatch(it -> focus.stages().contains(it.stage()));
  }

  private boolean isNamed(Heading heading) {
    return focus.columns().contains(heading.name());
  }

  /** A result in laboratory units takes the place of the same in the model's. */
  private Stream<Heading> inBestUnits() {
    var best = new ArrayList<Heading>();
    for (Heading heading : findings) {
      best.add(
          findings.stream()
              .filter(it -> converts(it, heading) && !isNamed(heading))
              .filter(it -> cells(it).count() == cells(heading).count())
              .findFirst()
              .orElse(heading));
    }
    return best.stream().distinct();
  }

  private static boolean converts(Heading laboratory, Heading model) {
    return laboratory.stage().equals(model.stage())
        && LABORATORY_ENDINGS.stream().anyMatch(it -> laboratory.name().equals(model.name() + it));
  }

  /** A variant of another result, a count, or zeros that have errors. */
  private boolean isMinor(Heading heading) {
    return isVariant(heading)
        || cells(heading).allMatch(cell -> cell instanceof Long || cell.equals(0.0));
  }

  /** Such as {@code velocity_transverse} beside {@code velocity}. */
  private boolean isVariant(Heading heading) {
    return findings.stream()
        .anyMatch(
            it ->
                it.stage().equals(heading.stage())
                    && heading.name().startsWith(it.name() + "_")
                    && !converts(heading, it));
  }

  private boolean isFinding(Heading heading) {
    Column.Kind kind = heading.column().kind();
    boolean isValue = kind == Column.Kind.VALUE || kind == Column.Kind.ESTIMATE || isNamed(heading);
    return cells(heading).anyMatch(cell -> isValue || cell instanceof Boolean);
  }

  private boolean isZero(Heading heading) {
    return cells(heading).allMatch(cell -> cell instanceof Number it && it.doubleValue() == 0)
        && Cells.errorOf(heading, table).stream()
            .allMatch(
                error ->
                    table.rows().stream()
                        .filter(row -> row.containsKey(heading.name()))
                        .allMatch(row -> Objects.equals(row.get(error.name()), 0.0)));
  }

  private Stream<Object> cells(Heading heading) {
    return table.rows().stream().map(row -> row.get(heading.name())).filter(Objects::nonNull);
  }
}
