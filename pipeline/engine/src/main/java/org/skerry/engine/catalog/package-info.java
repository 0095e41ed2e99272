/** Finds the installed plugins, wires them with Guice, and takes the digest of their code. */
package org.skerry.engine.catalog;
