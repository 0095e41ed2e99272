/**
 * What a workflow makes of its table. It knows columns and their errors, and no physics. Start at
 * {@link org.skerry.engine.analysis.Analysis}, which has one class for each section: {@code
 * DerivedColumn}, {@code CurveSummary}, {@code WorkflowCheck} and {@code PlotReader}. They compute
 * with {@code UncertainValue}.
 */
package org.skerry.engine.analysis;
