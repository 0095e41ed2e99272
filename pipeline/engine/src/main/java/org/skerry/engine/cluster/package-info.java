/**
 * Has tasks computed by jobs on a cluster. The store carries everything: orders and receipts go
 * through its folder {@code cluster}, and results are stored as in a local run.
 */
package org.skerry.engine.cluster;
