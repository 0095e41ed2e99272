package org.skerry.islands.exact.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.api.Dataset;
import org.skerry.api.Output;
import org.skerry.api.Report;
import org.skerry.api.Results;
import org.skerry.islands.csv.CsvCells;
import org.skerry.markov.Bounded;

/** The sensitivity of v and D to each rule, as a table that a run writes beside its results. */
final class RuleShares implements Report {
  private static final Dataset TABLE =
      new Dataset("rules_csv", "", "d ln v and d ln D by d ln rate of each rule, by its name");

  private static final List<SensitivityColumns> RESULTS =
      List.of(SensitivityColumns.VELOCITY, SensitivityColumns.DIFFUSION);

  /** The lines are in the order of the first result. */
  static void write(Map<SensitivityColumns, Map<String, Bounded>> byName, Output out) {
    var csv = new StringBuilder("rule");
    RESULTS.forEach(
        it -> csv.append(",%1$ssensitivity,%1$ssensitivity_error".formatted(it.prefix())));
    for (var line : Sensitivities.largestFirst(byName.values().iterator().next())) {
      csv.append('\n').append(CsvCells.text(line.getKey()));
      for (SensitivityColumns result : RESULTS) {
        Bounded share = byName.getOrDefault(result, Map.of()).get(line.getKey());
        csv.append(',').append(share == null ? "," : String.join(",", CsvCells.withError(share)));
      }
    }
    out.put(TABLE, csv.append('\n').toString());
  }

  /** A file has the number of its row, from 1. */
  @Override
  public Map<String, String> render(Results results) {
    String stage = Sensitivities.STAGE.name();
    Map<String, String> files = new LinkedHashMap<>();
    for (int row = 0; row < results.rows().size(); row++) {
      String name = stage + "-" + (row + 1) + ".csv";
      Map<String, Object> cells = results.rows().get(row).values();
      if (RESULTS.stream().anyMatch(it -> cells.containsKey(it.controllingRule().name()))) {
        results
            .rows()
            .get(row)
            .artifact(stage)
            .ifPresent(it -> files.put(name, it.text(TABLE.name())));
      }
    }
    return files;
  }
}
