package org.skerry.report.rows;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.skerry.api.Results;
import org.skerry.api.Row;

/** Numbers the rows of all tables of a run from 0: its own, and then those of each appendix. */
final class RowNumbers {
  private final Map<String, Integer> firsts = new HashMap<>();

  /** By a row of the run itself, or by the values of a row of an appendix. */
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

  RowNumbers(Results results) {
    int next = 0;
    for (Row row : results.rows()) {
      numbers.put(row, next++);
    }
    for (Results.Appendix table : results.appendices()) {
      firsts.put(table.name(), next);
      for (Map<String, Object> row : table.rows()) {
        numbers.put(row, next++);
      }
    }
  }

  int first(String table) {
    return firsts.getOrDefault(table, 0);
  }

  int of(Row row) {
    Row original = TimesInSeconds.original(row);
    return numbers.getOrDefault(numbers.containsKey(original) ? original : original.values(), -1);
  }
}
