package org.skerry.api;

/**
 * An ingredient that several stages share, chosen by a top-level key of the workflow: {@code rates:
 * {plugin: ...}}. It is not stored. Its plugin, code and parameters enter the key of every task
 * that uses it.
 *
 * @param <T> what a {@link Component} in this role provides
 */
public record Role<T>(String name, String meaning, Class<T> type) {}
