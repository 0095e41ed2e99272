/**
 * Fits parameters to measurements, and carries their uncertainty through to the table. Start at
 * {@link org.skerry.engine.fit.Calibrator}. A {@code Fit} plans the {@code Observations}, has a
 * {@code ModelOfData} compute them, and puts its outcome into a {@code FitAccount}. {@code
 * Intervals} then computes the rows again at shifted parameters. All of that is ordinary jobs,
 * which a {@code Computation} runs.
 */
package org.skerry.engine.fit;
