/**
 * The store: one immutable HDF5 file for each task and for each run.
 *
 * <p>A {@link org.skerry.provenance.TaskRecord} says how a result was made: its {@link
 * org.skerry.provenance.Recipe} is hashed into the task's ID, and its {@link
 * org.skerry.provenance.Content} into the digest on which later tasks depend. A {@link
 * org.skerry.provenance.Run} holds a table and the records behind it. This package serves the
 * engine and the command line; plugins see {@code org.skerry.api} alone.
 */
package org.skerry.provenance;
