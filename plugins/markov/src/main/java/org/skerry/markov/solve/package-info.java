/**
 * Solvers for the steady state and the Poisson equation. A {@link org.skerry.markov.solve.Solver}
 * only has to be roughly right: its answers are refined in double-double arithmetic until a bound
 * that does not rely on it meets the tolerance.
 */
package org.skerry.markov.solve;
