/**
 * The mathematics of a fit and of intervals, which knows nothing of workflows. Start at {@code
 * LeastSquares}, which finds the best values by a {@code Descent} on the {@code Residuals}, and
 * their errors by a {@code Covariance}. An {@code IntervalSearch} carries an {@code ErrorEllipsoid}
 * through to the results. See docs/methods.md, "Fits" and "Intervals of predictions".
 */
package org.skerry.engine.fit.numerics;
