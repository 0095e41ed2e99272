/** The model of an island, which the exact method and Monte Carlo share. */
package org.skerry.islands;
