/** Chains from elsewhere and for elsewhere: rate matrices in Matrix Market files. */
package org.skerry.markov.market;
