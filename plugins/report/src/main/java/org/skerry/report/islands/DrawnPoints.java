package org.skerry.report.islands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.skerry.api.IslandReader;
import org.skerry.api.IslandReader.Deferred;
import org.skerry.api.Row;

/**
 * The results of one kind that a report draws. Each takes a file from the store and room in {@code
 * results.h5}, so a large run shows evenly spaced points.
 *
 * @param byRow by the number of their row, from 0
 * @param available how many different ones the run has
 * @param missing how many of the chosen ones could not be read
 */
record DrawnPoints<T>(Map<Integer, T> byRow, int available, int missing) {
  private static final int MOST = 24;

  static <T> DrawnPoints<T> read(
      List<Row> rows,
      Collection<IslandReader> readers,
      BiFunction<IslandReader, Row, Optional<Deferred<T>>> ask) {
    Set<String> tasks = new HashSet<>();
    List<Map.Entry<Integer, Deferred<T>>> all = new ArrayList<>();
    for (IslandReader reader : readers) {
      for (int row = 0; row < rows.size(); row++) {
        Optional<Deferred<T>> result = ask.apply(reader, rows.get(row));
        if (result.isPresent() && tasks.add(result.get().task())) {
          all.add(Map.entry(row, result.get()));
        }
      }
    }
    int count = Math.min(MOST, all.size());
    Map<Integer, T> byRow = new LinkedHashMap<>();
    for (int k = 0; k < count; k++) {
      var chosen = all.get(k * (all.size() - 1) / Math.max(1, count - 1));
      chosen.getValue().read().get().ifPresent(it -> byRow.put(chosen.getKey(), it));
    }
    return new DrawnPoints<>(byRow, all.size(), count - byRow.size());
  }
}
