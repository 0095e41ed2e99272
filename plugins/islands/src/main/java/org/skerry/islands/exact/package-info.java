/** The exact method: every shape of an island as a state of one chain. */
package org.skerry.islands.exact;
