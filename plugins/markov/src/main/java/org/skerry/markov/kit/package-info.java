/** Checks that any solver can be put through. They need no test framework. */
package org.skerry.markov.kit;
