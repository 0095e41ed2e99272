package org.skerry.provenance.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.skerry.api.Internal;
import org.skerry.provenance.Content;
import org.skerry.provenance.Draft;
import org.skerry.provenance.hdf.DatasetValue;
import org.skerry.provenance.hdf.HdfWriter;

/** What was exported of one row, as an HDF5 file that names the run and the row. */
@Internal
public final class RowFile {
  private RowFile() {}

  /** Rows count from 1. */
  public static void write(Path file, Draft draft, String run, long row) throws IOException {
    var root = new HdfWriter().attribute("run", run).attribute("row", row);
    Content content = draft.content();
    content
        .values()
        .forEach(
            (name, it) -> root.dataset(name, DatasetValue.of(it.value()), it.unit(), it.meaning()));
    Map<String, DatasetValue> arrays = draft.arrays();
    content
        .datasets()
        .forEach(
            (name, it) ->
                root.dataset(
                    name, Objects.requireNonNull(arrays.get(name)), it.unit(), it.meaning()));
    root.write(file);
  }
}
