package org.skerry.islands.exact;

import java.util.Arrays;
import java.util.List;
import org.skerry.api.Column;
import org.skerry.api.Output;
import org.skerry.api.Stage;
import org.skerry.markov.Bounded;

/**
 * The result of a stage that is written for people. A plugin that wants it asks for the stage by
 * name, and reads the artifact.
 */
@FunctionalInterface
interface Findings {

  Findings NONE = out -> {};

  void write(Output out);

  static Stage<Findings> stage(String name, String meaning, List<Column> columns) {
    return Stage.of(name, meaning, columns, Findings::write, artifact -> NONE);
  }

  /** Each column, followed by its error bound. */
  static List<Column> withErrors(Column... columns) {
    return Arrays.stream(columns)
        .flatMap(column -> List.of(column, column.errorBound()).stream())
        .toList();
  }

  static void put(Output out, Column column, Bounded number) {
    out.put(column, number.value());
    out.put(column.errorBound(), number.error());
  }
}
