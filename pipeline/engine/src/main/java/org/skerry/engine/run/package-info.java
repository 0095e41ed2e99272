/**
 * Runs a plan. {@code Routes} says in which order things happen to a job, {@code Steps} what each
 * of them is, and {@link org.skerry.engine.run.Runner} what comes before and after.
 */
package org.skerry.engine.run;
