package org.skerry.islands.exact.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.api.Output;
import org.skerry.api.Stage;
import org.skerry.api.Task;
import org.skerry.islands.exact.Truncation;

/**
 * The result of a stage that is written for people. A plugin that wants it asks for the stage by
 * name, and reads the artifact.
 */
@FunctionalInterface
@Internal
public interface Findings {
  Findings NONE = out -> {};

  void write(Output out);

  /** The same task, with the truncation of a grown set in its errors. */
  static Task<Findings> widened(Truncation truncation, Task<Findings> task) {
    return context -> truncation.widen(task.run(context)::write, context)::accept;
  }

  /**
   * A stage of findings.
   *
   * @param bounded columns that each come with an error
   */
  static Stage<Findings> stage(String name, String meaning, List<Column> bounded, Column... plain) {
    return Stage.of(name, meaning, columns(bounded, plain), Findings::write, artifact -> NONE);
  }

  /** Some columns, each with that of its error, and then some without. */
  static List<Column> columns(List<Column> bounded, Column... plain) {
    return Stream.concat(
            bounded.stream().flatMap(column -> Stream.of(column, column.errorBound())),
            Stream.of(plain))
        .toList();
  }
}
