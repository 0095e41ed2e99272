package org.skerry.provenance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.skerry.api.Column;

/**
 * The file of one run: {@code /record}, {@code /table}, {@code /workflow}, {@code /tasks}, and a
 * group for each appendix.
 */
final class RunFile {
  /** A text ends at 2 GiB, in Java and in h5py. */
  private static final int RECORDS_PER_PART = 20_000;

  private final HdfWriter root = new HdfWriter();
  private final Map<String, HdfWriter> groups = new HashMap<>();
  private final Map<String, Object> datasets = new LinkedHashMap<>();

  private RunFile() {}

  /** Writes a run and returns its ID. */
  static String write(Path file, Run run) throws IOException {
    var out = new RunFile();
    var record = Json.object("about", run.about().toJson());
    record.put("workflow", out.workflow(run.source()));
    record.put("rows", run.table().rows().size());
    record.put("columns", out.table("table", run.table()));
    record.put("appendices", out.appendices(run.appendices()));
    out.tasks(run.tasks());
    record.put("datasets", out.datasets);
    String json = Json.compact(record);
    Format.seal(out.root, Format.RUN, json);
    out.root.write(file);
    return Sha256.of(json);
  }

  private Map<String, Object> workflow(Run.Source source) {
    put("workflow", "typed", Block.of(source.typed()), "", "the workflow as typed");
    put("workflow", "resolved", Block.of(source.resolved()), "", "what each row read, as JSON");
    var files = new ArrayList<Object>();
    for (Run.Attachment file : source.files()) {
      files.add(Json.object("name", file.name(), "sha256", file.sha256(), "bytes", file.size()));
      if (file.bytes().isPresent() && !datasets.containsKey("files/" + file.sha256())) {
        put("files", file.sha256(), Block.of(file.bytes().get()), "", "a file of the workflow");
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
    return Json.object(
        "tables", tables, "plots", appendices.plots().stream().map(Appendices::toJson).toList());
  }

  private List<Object> table(String group, Table table) {
    var columns = new ArrayList<Object>();
    for (Table.Heading heading : table.headings()) {
      Column column = heading.column();
      Cells cells = Cells.of(table.rows(), column.name());
      Block block = cells.pack(table.rows(), column.name());
      put(group, column.name(), block, column.unit(), column.meaning());
      var json = Json.object("name", column.name(), "cells", label(cells));
      json.putAll(Json.object("part", label(heading.part()), "stage", heading.stage()));
      json.putAll(Json.object("kind", label(column.kind()), "subject", column.subject()));
      columns.add(json);
    }
    return columns;
  }

  private void tasks(List<TaskRecord> tasks) {
    String[] ids = tasks.stream().map(TaskRecord::id).toArray(String[]::new);
    put("tasks", "ids", Block.of(ids), "", "the ID of each task, after those of its inputs");
    for (int part = 0; part == 0 || part * RECORDS_PER_PART < tasks.size(); part++) {
      int from = part * RECORDS_PER_PART;
      List<String> records =
          tasks.subList(from, Math.min(tasks.size(), from + RECORDS_PER_PART)).stream()
              .map(TaskRecord::json)
              .toList();
      put("tasks", recordsName(part), Block.ofLines(records), "", "a line of JSON for each task");
    }
  }

  private void put(String group, String name, Block block, String unit, String meaning) {
    groups.computeIfAbsent(group, root::group).dataset(name, block, unit, meaning);
    datasets.put(group + "/" + name, Content.Entry.of(block, unit, meaning).toJson());
  }

  private static String recordsName(int part) {
    return part == 0 ? "records" : "records-" + (part + 1);
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static Run.Summary summarize(Path file) throws IOException {
    return HdfReader.read(file, hdf -> new Reading(hdf).summary());
  }

  static Run read(Path file) throws IOException {
    return HdfReader.read(file, hdf -> new Reading(hdf).run());
  }

  static List<String> taskIds(Path file) throws IOException {
    return HdfReader.read(
        file, hdf -> List.of((String[]) new Reading(hdf).block("tasks/ids").value()));
  }

  private static final class Reading {
    private final HdfReader hdf;
    private final String json;
    private final Fields record;
    private final Map<String, Content.Entry> entries;

    Reading(HdfReader hdf) throws IOException {
      if (Format.kind(hdf).equals(Format.TASK)) {
        throw new StoreException(hdf.path() + " is the file of a task, not of a run");
      }
      this.hdf = hdf;
      this.json = Format.record(hdf, Format.RUN);
      this.record = new Fields(Json.parse(json));
      this.entries = record.map("datasets", Content.Entry::fromJson);
    }

    Run.Summary summary() {
      return new Run.Summary(
          Sha256.of(json), Run.About.fromJson(record.object("about")), record.integer("rows"));
    }

    Run run() throws IOException {
      Format.check(hdf, entries);
      var tasks = new ArrayList<TaskRecord>();
      try {
        for (int part = 0; entries.containsKey("tasks/" + recordsName(part)); part++) {
          text("tasks/" + recordsName(part)).lines().map(TaskRecord::checked).forEach(tasks::add);
        }
      } catch (IllegalArgumentException e) {
        throw hdf.damage(String.valueOf(e.getMessage()));
      }
      var run = new Run(summary().about(), source(), table("table", record), tasks, appendices());
      Optional<String> fault = Consistency.fault(run);
      if (fault.isPresent()) {
        throw hdf.damage(fault.get());
      }
      return run;
    }

    private Run.Source source() throws IOException {
      Fields workflow = record.object("workflow");
      var files = new ArrayList<Run.Attachment>();
      for (Fields file : workflow.list("files", Fields::new)) {
        String kept = "files/" + file.text("sha256");
        Optional<byte[]> bytes =
            entries.containsKey(kept)
                ? Optional.of((byte[]) block(kept).value())
                : Optional.empty();
        files.add(
            new Run.Attachment(
                file.text("name"), file.text("sha256"), file.integer("bytes"), bytes));
      }
      return new Run.Source(
          workflow.text("path"),
          text("workflow/typed"),
          workflow.has("profile") ? workflow.text("profile") : "",
          workflow.texts("set"),
          text("workflow/resolved"),
          files);
    }

    private Appendices appendices() throws IOException {
      if (!record.has("appendices")) {
        return Appendices.NONE;
      }
      Fields json = record.object("appendices");
      var tables = new LinkedHashMap<String, Table>();
      for (Fields it : json.list("tables", Fields::new)) {
        if (!it.text("name").matches("[\\w-]+")) {
          throw hdf.damage("one of its tables has a name that no workflow can give");
        }
        tables.put(it.text("name"), table(it.text("name"), it));
      }
      return new Appendices(
          tables, json.list("plots", it -> Appendices.plotFromJson(new Fields(it))));
    }

    private Table table(String group, Fields layout) throws IOException {
      var rows = new ArrayList<Map<String, Object>>();
      for (long i = layout.integer("rows"); i > 0; i--) {
        rows.add(new LinkedHashMap<>());
      }
      var headings = new ArrayList<Table.Heading>();
      for (Fields it : layout.list("columns", Fields::new)) {
        String name = it.text("name");
        Content.Entry entry = entry(group + "/" + name);
        Column.Kind kind = constant(Column.Kind.class, it.text("kind"));
        var column = new Column(name, entry.unit(), entry.meaning(), kind, it.text("subject"));
        headings.add(
            new Table.Heading(
                column, constant(Table.Part.class, it.text("part")), it.text("stage")));
        constant(Cells.class, it.text("cells")).unpack(block(group + "/" + name), rows, name);
      }
      return new Table(headings, rows);
    }

    private String text(String name) throws IOException {
      return (String) block(name).value();
    }

    Block block(String name) throws IOException {
      return Format.load(hdf, name, entry(name));
    }

    private Content.Entry entry(String name) {
      Content.Entry entry = entries.get(name);
      if (entry == null) {
        throw hdf.damage("its record does not list /" + name);
      }
      return entry;
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String label) {
      return Enum.valueOf(type, label.toUpperCase(Locale.ROOT));
    }
  }
}
