package org.skerry.provenance.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.provenance.Appendices;
import org.skerry.provenance.Content;
import org.skerry.provenance.Excerpts;
import org.skerry.provenance.Json;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.Table;
import org.skerry.provenance.TaskRecord;
import org.skerry.provenance.files.SharedText.PieceKeeper;
import org.skerry.provenance.hdf.DatasetValue;
import org.skerry.provenance.hdf.HdfWriter;

/**
 * Writes the file of one run: {@code /record}, {@code /table}, {@code /workflow}, {@code /tasks},
 * {@code /excerpts} and a group for each appendix. Of a large run, the records and the resolved
 * workflow are each a {@link SharedText}, and {@code /pieces} lists their pieces.
 */
@Internal
public final class RunFileWriter {
  /** A text ends at 2 GiB, in Java and in h5py. */
  private static final int RECORDS_PER_PART = 20_000;

  /** Up to here, the texts are too short to be worth files of their own. */
  private static final int MOST_TASKS_UNSHARED = 32;

  static final String EXCERPTS = "excerpts";
  static final String PIECES = "pieces";
  static final String PIECES_DIGEST = "pieces_sha256";

  private final HdfWriter root = new HdfWriter();
  private final Map<String, HdfWriter> groups = new HashMap<>();
  private final Map<String, Object> datasets = new LinkedHashMap<>();

  private final Map<String, List<String>> pieces = new LinkedHashMap<>();
  private final Optional<PieceKeeper> keeper;

  private RunFileWriter(Optional<PieceKeeper> keeper) {
    this.keeper = keeper;
  }

  /** Writes a run and returns its ID. */
  public static String write(Path file, Run run, PieceKeeper keeper) throws IOException {
    var out =
        new RunFileWriter(
            Optional.of(keeper).filter(it -> run.tasks().size() > MOST_TASKS_UNSHARED));
    var record = Json.object("about", run.about().toJson());
    record.put("workflow", out.workflow(run.source()));
    record.put("rows", run.table().rows().size());
    record.put("columns", out.table("table", run.table()));
    record.put("appendices", out.appendices(run.appendices()));
    out.tasks(run.tasks());
    run.tasks().forEach(task -> out.excerpt(task, run.excerpts()));
    record.put("datasets", out.datasets);
    String json = Json.compact(record);
    out.finish(file, json);
    return Sha256.of(json);
  }

  /** Writes a run again from its record and its datasets, as a file that is complete in itself. */
  static void writeWhole(
      Path file,
      String record,
      Map<String, Content.Entry> entries,
      Map<String, DatasetValue> values)
      throws IOException {
    var out = new RunFileWriter(Optional.empty());
    values.forEach(
        (path, value) -> out.add(path, value, Objects.requireNonNull(entries.get(path))));
    out.finish(file, record);
  }

  private void finish(Path file, String record) throws IOException {
    if (!pieces.isEmpty()) {
      String list = Json.compact(pieces);
      root.attribute(PIECES_DIGEST, Sha256.of(list));
      root.dataset(PIECES, DatasetValue.of(list), "", "the pieces of each shared text, as JSON");
    }
    long version = pieces.isEmpty() ? FileFormat.VERSION : FileFormat.SHARING_VERSION;
    FileFormat.writeRecord(root, FileFormat.RUN, version, record);
    root.write(file);
  }

  private Map<String, Object> workflow(Run.Source source) throws IOException {
    put("workflow", "typed", DatasetValue.of(source.typed()), "", "the workflow as typed");
    putLines("workflow", "resolved", linesOf(source.resolved()), "what each row read, as JSON");
    var files = new ArrayList<Object>();
    for (Run.Attachment file : source.files()) {
      files.add(Json.object("name", file.name(), "sha256", file.sha256(), "bytes", file.size()));
      if (file.bytes().isPresent() && !datasets.containsKey("files/" + file.sha256())) {
        put(
            "files",
            file.sha256(),
            DatasetValue.of(file.bytes().get()),
            "",
            "a file of the workflow");
      }
    }
    return Json.object(
        "path",
        source.path(),
        "profile",
        source.profile(),
        "set",
        source.overrides(),
        "files",
        files);
  }

  private Map<String, Object> appendices(Appendices appendices) {
    var tables = new ArrayList<Object>();
    appendices
        .tables()
        .forEach(
            (name, it) ->
                tables.add(
                    Json.object(
                        "name", name, "rows", it.rows().size(), "columns", table(name, it))));
    var json =
        Json.object(
            "tables",
            tables,
            "plots",
            appendices.plots().stream().map(Appendices::toJson).toList());
    if (!appendices.formats().isEmpty()) {
      json.put("formats", appendices.formats());
    }
    return json;
  }

  private List<Object> table(String group, Table table) {
    var columns = new ArrayList<Object>();
    for (Table.Heading heading : table.headings()) {
      Column column = heading.column();
      ColumnEncoding cells = ColumnEncoding.of(table.rows(), column.name());
      DatasetValue array = cells.pack(table.rows(), column.name());
      put(group, column.name(), array, column.unit(), column.meaning());
      var json = Json.object("name", column.name(), "cells", label(cells));
      json.putAll(Json.object("part", label(heading.part()), "stage", heading.stage()));
      json.putAll(Json.object("kind", label(column.kind()), "subject", column.subject()));
      columns.add(json);
    }
    return columns;
  }

  private void tasks(List<TaskRecord> tasks) throws IOException {
    String[] ids = tasks.stream().map(TaskRecord::id).toArray(String[]::new);
    put("tasks", "ids", DatasetValue.of(ids), "", "the ID of each task, after those of its inputs");
    for (int part = 0; part == 0 || part * RECORDS_PER_PART < tasks.size(); part++) {
      int from = part * RECORDS_PER_PART;
      List<TaskRecord> some = tasks.subList(from, Math.min(tasks.size(), from + RECORDS_PER_PART));
      putLines(
          "tasks",
          recordsName(part),
          some.stream().map(TaskRecord::json),
          "a line of JSON for each task");
    }
  }

  private void excerpt(TaskRecord task, Excerpts excerpts) {
    excerpts
        .byTask()
        .getOrDefault(task.id(), Map.of())
        .forEach(
            (name, array) -> {
              Content.Entry entry = Objects.requireNonNull(task.content().datasets().get(name));
              put(EXCERPTS + "/" + task.id(), name, array, entry.unit(), entry.meaning());
            });
  }

  private void putLines(String group, String name, Stream<String> lines, String meaning)
      throws IOException {
    Iterator<String> rest = lines.iterator();
    if (keeper.isEmpty() || !rest.hasNext()) {
      var whole = new StringJoiner("\n");
      rest.forEachRemaining(whole::add);
      put(group, name, DatasetValue.of(whole.toString()), "", meaning);
      return;
    }
    var text = new SharedText(keeper.get());
    while (rest.hasNext()) {
      text.add(rest.next() + (rest.hasNext() ? "\n" : ""));
    }
    datasets.put(group + "/" + name, text.finish(meaning).toJson());
    pieces.put(group + "/" + name, text.pieces());
  }

  /** Unlike {@link String#lines}, these give the text back when they are joined. */
  private static Stream<String> linesOf(String text) {
    IntUnaryOperator end =
        from -> text.indexOf('\n', from) < 0 ? text.length() : text.indexOf('\n', from);
    return IntStream.iterate(
            0, from -> !text.isEmpty() && from <= text.length(), from -> end.applyAsInt(from) + 1)
        .mapToObj(from -> text.substring(from, end.applyAsInt(from)));
  }

  private void put(String group, String name, DatasetValue array, String unit, String meaning) {
    var entry = Content.Entry.of(array, unit, meaning);
    add(group + "/" + name, array, entry);
    datasets.put(group + "/" + name, entry.toJson());
  }

  private void add(String path, DatasetValue array, Content.Entry entry) {
    parentOf(path).dataset(lastName(path), array, entry.unit(), entry.meaning());
  }

  private HdfWriter parentOf(String path) {
    int slash = path.lastIndexOf('/');
    if (slash < 0) {
      return root;
    }
    String parent = path.substring(0, slash);
    HdfWriter above = parentOf(parent);
    return groups.computeIfAbsent(parent, it -> above.group(lastName(it)));
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  static String recordsName(int part) {
    return part == 0 ? "records" : "records-" + (part + 1);
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
