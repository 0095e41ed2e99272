package org.skerry.api;

import java.util.List;

/** Lets {@code skerry export} write what is stored of one row in a form that needs no decoding. */
@Internal
public interface RowExport {

  /** The name after {@code --format}. */
  String format();

  /**
   * Writes values and datasets, but no links.
   *
   * @throws TaskFailure if the row has nothing of this kind, or the store no longer holds it
   */
  void write(Row row, StoredInputs inputs, Output out);

  /** The results behind the row's own, which may be of internal stages. */
  @Internal
  interface StoredInputs {
    /** The results of {@code inputStage} that the row's task of {@code stage} has read. */
    List<Artifact> of(String stage, String inputStage);
  }
}
