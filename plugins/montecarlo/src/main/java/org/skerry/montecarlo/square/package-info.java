/**
 * The fast code for the paper's models: adatoms on the square lattice, with barriers by the number
 * of bonds. Start at {@link org.skerry.montecarlo.square.SquareDynamics}. A {@code SquareLattice}
 * keeps a {@code Window} round each atom, from which a {@code SquareKernel} lists the moves. A
 * {@code CachedKernel} spares it the hops that return to a recent shape. No other package of Monte
 * Carlo knows the 128 classes.
 */
package org.skerry.montecarlo.square;
