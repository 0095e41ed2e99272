/**
 * Arithmetic on the columns of a table, with errors and units. The engine uses it for derived
 * columns, and reports for their axes. Start at {@link org.skerry.api.formula.Formula}.
 */
package org.skerry.api.formula;
