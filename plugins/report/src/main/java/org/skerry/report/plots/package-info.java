/**
 * Curves and heat maps. Start at {@code Figures}. A {@code PlotSpec} says what to draw, and an
 * {@code AxisQuantity} what one axis shows. A {@code Chart} holds the numbers of curves, and {@code
 * ChartPicture} draws them; {@code HeatMap} does both for cells. {@code Frame} lays either out, and
 * {@code Notation} gives the symbols.
 */
package org.skerry.report.plots;
