package org.skerry.report.rows;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.skerry.api.Results;
import org.skerry.api.Row;

/** Numbers the rows of all tables of a run from 0: its own, and then those of each appendix. */
final class RowNumbers {
  private final RowSet run;
  private final Map<String, Integer> firsts = new HashMap<>();
  private final IdentityHashMap<Map<String, Object>, Integer> ofAppendices =
      new IdentityHashMap<>();

  /** A plot may wrap the run's rows, so they go by their parameters. Filled when first needed. */
  private final Map<Object, Integer> byPoint = new HashMap<>();

  RowNumbers(Results results) {
    run = RowSet.of(results);
    int next = run.rows().size();
    for (Results.Appendix table : results.appendices()) {
      firsts.put(table.name(), next);
      for (Map<String, Object> row : table.rows()) {
        ofAppendices.put(row, next++);
      }
    }
  }

  int first(String table) {
    return firsts.getOrDefault(table, 0);
  }

  int of(Row row) {
    Integer number = ofAppendices.get(row.values());
    if (number != null) {
      return number;
    }
    if (byPoint.isEmpty()) {
      for (int k = 0; k < run.rows().size(); k++) {
        byPoint.putIfAbsent(RowSet.key(run.rows().get(k), run.parameters()), k);
      }
    }
    return byPoint.getOrDefault(RowSet.key(row, run.parameters()), -1);
  }
}
