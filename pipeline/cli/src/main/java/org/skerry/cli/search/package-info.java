/** Finds the rows of stored runs that meet {@code --where}. Start at {@code RunSearch}. */
package org.skerry.cli.search;
