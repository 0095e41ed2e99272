package org.skerry.api;

import java.util.Map;
import java.util.Optional;

/** One point of a finished run. */
public interface Row {

  /**
   * The values that exist, by column: each a {@link Double}, {@link Long}, {@link Boolean} or
   * {@link String}. {@code status} is {@code ok}, or says why not.
   */
  Map<String, Object> values();

  /** The ID of a stage's task at this point, if it has a result. Rows may share a task. */
  Optional<String> task(String stage);

  /** What that task wrote. */
  Optional<Artifact> artifact(String stage);

  /**
   * The same, for the datasets that a report reads in {@link Report#readExcerpts}. They are there
   * even if the store is not.
   */
  @Internal
  default Optional<Artifact> excerpt(String stage) {
    return artifact(stage);
  }

  /** The stage that fills a column, unless that is a parameter or follows from other columns. */
  @Internal
  default Optional<String> stageOf(String column) {
    return Optional.empty();
  }
}
