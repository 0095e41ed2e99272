/**
 * Solves the linear equations of a smooth drive with a few factorisations, however many times the
 * period is cut into. Start at {@link org.skerry.markov.dynamics.harmonic.HarmonicBalance}. The
 * method is in docs/methods.md, "Smooth drives".
 */
package org.skerry.markov.dynamics.harmonic;
