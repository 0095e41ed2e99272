/** The exact solver beside PETSc, and its inner loops beside the memory's bandwidth. */
package org.skerry.benchmarks.solver;
