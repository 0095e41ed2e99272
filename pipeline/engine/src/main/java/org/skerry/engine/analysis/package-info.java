/**
 * What a workflow makes of its table: derived columns, summaries, checks and the plots to draw. It
 * knows columns and their errors, and no physics.
 */
package org.skerry.engine.analysis;
