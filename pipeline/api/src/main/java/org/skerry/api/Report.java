package org.skerry.api;

import java.util.List;
import java.util.Map;

/** Turns a run into pages and pictures. */
public interface Report {

  /**
   * One of several runs of one command.
   *
   * @param workflow the workflow file as typed
   * @param files the paths of its output, from the folder that holds the folders of all runs
   * @param checks the rows of its table of checks
   */
  record Chapter(
      String name,
      String workflow,
      boolean succeeded,
      List<String> warnings,
      List<String> files,
      List<Map<String, Object>> checks) {}

  /** The text of each file to be written into the output folder, by its name. */
  Map<String, String> render(Results results);

  /** The same, as files that need be no text, nor fit into the heap. The engine calls this one. */
  @Internal
  default Map<String, ? extends StreamedFile> stream(Results results) {
    return StreamedText.ofEach(render(results));
  }

  /**
   * Reads, through {@link Row#excerpt}, the datasets that it will draw of these rows. It is called
   * before the run is recorded, and {@code results.h5} keeps whatever is read.
   */
  @Internal
  default void readExcerpts(List<Row> rows) {}

  /** This report, for a run whose folder will lie beside the files of {@link #overview}. */
  @Internal
  default Report underOverview() {
    return this;
  }

  /** As {@link #render}, for the folder that holds the output folders of several runs. */
  default Map<String, String> overview(List<Chapter> runs) {
    return Map.of();
  }
}
