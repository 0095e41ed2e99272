/** Continuous-time Markov chains whose moves carry a displacement, and their steady states. */
package org.skerry.markov;
