package org.skerry.engine.run.results;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.skerry.api.Artifact;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Review;
import org.skerry.api.Row;
import org.skerry.provenance.Lineage;
import org.skerry.provenance.Shelf;
import org.skerry.provenance.Table;

/** Lets each review judge a table, and enters its verdicts. */
@Internal
public final class Reviews implements Review.Verdicts {
  private Reviews() {}

  public static void apply(Collection<Review> reviews, Table table, Lineage tasks, Shelf shelf) {
    var verdicts = new Reviews();
    Function<String, Optional<Artifact>> artifacts = id -> tasks.task(id).map(shelf::of);
    var sources = new TableRow.Sources(table.headings(), artifacts, artifacts);
    for (Review review : reviews) {
      String stage = review.stage().name();
      List<Row> rows =
          table.rows().stream()
              .filter(row -> Table.task(row, stage).isPresent())
              .<Row>map(row -> new TableRow(row, sources))
              .toList();
      try {
        if (!rows.isEmpty()) {
          review.review(rows, verdicts);
        }
      } catch (RuntimeException e) {
        rows.forEach(row -> verdicts.fail(row, stage + ": a fault in its review: " + e));
      }
    }
  }

  @Override
  public void put(Row row, Column column, Object value) {
    if (!List.of(Double.class, Long.class, Boolean.class, String.class)
        .contains(value.getClass())) {
      throw new IllegalArgumentException(column.name() + " cannot hold a " + value.getClass());
    }
    if (((TableRow) row).cells.get(column.name()) instanceof Number written
        && !written.equals(value)) {
      throw new IllegalArgumentException(column.name() + " already has a value");
    }
    if (!value.equals(Double.NaN)) {
      ((TableRow) row).cells.put(column.name(), value);
    }
  }

  @Override
  public void fail(Row row, String reason) {
    ((TableRow) row).cells.replace(Table.STATUS, Table.OK, reason);
  }
}
