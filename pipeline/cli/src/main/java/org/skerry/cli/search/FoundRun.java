package org.skerry.cli.search;

import java.util.List;
import org.skerry.api.Internal;
import org.skerry.provenance.Table;

/**
 * A run as {@code runs} lists it.
 *
 * @param matches its rows that meet the conditions, with all columns; none if there is no condition
 * @param numbers of those rows, from 1
 */
@Internal
public record FoundRun(RunOutline outline, Table matches, List<Integer> numbers) {}
