package org.skerry.report;

import java.util.List;
import org.skerry.api.Column;

/**
 * What to draw: one column against another, with its estimate and errors where the run has them.
 *
 * @param series the parameters that tell the curves apart
 * @param scope which rows these are, if not all
 */
record Plot(Sheet sheet, Column x, Column y, List<Column> series, String scope) {}
