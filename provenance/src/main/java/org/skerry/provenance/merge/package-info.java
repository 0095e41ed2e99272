/** Adds what one store holds to another. It is all in {@code StoreMerge}. */
package org.skerry.provenance.merge;
