package org.skerry.api;

import java.util.List;

/**
 * A run, as a report sees it.
 *
 * @param name the workflow's name, which is the user's text
 * @param run the run's ID
 * @param workflow the workflow file as typed
 * @param parameters the columns that say which point a row is: {@code case}, parameters, options
 * @param columns the stages' columns
 * @param tasks every task behind the rows, each after its inputs
 */
public record Results(
    String name,
    String run,
    String workflow,
    List<Column> parameters,
    List<Column> columns,
    List<Row> rows,
    List<Step> tasks,
    List<String> warnings) {

  /**
   * One task in the lineage of a run.
   *
   * @param summary its parameters, as one line of text
   * @param inputs the IDs of the tasks that it read
   */
  public record Step(String id, String stage, String plugin, String summary, List<String> inputs) {}
}
