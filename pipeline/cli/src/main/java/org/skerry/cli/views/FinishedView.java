package org.skerry.cli.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.skerry.api.FitTables;
import org.skerry.api.Internal;
import org.skerry.engine.analysis.Analysis;
import org.skerry.engine.run.Amounts;
import org.skerry.engine.run.Runner;
import org.skerry.provenance.Appendices;
import org.skerry.provenance.Json;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.Table;

/** What {@code run} prints when a workflow has ended. */
@Internal
public final class FinishedView {
  private static final int MOST_FAULTS_SHOWN = 10;

  private FinishedView() {}

  public static Map<String, Object> toJson(Runner.Finished finished) {
    Run run = finished.run();
    Map<String, Object> document = Json.object("run", finished.id(), "name", run.about().name());
    document.putAll(run.about().counts());
    document.put("warnings", run.about().warnings());
    document.put("files", finished.outputs().files().stream().map(Path::toString).toList());
    document.put("rows", run.table().toJson());
    document.putAll(run.appendices().toJson());
    return document;
  }

  /** The table of a run, and what the run has concluded from it. */
  public static List<String> results(Run run, Focus focus) {
    var lines = new ArrayList<>(TableView.lines(run.table(), focus));
    Agreement.of(run).ifPresent(lines::add);
    lines.addAll(FitView.lines(run.appendices()));
    for (var appendix : run.appendices().tables().entrySet()) {
      if (!FitTables.includes(appendix.getKey())) {
        lines.add("");
        lines.addAll(
            appendix.getKey().equals(Appendices.CHECKS)
                ? verdicts(appendix.getValue())
                : TableView.lines(appendix.getValue(), Focus.NONE));
      }
    }
    return lines;
  }

  public static void print(Runner.Finished finished, Focus focus, Terminal terminal) {
    results(finished.run(), focus).forEach(terminal::print);
    terminal.print("");
    terminal.print(
        "run " + Sha256.brief(finished.id()) + ": " + RunsView.summary(finished.run().about()));
    RunsView.files(finished.outputs().files()).forEach(it -> terminal.print("  " + it));
  }

  private static List<String> verdicts(Table checks) {
    return Text.aligned(
        "",
        checks.rows().stream()
            .map(
                row ->
                    List.of(
                        row.get("verdict")
                            + (row.containsKey("known_to_differ") ? " (marked)" : ""),
                        String.valueOf(row.get("check"))))
            .toList());
  }

  /** Why rows are not ok, with a line for each reason. */
  public static List<String> reasons(Run run, String prefix) {
    var faults = new TreeMap<String, Integer>();
    for (Map<String, Object> row : run.table().rows()) {
      faults.merge(String.valueOf(row.get(Table.STATUS)), 1, Integer::sum);
    }
    faults.remove(Table.OK);
    var lines = new ArrayList<String>();
    faults.entrySet().stream()
        .limit(MOST_FAULTS_SHOWN)
        .forEach(
            it -> lines.add(prefix + Amounts.count(it.getValue(), "row") + ": " + it.getKey()));
    if (faults.size() > MOST_FAULTS_SHOWN) {
      lines.add(
          "the column 'status' has the other " + (faults.size() - MOST_FAULTS_SHOWN) + " reasons");
    }
    return lines;
  }

  public static void noteFaults(Runner.Finished finished, Terminal terminal) {
    Run run = finished.run();
    reasons(run, run.about().status().equals(Run.FAILED) ? "error: " : "").forEach(terminal::note);
    Analysis.faults(run.appendices()).forEach(it -> terminal.note("error: " + it));
    finished.outputs().faults().forEach(it -> terminal.note("error: " + it));
  }
}
