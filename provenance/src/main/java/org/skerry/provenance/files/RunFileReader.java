package org.skerry.provenance.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.skerry.api.Column;
import org.skerry.api.Internal;
import org.skerry.provenance.Appendices;
import org.skerry.provenance.Content;
import org.skerry.provenance.Excerpts;
import org.skerry.provenance.Fields;
import org.skerry.provenance.Json;
import org.skerry.provenance.RecordPacker;
import org.skerry.provenance.Run;
import org.skerry.provenance.Sha256;
import org.skerry.provenance.StoreException;
import org.skerry.provenance.Table;
import org.skerry.provenance.TaskRecord;
import org.skerry.provenance.hdf.DatasetValue;
import org.skerry.provenance.hdf.DatasetValue.TextPiece;
import org.skerry.provenance.hdf.HdfReader;

/** Reads what {@link RunFileWriter} wrote, and checks each dataset that it reads. */
@Internal
public final class RunFileReader {
  private final HdfReader hdf;
  private final String json;
  private final Fields record;
  private final Map<String, Content.Entry> entries;

  /** The IDs of the pieces of each {@link SharedText}, by its path. */
  private final Map<String, List<String>> pieces = new LinkedHashMap<>();

  private RunFileReader(HdfReader hdf) throws IOException {
    if (FileFormat.kind(hdf).equals(FileFormat.TASK)) {
      throw new StoreException(hdf.path() + " is the file of a task, not of a run");
    }
    this.hdf = hdf;
    this.json = FileFormat.record(hdf, FileFormat.RUN);
    this.record = new Fields(Json.parse(json));
    this.entries = record.map("datasets", Content.Entry::fromJson);
    if (FileFormat.sharesTexts(hdf)) {
      String list = hdf.text(RunFileWriter.PIECES);
      if (!Sha256.of(list).equals(hdf.attribute("", RunFileWriter.PIECES_DIGEST))) {
        throw FileFormat.altered(hdf, RunFileWriter.PIECES);
      }
      var texts = new Fields(Json.parse(list));
      entries.keySet().stream().filter(texts::has).forEach(it -> pieces.put(it, texts.texts(it)));
    }
  }

  public static Run.Summary summarize(Path file) throws IOException {
    return FileFormat.read(file, hdf -> new RunFileReader(hdf).summary());
  }

  /** What is done with an open run. */
  public interface RunUse<T> {
    T apply(RunFileReader run) throws IOException;
  }

  /** Opens a run for a reader who needs only some parts of it. */
  public static <T> T browse(Path file, RunUse<T> use) throws IOException {
    return FileFormat.read(file, hdf -> use.apply(new RunFileReader(hdf)));
  }

  public static Run read(Path file) throws IOException {
    return FileFormat.read(file, hdf -> new RunFileReader(hdf).run());
  }

  /** The IDs of its tasks, and of the pieces of its texts. */
  public static List<String> needs(Path file) throws IOException {
    return FileFormat.read(file, hdf -> new RunFileReader(hdf).needs());
  }

  public static Path copy(Path file, Path target) throws IOException {
    return FileFormat.read(
        file,
        hdf ->
            FileFormat.sharesTexts(hdf)
                ? new RunFileReader(hdf).writeWhole(target)
                : Files.copy(file, target, REPLACE_EXISTING));
  }

  private List<String> needs() throws IOException {
    var ids = new ArrayList<>(List.of((String[]) load("tasks/ids").value()));
    pieces.values().forEach(ids::addAll);
    return ids;
  }

  private Path writeWhole(Path target) throws IOException {
    var values = new LinkedHashMap<String, DatasetValue>();
    var digests = new LinkedHashMap<String, MessageDigest>();
    for (String name : entries.keySet()) {
      if (pieces.containsKey(name)) {
        MessageDigest digest = Sha256.start();
        digests.put(name, digest);
        values.put(name, DatasetValue.ofPieces(entry(name).bytes(), piecesOf(name, digest)));
      } else {
        values.put(name, load(name));
      }
    }
    RunFileWriter.writeWhole(target, json, entries, values);
    digests.forEach(this::checkDigest);
    return target;
  }

  public List<String> columnNames() {
    return record.list("columns", it -> new Fields(it).text("name"));
  }

  /** Some columns of its table. */
  public Table table(Predicate<Table.Heading> wanted) throws IOException {
    return table("table", record, wanted);
  }

  /** For each row, every value that it read, as JSON. */
  public String resolved() throws IOException {
    return text("workflow/resolved");
  }

  public Run.Summary summary() {
    return new Run.Summary(
        Sha256.of(json), Run.About.fromJson(record.object("about")), record.integer("rows"));
  }

  private Run run() throws IOException {
    var inside = new LinkedHashMap<>(entries);
    inside.keySet().removeAll(pieces.keySet());
    FileFormat.check(hdf, inside);
    var tasks = new ArrayList<TaskRecord>();
    var packer = new RecordPacker();
    try {
      for (int part = 0; entries.containsKey("tasks/" + RunFileWriter.recordsName(part)); part++) {
        text("tasks/" + RunFileWriter.recordsName(part))
            .lines()
            .map(TaskRecord::checked)
            .forEach(
                task -> {
                  tasks.add(task);
                  packer.pack(task);
                });
      }
    } catch (IllegalArgumentException e) {
      throw FileFormat.damage(hdf, String.valueOf(e.getMessage()));
    }
    var run =
        new Run(summary().about(), source(), table(all -> true), tasks, appendices(), excerpts());
    Optional<String> fault = RunConsistency.fault(run);
    if (fault.isPresent()) {
      throw FileFormat.damage(hdf, fault.get());
    }
    return run;
  }

  private Run.Source source() throws IOException {
    Fields workflow = record.object("workflow");
    var files = new ArrayList<Run.Attachment>();
    for (Fields file : workflow.list("files", Fields::new)) {
      String kept = "files/" + file.text("sha256");
      Optional<byte[]> bytes =
          entries.containsKey(kept) ? Optional.of((byte[]) load(kept).value()) : Optional.empty();
      files.add(
          new Run.Attachment(file.text("name"), file.text("sha256"), file.integer("bytes"), bytes));
    }
    return new Run.Source(
        workflow.text("path"),
        text("workflow/typed"),
        workflow.has("profile") ? workflow.text("profile") : "",
        workflow.texts("set"),
        resolved(),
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
        throw FileFormat.damage(hdf, "one of its tables has a name that no workflow can give");
      }
      tables.put(it.text("name"), table(it.text("name"), it, all -> true));
    }
    return new Appendices(
        tables,
        json.list("plots", it -> Appendices.plotFromJson(new Fields(it))),
        json.has("formats") ? json.texts("formats") : List.of());
  }

  private Excerpts excerpts() throws IOException {
    var byTask = new LinkedHashMap<String, Map<String, DatasetValue>>();
    for (String path : entries.keySet()) {
      String[] names = path.split("/", -1);
      if (names.length == 3 && names[0].equals(RunFileWriter.EXCERPTS)) {
        byTask.computeIfAbsent(names[1], id -> new LinkedHashMap<>()).put(names[2], load(path));
      }
    }
    return new Excerpts(byTask);
  }

  private Table table(String group, Fields layout, Predicate<Table.Heading> wanted)
      throws IOException {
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
      var heading =
          new Table.Heading(column, constant(Table.Part.class, it.text("part")), it.text("stage"));
      if (wanted.test(heading)) {
        headings.add(heading);
        constant(ColumnEncoding.class, it.text("cells"))
            .unpack(load(group + "/" + name), rows, name);
      }
    }
    return new Table(headings, rows);
  }

  private String text(String name) throws IOException {
    if (!pieces.containsKey(name)) {
      return (String) load(name).value();
    }
    var text = new ByteArrayOutputStream();
    MessageDigest digest = Sha256.start();
    for (TextPiece piece : piecesOf(name, digest)) {
      text.writeBytes(piece.read());
    }
    checkDigest(name, digest);
    return text.toString(UTF_8);
  }

  /** Each piece enters the digest as it is read. */
  private List<TextPiece> piecesOf(String name, MessageDigest digest) {
    return pieces.getOrDefault(name, List.of()).stream()
        .<TextPiece>map(
            id ->
                () -> {
                  byte[] piece = piece(id);
                  digest.update(piece);
                  return piece;
                })
        .toList();
  }

  private byte[] piece(String id) throws IOException {
    if (!id.matches("[0-9a-f]+")) {
      throw FileFormat.altered(hdf, RunFileWriter.PIECES);
    }
    Path file = SharedText.fileOf(hdf.path().resolveSibling(""), id);
    return SharedText.read(file)
        .orElseThrow(
            () ->
                FileFormat.damage(
                    hdf,
                    "its piece "
                        + file
                        + " is missing or damaged; outside its store, only the run's results.h5 can be read"));
  }

  private void checkDigest(String name, MessageDigest digest) {
    if (!Sha256.finish(digest).equals(entry(name).sha256())) {
      throw FileFormat.altered(hdf, name);
    }
  }

  private DatasetValue load(String name) throws IOException {
    return FileFormat.load(hdf, name, entry(name));
  }

  private Content.Entry entry(String name) {
    Content.Entry entry = entries.get(name);
    if (entry == null) {
      throw FileFormat.damage(hdf, "its record does not list /" + name);
    }
    return entry;
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String label) {
    return Enum.valueOf(type, label.toUpperCase(Locale.ROOT));
  }
}
