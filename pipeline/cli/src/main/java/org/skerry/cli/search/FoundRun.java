package org.skerry.cli.search;

import java.util.List;
import java.util.Map;
import org.skerry.api.Internal;
import org.skerry.provenance.Run;
import org.skerry.provenance.Table;

/**
 * A run as {@code runs} lists it.
 *
 * @param parameters the distinct values of each of its table's parameters, in order
 * @param matches its rows that meet the conditions, with all columns; none if there is no condition
 * @param numbers of those rows, from 1
 */
@Internal
public record FoundRun(
    Run.Summary summary,
    Map<Table.Heading, List<Object>> parameters,
    Table matches,
    List<Integer> numbers) {}
