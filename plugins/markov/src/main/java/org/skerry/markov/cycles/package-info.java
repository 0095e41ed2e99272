/** The cycle of net currents that carries a chain fastest. */
package org.skerry.markov.cycles;
