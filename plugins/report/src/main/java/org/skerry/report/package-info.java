/**
 * The report of a run, and the overview of several. Start at {@code HtmlReport}, which lists the
 * sections in order. The tables, the verdicts and the lineage are here; {@code plots} and {@code
 * islands} have the pictures, {@code rows} picks and words the values, and {@code html} writes the
 * markup and holds the page's script. Nothing depends on the physics' code.
 */
package org.skerry.report;
