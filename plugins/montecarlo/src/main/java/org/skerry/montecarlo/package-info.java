/**
 * Kinetic Monte Carlo of an island. It moves atoms on a lattice, and shares only the rates with the
 * exact method.
 *
 * <p>From the bottom up: a {@code Lattice} holds the atoms and a {@code Kernel} moves them; a
 * {@code Walker} runs one replica and fills a {@code Tally}, either hop by hop or from {@code
 * Basin} to basin of an {@code Atlas}; a {@code Segment} stores a stretch of that work; an {@code
 * Analysis} turns segments into estimates; and {@code MonteCarlo} asks for segments until its
 * {@code Goal} is met.
 */
package org.skerry.montecarlo;
