/**
 * Spares periodic switching the states that cannot change its results, which in the cold are nearly
 * all. Start at {@link org.skerry.markov.dynamics.subset.SwitchedChain}. The method is in
 * docs/methods.md, "Leaving out states under a clock".
 */
package org.skerry.markov.dynamics.subset;
