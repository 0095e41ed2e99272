package org.skerry.api;

import java.util.List;

/**
 * A judgement that needs a whole run, such as a test corrected for the number of comparisons. It is
 * made afresh after every run, and may fill columns that its stage lists but does not write.
 */
public interface Review {

  /** The stage whose presence in a run calls for this review. */
  Stage<?> stage();

  /** Judges the rows in which {@link #stage} has a result. */
  void review(List<Row> rows, Verdicts verdicts);

  /** Where a review puts what it found. */
  interface Verdicts {

    /** Sets a value, of one of the types of {@link Row#values}. */
    void put(Row row, Column column, Object value);

    /** Makes {@code reason} the row's status and fails the run. The row keeps its values. */
    void fail(Row row, String reason);
  }
}
