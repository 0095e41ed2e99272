package org.skerry.provenance;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Internal;
import org.skerry.provenance.files.RunFileReader;

/**
 * All that a {@code results.h5} holds: enough to audit a table, and to compute it again.
 *
 * @param tasks every task behind the table, each after its inputs
 * @param excerpts the datasets of those tasks that the reports draw
 */
public record Run(
    About about,
    Source source,
    Table table,
    List<TaskRecord> tasks,
    Appendices appendices,
    @Internal Excerpts excerpts) {
  public static final String FAILED = "failed";
  public static final String PARTIAL = "partial";

  /** A run whose reports draw no dataset. */
  public Run(
      About about, Source source, Table table, List<TaskRecord> tasks, Appendices appendices) {
    this(about, source, table, tasks, appendices, Excerpts.NONE);
  }

  /** A run without summaries, checks or plots of its own. */
  public Run(About about, Source source, Table table, List<TaskRecord> tasks) {
    this(about, source, table, tasks, Appendices.NONE);
  }

  /**
   * When, where and with what outcome a workflow ran.
   *
   * @param status {@code ok}, {@code failed}, or {@code partial} if tasks were left out on request
   * @param counts of distinct tasks, by outcome and then by stage
   */
  public record About(
      String name,
      Instant started,
      Instant finished,
      String status,
      Map<String, Map<String, Long>> counts,
      Map<String, String> environment,
      List<String> libraries,
      List<String> warnings) {

    public Map<String, Object> toJson() {
      var json = Json.object("name", name, "status", status);
      json.put("started", Timestamps.format(started));
      json.put("finished", Timestamps.format(finished));
      json.put("counts", counts);
      json.put("environment", environment);
      json.put("libraries", libraries);
      json.put("warnings", warnings);
      return json;
    }

    @Internal
    public static About fromJson(Fields json) {
      Fields counts = json.object("counts");
      var byOutcome = new LinkedHashMap<String, Map<String, Long>>();
      for (String outcome : json.map("counts", value -> value).keySet()) {
        byOutcome.put(outcome, counts.map(outcome, Long.class::cast));
      }
      return new About(
          json.text("name"),
          Timestamps.parse(json.text("started")),
          Timestamps.parse(json.text("finished")),
          json.text("status"),
          byOutcome,
          json.map("environment", Object::toString),
          json.texts("libraries"),
          json.texts("warnings"));
    }

    /** The number of tasks with an outcome, such as {@code computed}. */
    public long count(String outcome) {
      return counts.getOrDefault(outcome, Map.of()).values().stream().mapToLong(n -> n).sum();
    }
  }

  /**
   * The workflow.
   *
   * @param path where its file was
   * @param profile the one that was applied, or empty
   * @param overrides each {@code --set}, in order
   * @param resolved for each row, every value that it read, after defaults and units, as JSON
   */
  public record Source(
      String path,
      String typed,
      String profile,
      List<String> overrides,
      String resolved,
      List<Attachment> files) {}

  /**
   * A file that the workflow names.
   *
   * @param bytes its content, if it is small enough to be kept
   */
  public record Attachment(String name, String sha256, long size, Optional<byte[]> bytes) {}

  /** A run as a list shows it. Its ID is the digest of its record, and so of all that it holds. */
  public record Summary(String id, About about, long rows) {}

  /**
   * Reads a run, checking all that is read.
   *
   * @throws DamagedFileException if the file was altered
   */
  public static Run read(Path file) throws IOException {
    return RunFileReader.read(file);
  }

  /** Copies a run's file, together with the texts that it shares with other runs in its store. */
  @Internal
  public static void copy(Path file, Path target) throws IOException {
    RunFileReader.copy(file, target);
  }

  /** Reads the head of a run, which is quick however large the run is. */
  public static Summary summarize(Path file) throws IOException {
    return RunFileReader.summarize(file);
  }
}
