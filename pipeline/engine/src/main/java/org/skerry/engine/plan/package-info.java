/** Asks the plugins what each point needs, and merges the answers into one graph of jobs. */
package org.skerry.engine.plan;
