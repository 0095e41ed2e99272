package org.skerry.cli.views;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import org.skerry.api.Internal;
import org.skerry.engine.workflow.Node;
import org.skerry.engine.workflow.Workflow;

/**
 * What the reader of a table has asked for, and so sees first.
 *
 * @param stages empty if it is not known which of them were listed, and which only needed
 */
@Internal
public record Focus(Set<String> stages, Set<String> columns) {
  public static final Focus NONE = new Focus(Set.of(), Set.of());

  /** The stages that a workflow lists, and the columns that it derives. */
  public static Focus of(Workflow workflow) {
    return new Focus(
        workflow.cases().stream().flatMap(it -> it.stages().keySet().stream()).collect(toSet()),
        workflow.section(Workflow.DERIVED).entries(Workflow.DERIVED, "").values().stream()
            .map(Node.Entry::name)
            .collect(toSet()));
  }
}
