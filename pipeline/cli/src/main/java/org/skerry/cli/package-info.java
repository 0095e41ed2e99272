/**
 * The {@code skerry} command. Start at {@link org.skerry.cli.Main}. Below it, {@code commands} has
 * one class for each command, {@code options} the arguments that several share, {@code views} what
 * they print, and {@code search} the search of a store.
 */
package org.skerry.cli;
