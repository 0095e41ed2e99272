package org.skerry.islands.export;

import java.util.List;
import org.skerry.api.IslandReader;
import org.skerry.api.IslandReader.LikelyShape;
import org.skerry.api.IslandReader.Sites;
import org.skerry.api.Output;
import org.skerry.api.Row;
import org.skerry.api.RowExport;

/** The list of the stage {@code shapes}, whose errors include those of a grown set. */
record LikeliestShapesExport(IslandReader islands) implements RowExport {
  private static final String STAGE = "shapes";

  @Override
  public String format() {
    return "likeliest-shapes";
  }

  @Override
  public void write(Row row, StoredInputs inputs, Output out) {
    List<LikelyShape> shapes = SiteColumns.read(islands.shapes(row), "likeliest shapes", STAGE);
    Sites first = shapes.get(0).sites();
    out.put(SiteColumns.COMPLETE, false);
    new SiteColumns(first.rowStep(), first.vacant())
        .write(shapes.stream().map(it -> it.sites().positions()).toList(), out);
    out.put(
        SiteColumns.PROBABILITY, shapes.stream().mapToDouble(LikelyShape::probability).toArray());
    out.put(
        SiteColumns.PROBABILITY_ERROR, shapes.stream().mapToDouble(LikelyShape::error).toArray());
  }
}
