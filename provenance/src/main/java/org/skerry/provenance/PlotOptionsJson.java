package org.skerry.provenance;

import java.util.Map;
import java.util.Optional;
import org.skerry.api.PlotOptions;
import org.skerry.api.PlotOptions.AxisOptions;
import org.skerry.api.PlotOptions.LegendPlace;
import org.skerry.api.PlotOptions.Measurements;
import org.skerry.api.PlotOptions.PrintSize;

/** The options of a plot, as the record of a run keeps them. */
final class PlotOptionsJson {
  private PlotOptionsJson() {}

  static Map<String, Object> write(PlotOptions options) {
    var json = Json.object("name", options.name(), "legend", options.legend().name());
    json.putAll(
        Json.object("x", write(options.x()), "y", write(options.y()), "z", write(options.z())));
    json.putAll(Json.object("colours", options.colours(), "formats", options.formats()));
    json.putAll(Json.object("band", options.band(), "fixed", options.statesFixed()));
    options
        .size()
        .map(it -> Json.object("width", it.width(), "height", it.height(), "font", it.font()))
        .ifPresent(it -> json.put("size", it));
    options
        .data()
        .ifPresent(it -> json.put("data", Json.object("label", it.label(), "rows", it.rows())));
    return json;
  }

  private static Map<String, Object> write(AxisOptions axis) {
    var json = Json.object("label", axis.label(), "from", axis.from(), "to", axis.to());
    json.values().removeIf(it -> it instanceof Double end && end.isInfinite());
    return json;
  }

  static PlotOptions read(Fields json) {
    return new PlotOptions(
        json.text("name"),
        axis(json.object("x")),
        axis(json.object("y")),
        axis(json.object("z")),
        find(json, "size")
            .map(it -> new PrintSize(it.number("width"), it.number("height"), it.number("font"))),
        json.texts("colours"),
        LegendPlace.valueOf(json.text("legend")),
        json.flag("band"),
        json.flag("fixed"),
        find(json, "data")
            .map(it -> new Measurements(it.text("label"), it.list("rows", PlotOptionsJson::cells))),
        json.texts("formats"));
  }

  private static AxisOptions axis(Fields json) {
    return new AxisOptions(
        json.text("label"),
        json.has("from") ? json.number("from") : Double.NEGATIVE_INFINITY,
        json.has("to") ? json.number("to") : Double.POSITIVE_INFINITY);
  }

  /** JSON has no infinity, so an infinite period was written as a word. */
  private static Map<String, Object> cells(Object row) {
    return new Fields(Map.of("cells", row))
        .map("cells", cell -> cell.equals("inf") ? (Object) Double.POSITIVE_INFINITY : cell);
  }

  private static Optional<Fields> find(Fields json, String name) {
    return json.has(name) ? Optional.of(json.object(name)) : Optional.empty();
  }
}
