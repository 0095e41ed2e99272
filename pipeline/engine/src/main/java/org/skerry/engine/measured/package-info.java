/**
 * Reads measurements from a CSV file as people save it. Start at {@link
 * org.skerry.engine.measured.MeasuredTable}. A {@code Sheet} finds the header and the cells, {@code
 * Headings} says what each column holds, and {@code Numerals} and {@code ResultUnits} turn a cell
 * into a number in the unit of the results table.
 */
package org.skerry.engine.measured;
