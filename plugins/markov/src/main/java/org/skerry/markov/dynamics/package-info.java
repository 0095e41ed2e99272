/** How a chain moves in time: its slowest modes, and its course under rates that alternate. */
package org.skerry.markov.dynamics;
