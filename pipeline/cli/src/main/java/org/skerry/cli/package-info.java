/**
 * The commands. Each is one class, which prints for people or, with {@code --json}, for scripts.
 */
package org.skerry.cli;
