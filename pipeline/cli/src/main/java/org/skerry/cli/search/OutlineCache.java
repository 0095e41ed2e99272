package org.skerry.cli.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.skerry.provenance.Fields;
import org.skerry.provenance.Json;
import org.skerry.provenance.Store;
import org.skerry.provenance.StoreException;
import org.skerry.provenance.WholeFile;
import org.skerry.provenance.files.RunFileReader;

/**
 * The outlines of a store's runs, in one file that only saves time. An outline is used while its
 * run's file has the same name, size and time. If the cache is damaged or cannot be written, the
 * runs are read.
 */
final class OutlineCache {
  /** Another layout needs another name. */
  private static final String NAME = "run-outlines.json.gz";

  private final Path file;
  private final Map<String, RunOutline> kept;
  private final Map<String, RunOutline> current = new ConcurrentHashMap<>();

  OutlineCache(Store store) {
    this.file = store.root().resolve(NAME);
    this.kept = read(file);
  }

  private static Map<String, RunOutline> read(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(raw)) {
      return new Fields(Json.parse(new String(in.readAllBytes(), UTF_8)))
          .map("runs", it -> RunOutline.fromJson(new Fields(it)));
    } catch (IOException | IllegalArgumentException e) {
      return Map.of();
    }
  }

  RunOutline of(Path run) throws IOException {
    BasicFileAttributes now = Files.readAttributes(run, BasicFileAttributes.class);
    String key = run.getFileName() + " " + now.size() + " " + now.lastModifiedTime().toMillis();
    RunOutline outline = kept.get(key);
    if (outline == null) {
      outline = RunFileReader.browse(run, RunOutline::of);
    }
    current.put(key, outline);
    return outline;
  }

  /** Keeps the outlines that were asked for, and no others. */
  void save() {
    if (current.keySet().equals(kept.keySet())) {
      return;
    }
    Map<String, Object> runs = Json.object();
    current.forEach((key, outline) -> runs.put(key, outline.toJson()));
    try {
      WholeFile.write(
          file,
          part -> {
            try (OutputStream raw = Files.newOutputStream(part);
                OutputStream out = new GZIPOutputStream(raw)) {
              out.write(Json.compact(Json.object("runs", runs)).getBytes(UTF_8));
            }
          });
    } catch (IOException | StoreException e) {
      // A store that is read-only or full is searched the slow way each time.
    }
  }
}
