package org.skerry.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A run, as a report sees it.
 *
 * @param name the workflow's name, which is the user's text
 * @param run the run's ID
 * @param workflow the workflow file as typed
 * @param parameters the columns that say which point a row is: {@code case}, parameters, options
 * @param columns the stages' columns
 * @param tasks every task behind the rows, each after its inputs
 * @param formats those that the workflow wants all pictures in; none if it does not say
 */
public record Results(
    String name,
    String run,
    String workflow,
    List<Column> parameters,
    List<Column> columns,
    List<Row> rows,
    List<Step> tasks,
    List<String> warnings,
    List<Appendix> appendices,
    List<Plot> plots,
    List<String> formats) {

  /** A run that leaves the formats open. */
  public Results(
      String name,
      String run,
      String workflow,
      List<Column> parameters,
      List<Column> columns,
      List<Row> rows,
      List<Step> tasks,
      List<String> warnings,
      List<Appendix> appendices,
      List<Plot> plots) {
    this(
        name,
        run,
        workflow,
        parameters,
        columns,
        rows,
        tasks,
        warnings,
        appendices,
        plots,
        List.of());
  }

  /**
   * A table that follows from the rows: {@code checks}, or {@code summary-} and a summary's name.
   *
   * @param parameters the columns that say which row is which
   */
  public record Appendix(
      String name, List<Column> parameters, List<Column> columns, List<Map<String, Object>> rows) {}

  /**
   * A plot that the workflow asks for.
   *
   * @param table the name of an appendix, or empty for the run's own rows
   * @param rows the numbers of the rows to draw, from 0
   * @param x the name of a column, or else a formula of columns; so are {@code y} and {@code z}
   * @param series the columns that tell curves apart; any others that vary do so too
   * @param panels the columns whose every value gets a picture of its own
   * @param log the axes that are logarithmic, out of x, y and z; empty if left open
   * @param z what the colours of a heat map show; empty for curves
   */
  public record Plot(
      String title,
      String table,
      List<Integer> rows,
      String x,
      String y,
      List<String> series,
      List<String> panels,
      Optional<List<String>> log,
      String z,
      @Internal PlotOptions options) {

    /** Curves that look as usual. */
    public Plot(
        String title,
        String table,
        List<Integer> rows,
        String x,
        String y,
        List<String> series,
        List<String> panels,
        Optional<List<String>> log) {
      this(title, table, rows, x, y, series, panels, log, "", PlotOptions.USUAL);
    }
  }

  /**
   * One task in the lineage of a run.
   *
   * @param summary its parameters, as one line of text
   * @param inputs the IDs of the tasks that it read
   */
  public record Step(String id, String stage, String plugin, String summary, List<String> inputs) {}
}
