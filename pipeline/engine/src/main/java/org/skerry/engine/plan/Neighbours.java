package org.skerry.engine.plan;

import java.util.Map;
import org.skerry.engine.workflow.Node;

/** Plans jobs at points that differ from a row's own, and are no rows themselves. */
@FunctionalInterface
public interface Neighbours {
  /** A null value among the changes leaves its parameter out. */
  Job job(String stage, Map<String, Node> changes);
}
