package org.skerry.api;

/**
 * A number whose meaning depends on whether it came with a unit.
 *
 * @param value converted to the parameter's unit if {@code hasUnit}
 */
public record Quantity(double value, boolean hasUnit) {}
