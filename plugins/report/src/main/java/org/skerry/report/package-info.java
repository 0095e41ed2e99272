/**
 * The report of a run. A {@code Plot} says what to draw, a {@code Chart} holds its numbers, and
 * {@code ChartPicture} draws them. Nothing here depends on the physics' code.
 */
package org.skerry.report;
