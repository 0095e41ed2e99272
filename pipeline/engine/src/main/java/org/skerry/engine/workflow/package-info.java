/** Reads a workflow file into cases and points. Every value remembers where it was typed. */
package org.skerry.engine.workflow;
