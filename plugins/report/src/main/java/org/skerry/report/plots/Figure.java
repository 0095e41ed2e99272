package org.skerry.report.plots;

import java.util.List;
import org.skerry.api.Internal;
import org.skerry.api.Row;

/**
 * A finished plot.
 *
 * @param id the name of its files, less their ending
 * @param notes what a reader must be told about its values, such as that some have failed
 * @param files the names of its files beside the report
 * @param table the name of an appendix, or empty for the run's own rows
 * @param x the name of a column, or a formula
 * @param y likewise; in a heat map, that of the colours
 * @param leading whether it is shown at once, and not folded away
 */
@Internal
public record Figure(
    String id,
    String svg,
    String caption,
    List<String> notes,
    List<String> files,
    String table,
    String x,
    String y,
    List<Row> rows,
    boolean leading) {}
