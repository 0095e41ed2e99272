/**
 * Curves with error bars. Start at {@code Figures}. A {@code PlotSpec} says what to draw, a {@code
 * Chart} holds its numbers, and {@code ChartPicture} draws them.
 */
package org.skerry.report.plots;
