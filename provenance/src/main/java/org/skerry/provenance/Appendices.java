package org.skerry.provenance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skerry.api.FitTables;
import org.skerry.api.Internal;
import org.skerry.api.PlotOptions;
import org.skerry.api.Results.Plot;

/**
 * What a workflow made of its table.
 *
 * @param tables its summaries, its checks and its fit, each by the name of its CSV file and its
 *     HDF5 group
 * @param formats those of all pictures, if the workflow names any
 */
public record Appendices(Map<String, Table> tables, List<Plot> plots, List<String> formats) {
  public static final Appendices NONE = new Appendices(Map.of(), List.of());
  public static final String CHECKS = "checks";

  public Appendices(Map<String, Table> tables, List<Plot> plots) {
    this(tables, plots, List.of());
  }

  public List<Map<String, Object>> checks() {
    return Optional.ofNullable(tables.get(CHECKS)).map(Table::rows).orElse(List.of());
  }

  /** The rows of each table by its name, except that those of a fit form one object. */
  @Internal
  public Map<String, Object> toJson() {
    Map<String, Object> json = Json.object();
    tables.forEach(
        (name, table) -> {
          if (name.equals(FitTables.FIT)) {
            json.put(name, fitToJson(table));
          } else if (!FitTables.includes(name)) {
            json.put(name, table.toJson());
          }
        });
    return json;
  }

  private Map<String, @Nullable Object> fitToJson(Table fit) {
    String name = FitTables.PARAMETER.name();
    Map<String, Object> parameters = Json.object();
    for (Map<String, @Nullable Object> row : rowsOf(FitTables.PARAMETERS)) {
      parameters.put(String.valueOf(row.remove(name)), row);
    }
    Map<String, Map<String, @Nullable Object>> correlations = new LinkedHashMap<>();
    for (Map<String, @Nullable Object> row : rowsOf(FitTables.CORRELATIONS)) {
      correlations
          .computeIfAbsent(String.valueOf(row.get(name)), it -> new LinkedHashMap<>())
          .put(
              String.valueOf(row.get(FitTables.OTHER.name())),
              row.get(FitTables.CORRELATION.name()));
    }
    Map<String, @Nullable Object> json = fit.toJson().get(0);
    json.put("parameters", parameters);
    json.put("correlations", correlations);
    json.put("combinations", rowsOf(FitTables.COMBINATIONS));
    json.put("residuals", rowsOf(FitTables.RESIDUALS));
    return json;
  }

  private List<Map<String, @Nullable Object>> rowsOf(String table) {
    return Optional.ofNullable(tables.get(table)).map(Table::toJson).orElse(List.of());
  }

  @Internal
  public static Map<String, Object> toJson(Plot plot) {
    var json = Json.object("title", plot.title(), "table", plot.table(), "rows", plot.rows());
    json.putAll(Json.object("x", plot.x(), "y", plot.y()));
    json.putAll(Json.object("series", plot.series(), "panels", plot.panels()));
    plot.log().ifPresent(axes -> json.put("log", axes));
    if (!plot.z().isEmpty()) {
      json.put("z", plot.z());
    }
    if (!plot.options().equals(PlotOptions.USUAL)) {
      json.put("options", PlotOptionsJson.write(plot.options()));
    }
    return json;
  }

  @Internal
  public static Plot plotFromJson(Fields json) {
    return new Plot(
        json.text("title"),
        json.text("table"),
        json.list("rows", row -> ((Number) row).intValue()),
        json.text("x"),
        json.text("y"),
        json.texts("series"),
        json.texts("panels"),
        json.has("log") ? Optional.of(json.texts("log")) : Optional.empty(),
        json.has("z") ? json.text("z") : "",
        json.has("options") ? PlotOptionsJson.read(json.object("options")) : PlotOptions.USUAL);
  }
}
