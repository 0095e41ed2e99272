package org.skerry.api;

/**
 * The name and description of a stored array or text.
 *
 * @param unit empty if there is none
 */
public record Dataset(String name, String unit, String meaning) {}
